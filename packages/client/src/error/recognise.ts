import { attempt, isMessage, read, readString, stateOf } from '@errs/core/internal';
import { type ApiError, isApiError } from './api-error.js';
import { readDigest } from './digest.js';
import { type Fields, fromFields } from './from-fields.js';
import { abortError, localError } from './local-error.js';

/** Reads the error of an HTTP client or a data library. `thrown` is that error with any bags around it. */
export type LibraryReader = (error: unknown, thrown: unknown) => ApiError | undefined;

const AXIOS_TIMEOUT = /^(ECONNABORTED|ETIMEDOUT)$/;
const ABORT_NAME = /^(Abort|Timeout|Canceled)Error$/;
/** A failed fetch has no code in any runtime. These are its words in Node, the browsers, React Native and axios. */
const NETWORK_MESSAGE = /^(fetch failed|Failed to fetch( \(|$)|Load failed|Network ?(Error|request failed))/;
/**
 * The name or the message of the error for something that a deployment has removed: a chunk of webpack or Turbopack, a
 * Server Action, or a module that the browser imports by itself, as under Vite.
 */
const GONE =
  /^(ChunkLoad|UnrecognizedAction)Error|(Loading CSS|to load) chunk|imported module|module script failed/;

/** The error inside a bag that only adds context; any other value as it is. */
function unwrap(thrown: unknown): unknown {
  if (stateOf(thrown)?.declared !== false) return thrown;
  const cause = read(thrown, 'cause');
  // A bag around a catalog error repeats its public side, and its `cause` is that error's own, private cause.
  return isApiError(cause) || !read(thrown, 'publicMessage') ? cause : thrown;
}

/** The public side of a catalog error or any other `AppError`; `undefined` for the rest. */
function fromAppError(error: unknown, cause: unknown): ApiError | undefined {
  const message = read(error, 'publicMessage');
  const statusCode = read(error, 'statusCode');
  if (message === undefined || !Number.isInteger(statusCode)) return undefined;
  return fromFields(statusCode as number, { ...(error as Fields), message }, { cause });
}

/** The error for a value that has the fields of errs's own response; `undefined` for the rest. */
export function fromPlainResponse(value: unknown, cause: unknown): ApiError | undefined {
  const fields = Object(value) as Fields;
  const { statusCode, errorCode, message, timestamp, stack } = fields;
  // An SDK's error can have a status and a code too, but it has a stack and no timestamp.
  const isResponse =
    Number.isInteger(statusCode) &&
    typeof errorCode === 'string' &&
    isMessage(message) &&
    (timestamp || !stack);
  return isResponse ? fromFields(statusCode as number, fields, { cause }) : undefined;
}

/** The error for a request that got no response; `undefined` for the rest. */
export function fromFailedFetch(error: unknown, thrown: unknown): ApiError | undefined {
  if (ABORT_NAME.test(readString(error, 'name') ?? '')) return abortError(error);
  const isUnanswered =
    Boolean(read(error, 'isAxiosError') && read(error, 'request')) && !read(error, 'response');
  if (isUnanswered && AXIOS_TIMEOUT.test(readString(error, 'code') ?? ''))
    return localError('TIMEOUT', thrown);
  const isNetworkError = isUnanswered || NETWORK_MESSAGE.test(readString(error, 'message') ?? '');
  return isNetworkError ? localError('NETWORK_ERROR', thrown) : undefined;
}

/** A chunk also fails to load while the device is offline, and a reload would then lose the page. */
function fromStalePage(error: unknown, thrown: unknown): ApiError | undefined {
  if (!GONE.test(String(error))) return undefined;
  const isOffline = read(read(globalThis, 'navigator'), 'onLine') === false;
  return localError(isOffline ? 'NETWORK_ERROR' : 'STALE_PAGE', thrown);
}

/** `toApiError`, with the reader of other libraries' errors left open: the full one is too large for the boundary. */
export function recognise(thrown: unknown, fromLibrary: LibraryReader): ApiError {
  const error = unwrap(thrown);
  if (isApiError(error)) return error;
  // ky and ofetch wrap what fetch threw. The cause of an error that names no request may be about anything.
  const fetchError = read(error, 'request') && read(error, 'cause');
  const known = attempt(
    () =>
      fromAppError(error, thrown) ??
      fromPlainResponse(readDigest(error) ?? readDigest(error, 'message'), thrown) ??
      fromPlainResponse(error, thrown) ??
      fromLibrary(error, thrown) ??
      fromFailedFetch(error, thrown) ??
      fromFailedFetch(fetchError, thrown) ??
      fromStalePage(error, thrown),
  );
  return known ?? localError('UNEXPECTED_ERROR', thrown);
}
