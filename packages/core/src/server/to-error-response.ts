import type { AppError } from '../catalog/app-error.js';
import { isDeclared, toAppError } from '../mapping/to-app-error.js';
import { serializeError } from '../record/serialize-error.js';
import { attempt, isObject, put } from '../values/read.js';
import { toJsonSafe } from '../values/to-json-safe.js';
import { withoutQuery } from '../values/url.js';
import { type AppErrorResponse, type FieldError, isAppErrorResponse } from '../wire/app-error-response.js';
import { readCarried } from '../wire/carried.js';
import { reasonPhrase } from '../wire/status.js';

/** The options of `toErrorResponse`. */
export interface ErrorResponseOptions {
  /** The request's path or URL. Its query string is dropped. */
  path?: string | undefined;
  /** The id that joins the response to its log line. */
  requestId?: string | undefined;
  /** Adds the error's redacted record as `debug`. Use it only in development. */
  debug?: boolean | undefined;
}

let latest = { second: NaN, text: '' };

/** Formatting a date costs more than making the error, so it is done once a second. */
function timestamp(): string {
  const time = Date.now();
  const second = Math.floor(time / 1000);
  if (second !== latest.second)
    latest = { second, text: new Date(time).toISOString().slice(0, -'000Z'.length) };
  return `${latest.text}${String(time - second * 1000).padStart(3, '0')}Z`;
}

function publicSideOf(error: AppError, { path, requestId }: ErrorResponseOptions): AppErrorResponse {
  const carried = readCarried(error);
  const { statusCode, publicMessage, details, fieldErrors, retryAfter, docsUrl } = error;
  const response: AppErrorResponse = {
    statusCode,
    error: carried?.error ?? reasonPhrase(statusCode),
    errorCode: error.errorCode,
    message: typeof publicMessage === 'string' ? publicMessage : [...publicMessage],
    timestamp: timestamp(),
  };
  const id = requestId ?? carried?.requestId;
  const safeDetails = details === undefined ? undefined : toJsonSafe(details);
  if (typeof path === 'string') response.path = withoutQuery(path);
  if (id !== undefined) response.requestId = id;
  if (safeDetails !== undefined) response.details = safeDetails;
  if (fieldErrors) response.fieldErrors = toJsonSafe(fieldErrors) as FieldError[];
  if (retryAfter !== undefined) response.retryAfter = retryAfter;
  if (docsUrl !== undefined) response.docsUrl = docsUrl;

  const extras = carried && toJsonSafe(carried.extras);
  if (!isObject(extras)) return response;
  for (const [key, value] of Object.entries(extras))
    put(response as unknown as Record<string, unknown>, key, value);
  return response;
}

/**
 * The JSON-safe body for an error: its public side and nothing else. A value that is not an `AppError` goes
 * through `toAppError` first.
 */
export function toErrorResponse<Code extends string, Details>(
  error: AppError<Code, Details>,
  options?: ErrorResponseOptions,
): AppErrorResponse<Code, Details>;
export function toErrorResponse(error: unknown, options?: ErrorResponseOptions): AppErrorResponse;
export function toErrorResponse(error: unknown, options: ErrorResponseOptions = {}): AppErrorResponse {
  const built = attempt(() => publicSideOf(isDeclared(error) ? error : toAppError(error), options));
  // The response is invalid only if someone has overwritten the error's fields with values that cannot be sent.
  const response = isAppErrorResponse(built) ? built : publicSideOf(toAppError(undefined), options);
  if (options.debug) response.debug = serializeError(error);
  return response;
}
