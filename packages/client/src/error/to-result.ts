import { type AppErrorResponse, isAppErrorResponse } from '@errs/core';
import { read } from '@errs/core/internal';
import { type ApiError, isApiError } from './api-error.js';
import { rethrowControlFlow } from './control-flow.js';
import { toApiError } from './to-api-error.js';

/** A success or a failure, told apart by `ok`. */
export type Result<Data, Failure = ApiError> =
  { ok: true; data: Data; error?: undefined } | { ok: false; error: Failure; data?: undefined };

/** Whether a value is a `Result` that failed with one of errs's errors. An app's own `{ ok: false, … }` is data. */
export function isFailedResult(value: unknown): value is { ok: false; error: AppErrorResponse } {
  if (read(value, 'ok') !== false) return false;
  const error = read(value, 'error');
  return isApiError(error) || (isAppErrorResponse(error) && Object.keys(value as object).length === 2);
}

/**
 * For code that prefers not to throw. It rejects only with Next's control flow, such as `redirect()`. If the promise
 * resolves the failure of a `safeAction`, the result is that failure.
 *
 * @example
 * const result = await toResult(safeFetch<User>('/api/me'));
 * return result.ok ? result.data.name : result.error.message;
 */
export async function toResult<Data>(promise: PromiseLike<Data>): Promise<Result<Data>> {
  try {
    const data = await promise;
    return isFailedResult(data) ? { ok: false, error: toApiError(data.error) } : { ok: true, data };
  } catch (thrown) {
    rethrowControlFlow(thrown);
    return { ok: false, error: toApiError(thrown) };
  }
}
