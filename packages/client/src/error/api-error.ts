import type { AppErrorResponse, FieldError, SerializedError } from '@errs/core';
import { read } from '@errs/core/internal';
import { assignDefined } from './assign-defined.js';

/** Marks an `ApiError` in any copy of the package. Core's table reads its value as `forwardErrors`. */
export const BRAND = /* @__PURE__ */ Symbol.for('errs.ApiError');

/** Adds a field that can be read, but that logs, JSON and bags leave out. */
export function hide(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true });
}

/** The one failure of every entry point: an `Error` with the fields of an `AppErrorResponse`. */
export class ApiError<Code extends string = string, Details = unknown>
  extends Error
  implements AppErrorResponse<Code, Details>
{
  /** The HTTP status, or 0 if there was no usable response. */
  declare readonly statusCode: number;
  /** The reason phrase, as in "Not Found". */
  declare readonly error: string;
  /** Stable, for programs. */
  declare readonly errorCode: Code;
  /** ISO 8601. */
  declare readonly timestamp: string;
  /** The path that the server says it was asked for. */
  declare readonly path?: string;
  /** Finds the failure in the server's log. */
  declare readonly requestId?: string;
  /** The catalog entry's public data. */
  declare readonly details?: Details;
  /** What is wrong with each input. `fieldErrorsOf` groups them. */
  declare readonly fieldErrors?: FieldError[];
  /** Seconds to wait before trying again. */
  declare readonly retryAfter?: number;
  /** A page about this error. */
  declare readonly docsUrl?: string;
  /** The redacted log record, from a server that has `debug` on. */
  declare readonly debug?: SerializedError;

  /** The response's status, under the name that query libraries read; `undefined` if none came. Never serialized. */
  declare readonly status?: number;
  /** The response's headers. Never serialized. */
  declare readonly headers?: Headers;
  /** What was asked for. The URL has no query and no credentials. Never serialized. */
  declare readonly request?: { readonly method: string; readonly url: string };
  /** The response's body as it came, parsed if it was JSON, for what a foreign server sends beyond these fields. */
  declare readonly body?: unknown;

  readonly #message: string | string[];

  constructor({ message, ...fields }: AppErrorResponse<Code, Details>, options?: { cause?: unknown }) {
    super([message].flat().join('; ').trim() || fields.error, options);
    this.#message = message;
    hide(this, 'name', 'ApiError');
    hide(this, BRAND, false);
    hide(this, 'status', fields.statusCode || undefined);
    assignDefined(this, fields);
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
