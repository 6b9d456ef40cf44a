import type { AppErrorResponse } from '@errs/core';
import { attempt, isFieldErrorList, isMessage, read, readString, reasonPhrase } from '@errs/core/internal';
import { abortError, ApiError, isApiError, localError } from './api-error.js';
import { readDigest } from './digest.js';

function recognise(thrown: unknown): ApiError | false {
  // Of an AppError only the public side counts. Any other bag stands for its cause.
  const publicMessage = read(thrown, 'publicMessage');
  const isWrapper = read(read(thrown, Symbol.for('errs.bag')), 'declared') === false;
  const cause = read(thrown, 'cause');
  const value = (isWrapper && (!publicMessage || isApiError(cause)) ? cause : thrown) as Error;
  if (isApiError(value)) return value;

  const body = (readDigest(value) || read(read(value, 'response'), 'data') || value) as Record<
    string,
    unknown
  >;
  const { statusCode, errorCode, details, fieldErrors, retryAfter } = body;
  const text = (key: string): string | undefined => readString(body, key);
  // An SDK's error can have a status and a code too, but it has a stack and no timestamp.
  const message = publicMessage ?? ((text('timestamp') ?? !body.stack) && body.message);
  if (Number.isInteger(statusCode) && typeof errorCode === 'string' && isMessage(message)) {
    // Only these keys: any other could pass for `digest`, `then` or `stack`.
    const response = {
      statusCode,
      error: text('error')?.trim() || reasonPhrase(statusCode as number),
      errorCode,
      message,
      timestamp: text('timestamp') ?? new Date().toISOString(),
      path: text('path'),
      requestId: text('requestId'),
      details,
      fieldErrors: isFieldErrorList(fieldErrors) ? fieldErrors : undefined,
      retryAfter: typeof retryAfter === 'number' ? retryAfter : undefined,
      docsUrl: text('docsUrl'),
    };
    return new ApiError(response as AppErrorResponse, { cause: thrown });
  }
  if (/^(Abort|Timeout|Canceled)Error$/.test(value.name)) return abortError(value);
  // A failed fetch has no code in any runtime.
  return (
    /^(fetch failed|Failed to fetch$|Load failed|Network ?Error)/.test(value.message) &&
    localError('NETWORK_ERROR', thrown)
  );
}

/**
 * Anything as an `ApiError`: a plain response, a catalog error, or the error that `error.tsx` gets from a function
 * under `withErrorDigest`. The rest becomes `UNEXPECTED_ERROR` with a generic message and the value as its `cause`.
 */
export function toApiError(thrown: unknown): ApiError {
  return attempt(() => recognise(thrown)) || localError('UNEXPECTED_ERROR', thrown);
}
