import { isErrorStatus, isObject, read } from '@errs/core/internal';
import { type ApiError, hide, isApiError } from '../error/api-error.js';
import { localError } from '../error/local-error.js';
import { fromFailedFetch, fromPlainResponse } from '../error/recognise.js';
import { fromBody } from '../reply/from-reply.js';
import type { Json } from '../reply/json.js';
import { findResponse, type FoundResponse } from './find-response.js';
import { findGraphqlError } from './graphql.js';

/** What RTK Query has in place of a status when it got no usable response. */
const RTK_FAILURES = /* @__PURE__ */ new Map<unknown, Parameters<typeof localError>[0]>([
  ['FETCH_ERROR', 'NETWORK_ERROR'],
  ['TIMEOUT_ERROR', 'TIMEOUT'],
  ['PARSING_ERROR', 'INVALID_RESPONSE'],
]);

/** A batch of tRPC calls has one HTTP status for all of them, so each error has its own in `data`. */
function findTrpcError(
  { data, shape }: Json,
  response: FoundResponse | undefined,
): FoundResponse | undefined {
  const status: unknown = data?.httpStatus;
  if (!shape || !isErrorStatus(status)) return undefined;
  return { status, headers: response?.headers ?? new Headers(), body: { message: shape.message, ...data } };
}

/** The transport's error inside a library's. Any other `cause` may be about anything, and is not read. */
function transportErrorIn({ networkError, cause, message }: Json): Json | undefined {
  const repeatsCause = message !== undefined && cause?.message === message;
  return networkError ?? (repeatsCause ? cause : undefined);
}

function fromErrorResponse(error: Json, thrown: unknown): ApiError | undefined {
  const response = findResponse(error);
  const failure = findGraphqlError(error, response) ?? findTrpcError(error, response) ?? response;
  if (!failure || failure.status < 300) return fromPlainResponse(error.response?.data ?? error.data, thrown);
  const apiError = fromBody(failure.status, failure.headers, failure.body);
  hide(apiError, 'cause', thrown);
  return apiError;
}

function fromTransportError(error: Json, thrown: unknown): ApiError | undefined {
  const inner = transportErrorIn(error);
  // The library was given `safeFetch` as its fetch.
  if (isApiError(inner)) return inner;
  if (!isObject(inner)) return undefined;
  const known = fromErrorResponse(inner, thrown) ?? fromFailedFetch(inner, thrown);
  if (known) return known;
  // A success came, and the library could not parse it.
  const isUnreadable = error.response ?? inner.response ?? read(inner, 'name') === 'SyntaxError';
  return isUnreadable ? localError('INVALID_RESPONSE', thrown) : undefined;
}

/** The `ApiError` for the error of an HTTP client or a data library; `undefined` for anything else. */
export function fromLibrary(value: unknown, thrown: unknown): ApiError | undefined {
  if (!isObject(value)) return undefined;
  const error = value as Json;
  const rtkCode = RTK_FAILURES.get(error.status);
  return (
    fromErrorResponse(error, thrown) ??
    fromTransportError(error, thrown) ??
    (rtkCode && localError(rtkCode, thrown))
  );
}
