export { AxiosExceptionBag, AxiosSource } from './libraries/http-clients/axios-exception-bag.js';
export { type Bag, ExceptionBag } from './bag/exception-bag.js';
export { AppError, type AppErrorInit } from './catalog/app-error.js';
export { CommonErrors } from './catalog/common-errors.js';
export { defineErrors } from './catalog/define-errors.js';
export { defineMessages, type ErrorMessages } from './catalog/define-messages.js';
export { type ErrorListing, listErrors } from './catalog/list-errors.js';
export { matchError } from './catalog/match-error.js';
export type { StandardSchema } from './catalog/standard-schema.js';
export type {
  AnyErrorEntry,
  ErrorCatalog,
  ErrorDefinition,
  ErrorEntry,
  InferErrors,
  MatchedError,
} from './catalog/types.js';
export { validationError } from './catalog/validation-error.js';
export { type ErrorMapper, type MappingOptions, toAppError } from './mapping/to-app-error.js';
export { redact, serializeError, type SerializeOptions } from './record/serialize-error.js';
export type { SerializedError } from './wire/serialized-error.js';
export {
  type AppErrorResponse,
  type FieldError,
  isAppErrorResponse,
  type RuleParams,
} from './wire/app-error-response.js';
export { type ErrorResponseOptions, toErrorResponse } from './server/to-error-response.js';
