import type { HttpException } from '@nestjs/common';
import type { AppError, ErrorEntry } from '@errs/core';

type Chained = 'with' | 'causedBy' | 'withRetryAfter' | 'withHeaders' | 'captureStackTrace';

/** The members of an `AppError`. The methods that return the error are declared again, to return the exception. */
interface AppErrorMembers<Code extends string, Details> extends Omit<AppError<Code, Details>, Chained> {
  /** Adds private context, which goes to the log and never to the caller. */
  with(key: string, value: unknown): this;
  with(context: object): this;
  /** Records what led to this error, as Nest's `cause` option does. */
  causedBy(cause: unknown): this;
  /** Tells the caller when to try again, in `Retry-After`. */
  withRetryAfter(seconds: number): this;
  /** Adds headers to the HTTP response, such as `WWW-Authenticate`. */
  withHeaders(headers: Readonly<Record<string, string | number>>): this;
  /** Records the present call site as the stack trace. */
  captureStackTrace(): this;
}

/** What an entry of `defineExceptions` makes. It fits wherever an `HttpException` or an `AppError` is expected. */
// `HttpException & AppError` would be `never`, since `status` is private in one class and public in the other.
export type AppException<Code extends string = string, Details = unknown> = HttpException &
  AppErrorMembers<Code, Details>;

/** One error of a catalog that `defineExceptions` made. Call it to make the exception. */
export interface ExceptionEntry<
  Code extends string = string,
  Details = unknown,
  Status extends number = number,
> extends ErrorEntry<Code, Details, Status> {
  (...args: Parameters<ErrorEntry<Code, Details>>): AppException<Code, Details>;
}

/** What an entry of `defineExceptions` can have, besides the fields that `defineErrors` takes. */
export interface ExceptionOptions {
  /**
   * The Nest exception to throw, if it is not the usual one for the status. Pass `HttpException` for
   * `new HttpException(message, status)`, or a function that makes a new exception with the entry's status.
   *
   * @example
   * exception: (message) => new BadRequestException({ message, field: 'email' })
   */
  readonly exception?: typeof HttpException | ((message: string) => HttpException);
}
