import { brandClass } from '../bag/brand.js';
import { ExceptionBag, ownState, setCause, wrap } from '../bag/exception-bag.js';
import { createBareError } from '../bag/stack.js';
import { type BagState, STATE } from '../bag/state.js';
import { toText } from '../bag/wrap.js';
import { attempt, read } from '../values/read.js';
import { type FieldError, isMessage, joinLines } from '../wire/app-error-response.js';
import { isErrorStatus, reasonPhrase } from '../wire/status.js';

/** What the constructor of `AppError` takes. The caller gets all of it but `cause`. */
export interface AppErrorInit<Code extends string = string, Details = unknown> {
  /** The error's stable name for programs, such as `OUT_OF_STOCK`. */
  code: Code;
  /** The HTTP status, from 400 to 599. */
  status: number;
  /** The message, written for the caller. */
  message: string | string[];
  /** Public data that survives JSON. */
  details?: Details;
  /** What led to this error. Only the log gets it. */
  cause?: unknown;
  /** What is wrong with each input, for a validation error. */
  fieldErrors?: FieldError[] | undefined;
  /** The address of a page about this error. */
  docsUrl?: string | undefined;
}

export const INTERNAL = { code: 'INTERNAL_ERROR', status: 500, message: 'Internal server error' } as const;

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/**
 * An error with a public side: a status, a code, a message and details that are meant for the caller. Its bag,
 * cause and stack stay private. Catalog entries make these; construct one for a one-off, or extend the class.
 */
export class AppError<Code extends string = string, Details = unknown> extends ExceptionBag {
  /** The HTTP status. */
  declare readonly statusCode: number;
  /** The same as `statusCode`, under the name that Express and Fastify read. */
  declare readonly status: number;
  /** The error's stable name for programs, such as `OUT_OF_STOCK`. */
  declare readonly errorCode: Code;
  /** What the caller reads. `message` starts out the same, and gains private text when the error is wrapped. */
  declare readonly publicMessage: string | readonly string[];
  /** By the http-errors convention: whether `message` may be sent. False from 500 up, and once wrapped. */
  declare readonly expose: boolean;
  /** The error's public data, which the caller gets. */
  declare readonly details: Details;
  /** What is wrong with each input, for a validation error. */
  declare readonly fieldErrors?: FieldError[];
  /** The address of a page about this error. */
  declare readonly docsUrl?: string;
  /** The seconds that the caller should wait. `withRetryAfter` sets them. */
  declare readonly retryAfter?: number;
  /** The headers that `withHeaders` has added to the response. */
  declare readonly headers?: Readonly<Record<string, string | number>>;

  /** @throws TypeError if the status is not from 400 to 599, or the code is empty. */
  constructor(init: AppErrorInit<Code, Details>) {
    const problem = findProblem(init);
    if (problem) throw new TypeError(`AppError ${problem}`, { cause: read(init, 'cause') });
    const message = isMessage(init.message) ? init.message : reasonPhrase(init.status);
    super(joinLines(message), init.cause);
    setPublicSide(this, { ...init, message });
    ownState(this).declared = true;
  }

  /** Adds context as `ExceptionBag.from` does, so the cause still decides the response. */
  static override from<T extends ExceptionBag>(
    this: { prototype: T },
    description: string,
    cause?: unknown,
  ): T;
  static override from(description: string, cause?: unknown): AppError;
  static override from(description: string, cause?: unknown): AppError {
    return wrap<AppError>(this, description, cause, (message) => {
      // A subclass's constructor takes arguments that only its author knows.
      const error = Reflect.construct(ExceptionBag, [message, cause], this) as AppError;
      // From a catalog error it gets that error's fields instead.
      if (read(cause, 'publicMessage') === undefined) setPublicSide(error, INTERNAL);
      return error;
    });
  }

  /** Records what led to this error. The cause goes to the log, never to the caller. */
  causedBy(cause: unknown): this {
    if (cause !== undefined && cause !== this) setCause(this, cause, false);
    return this;
  }

  /** Tells the caller when to try again, in the body and in `Retry-After`. Rounded up to whole seconds. */
  withRetryAfter(seconds: number): this {
    const usable = typeof seconds === 'number' && Math.abs(seconds) <= Number.MAX_SAFE_INTEGER;
    if (!usable) return this.with('invalidRetryAfter', seconds);
    (this as Writable<AppError>).retryAfter = Math.max(0, Math.ceil(seconds));
    return this;
  }

  /** Adds headers to the HTTP response, such as `WWW-Authenticate`. */
  withHeaders(headers: Readonly<Record<string, string | number>>): this {
    attempt(() => ((this as Writable<AppError>).headers = { ...this.headers, ...headers }));
    return this;
  }
}

brandClass(AppError, 'AppError');

/** Why a declaration cannot be used, if it cannot. */
export function findProblem(declaration: unknown): string | undefined {
  const code = read(declaration, 'code');
  const status = read(declaration, 'status');
  if (typeof code !== 'string' || code === '') return 'needs a code that is a non-empty string';
  return isErrorStatus(status)
    ? undefined
    : `has status ${toText(status)}; it must be an integer from 400 to 599`;
}

function setPublicSide(error: Writable<AppError>, init: AppErrorInit): void {
  error.statusCode = error.status = init.status;
  error.errorCode = init.code;
  error.publicMessage = init.message;
  error.expose = init.status < 500;
  error.details = init.details;
  if (init.fieldErrors) error.fieldErrors = init.fieldErrors;
  if (init.docsUrl !== undefined) error.docsUrl = init.docsUrl;
}

/**
 * An `AppError` with no frames, from a declaration that is known to be sound. Several times cheaper than `new`.
 *
 * @param getsStack - The caller is about to capture a stack into it.
 */
export function createAppError(init: AppErrorInit, getsStack = false): AppError {
  const message = joinLines(init.message);
  const error = createBareError<AppError>(AppError, message);
  const state: BagState = {
    entries: undefined,
    frameSource: getsStack ? error : undefined,
    inner: undefined,
    declared: true,
  };
  if (!getsStack) error.stack = `AppError: ${message}`;
  (error as unknown as Record<symbol, BagState>)[STATE] = state;
  setPublicSide(error, init);
  return error;
}
