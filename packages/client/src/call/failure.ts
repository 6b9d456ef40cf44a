import { read, requestContext } from '@errs/core/internal';
import { type ApiError, BRAND, hide, isApiError } from '../error/api-error.js';
import { fromBody } from '../reply/from-reply.js';
import type { ClientOptions } from './client-options.js';
import { callHook } from './hook.js';

/** Marks an error as meant for our own caller too. */
export function forward(error: ApiError): void {
  hide(error, BRAND, true);
  requestContext()?.onForward?.(error);
}

/** What was thrown during a call, if it is an answer already: an `ApiError`, or a catalog error of the app's own. */
export function asAnswer(thrown: unknown): ApiError | undefined {
  if (isApiError(thrown)) return thrown;
  const message = read(thrown, 'publicMessage');
  const statusCode = read(thrown, 'statusCode');
  if (!message || !statusCode) return undefined;
  const error = fromBody(statusCode as number, new Headers(), { ...(thrown as object), message });
  hide(error, 'cause', thrown);
  // It is not the other service's failure, so it does not become a 502.
  forward(error);
  return error;
}

/** A cancelled call is the caller's own doing, and no failure to report. */
export function notify(onError: ClientOptions['onError'], error: ApiError): void {
  if (!error.statusCode && error.errorCode === 'ABORTED') return;
  callHook(() => onError?.(error));
}
