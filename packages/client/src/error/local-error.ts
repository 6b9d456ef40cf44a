import { read } from '@errs/core/internal';
import { ApiError } from './api-error.js';

const MESSAGES = {
  NETWORK_ERROR: 'Network error',
  TIMEOUT: 'Request timed out',
  ABORTED: 'Request cancelled',
  INVALID_RESPONSE: 'Unexpected response',
  STALE_PAGE: 'This page is out of date',
  UNEXPECTED_ERROR: 'Something went wrong',
};

/** A failure that had no usable response. */
export function localError(errorCode: keyof typeof MESSAGES, cause?: unknown): ApiError {
  return new ApiError(
    {
      statusCode: 0,
      error: 'Error',
      errorCode,
      message: MESSAGES[errorCode],
      timestamp: new Date().toISOString(),
    },
    { cause },
  );
}

/** The failure of a call whose signal was aborted for this reason. */
export function abortError(reason: unknown): ApiError {
  return localError(read(reason, 'name') === 'TimeoutError' ? 'TIMEOUT' : 'ABORTED', reason);
}
