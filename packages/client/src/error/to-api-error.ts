import { fromLibrary } from '../libraries/from-library.js';
import type { ApiError } from './api-error.js';
import { recognise } from './recognise.js';

/**
 * Anything as an `ApiError`: a plain response, a catalog error, the error of an HTTP client or a data library (axios, ky,
 * Apollo Client, urql, RTK Query, tRPC and others), or the one that `error.tsx` gets from a function under
 * `withErrorDigest`. The rest becomes `UNEXPECTED_ERROR` with a generic message and the value as its `cause`.
 *
 * @example
 * const { errorCode, message, requestId } = toApiError(error);
 */
export function toApiError(thrown: unknown): ApiError {
  return recognise(thrown, fromLibrary);
}
