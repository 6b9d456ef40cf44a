import { type AppError, createAppError } from '../catalog/app-error.js';
import { CommonErrors } from '../catalog/common-errors.js';
import { describeEntry } from '../catalog/list-errors.js';

/** A common error with no stack of its own, for when the frames that matter are the cause's. */
export function commonAnswer(name: keyof typeof CommonErrors): AppError {
  const { code, status } = CommonErrors[name];
  return createAppError({ code, status, message: describeEntry(CommonErrors[name])?.message ?? name });
}
