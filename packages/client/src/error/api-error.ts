import type { AppErrorResponse, FieldError, SerializedError } from '@errs/core';
import { read } from '@errs/core/internal';

/** Marks an `ApiError` in any copy of the package. Core's table reads its value as `forwardErrors`. */
export const BRAND = /* @__PURE__ */ Symbol.for('errs.ApiError');

/** Adds a field that can be read, but that logs and JSON leave out. */
export function hide(error: Error, key: PropertyKey, value: unknown): void {
  Object.defineProperty(error, key, { value, writable: true });
}

/** The one failure of every entry point: an `Error` with the fields of an `AppErrorResponse`. */
export class ApiError<Code extends string = string, Details = unknown>
  extends Error
  implements AppErrorResponse<Code, Details>
{
  /** The HTTP status, or 0 if there was no usable response. */
  declare readonly statusCode: number;
  declare readonly error: string;
  declare readonly errorCode: Code;
  declare readonly timestamp: string;
  declare readonly path?: string;
  declare readonly requestId?: string;
  declare readonly details?: Details;
  declare readonly fieldErrors?: FieldError[];
  /** Seconds to wait before trying again. */
  declare readonly retryAfter?: number;
  declare readonly docsUrl?: string;
  declare readonly debug?: SerializedError;
  /** The reply's body as it came, parsed if it was JSON, for what a foreign server sends beyond these fields. */
  declare readonly body?: unknown;

  readonly #message: string | string[];

  constructor({ message, ...fields }: AppErrorResponse<Code, Details>, options?: { cause?: unknown }) {
    super([message].flat().join('; ').trim() || fields.error, options);
    this.#message = message;
    hide(this, 'name', 'ApiError');
    hide(this, BRAND, false);
    for (const [key, value] of Object.entries<unknown>(fields)) {
      if (value !== undefined) (this as Record<string, unknown>)[key] = value;
    }
  }

  /** The plain response, which can cross from server to client. */
  toJSON(): AppErrorResponse<Code, Details> {
    // eslint-disable-next-line @typescript-eslint/no-misused-spread -- the own fields are the response
    return { ...this, message: this.#message };
  }
}

/** Whether a value is an `ApiError`, from any copy of this package. */
export function isApiError(value: unknown): value is ApiError {
  return read(value, BRAND) !== undefined;
}

const MESSAGES = {
  NETWORK_ERROR: 'Network error',
  TIMEOUT: 'Request timed out',
  ABORTED: 'Request cancelled',
  INVALID_RESPONSE: 'Unexpected response',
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

/** A cancelled call is the caller's own doing, and no failure to report. */
export function notify(onError: ((error: ApiError) => unknown) | undefined, error: ApiError): void {
  if (error.statusCode || error.errorCode !== 'ABORTED')
    new Promise((done) => done(onError?.(error))).catch(console.error);
}
