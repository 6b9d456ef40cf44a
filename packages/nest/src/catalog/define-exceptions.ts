import { HttpException } from '@nestjs/common';
import { AppError, defineErrors, type ErrorDefinition, type StandardSchema } from '@errs/core';
import {
  type AllChecked,
  attempt,
  type DetailsOf,
  fromBody,
  read,
  type StatusOf,
  type TypedBySchema,
} from '@errs/core/internal';
import { addAppError } from './add-app-error.js';
import { createStockException } from './exception-classes.js';
import type { ExceptionEntry, ExceptionOptions } from './types.js';

type Definition = ErrorDefinition & ExceptionOptions;
type CreateError = (details?: unknown) => AppError;

/** Runs `create` without the cost of the stack traces that its errors would capture. */
function withoutStackTraces<T>(create: () => T): T {
  const limit = Error.stackTraceLimit;
  // Unlike an assignment, this does not throw where the built-ins are frozen.
  Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return create();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

/** Lets an error's response have the keys of a body that the app wrote, as it would for the plain exception. */
function withBodyOf(exception: HttpException, error: AppError): AppError {
  const { statusCode, errorCode, details, docsUrl } = error;
  const body = exception.getResponse();
  const answer = fromBody(statusCode, body);
  return Object.assign(
    answer,
    { errorCode, details: details ?? read(body, 'details') },
    docsUrl !== undefined && { docsUrl },
  );
}

function toException(error: AppError, { status, exception }: Definition): HttpException {
  const { message } = error;
  if (exception === undefined) return addAppError(createStockException(message, status), error);
  if (exception === HttpException) return addAppError(new HttpException(message, status), error);

  const custom = attempt(() => (exception as (message: string) => unknown)(message));
  const isUsable = custom instanceof HttpException && !(custom instanceof AppError);
  if (isUsable && custom.getStatus() === status) return addAppError(custom, withBodyOf(custom, error));

  // The caller still gets the declared error, and the log says what is wrong with the entry.
  error.with({ exceptionError: `"exception" must return a new HttpException with status ${status}` });
  return addAppError(createStockException(message, status), error);
}

function createEntry(createError: CreateError, definition: Definition): unknown {
  function entry(details?: unknown): HttpException {
    const exception = withoutStackTraces(() => toException(createError(details), definition));
    Error.captureStackTrace(exception, entry);
    return exception;
  }

  for (const key of Reflect.ownKeys(createError)) {
    const member = Object.getOwnPropertyDescriptor(createError, key);
    if (member?.configurable) Object.defineProperty(entry, key, member);
  }
  return entry;
}

/**
 * Declares errors as `defineErrors` does, for an app that relies on Nest's exception classes. Each error is also an
 * instance of Nest's class for its status, so `instanceof`, `@Catch()` and existing tests go on working.
 *
 * An entry may also have `exception`, for another class or body than the usual one: `HttpException` itself, or a
 * function that makes the exception from the message.
 *
 * @example
 * export const PageErrors = defineExceptions({
 *   PageNotFound: { code: 'PAGE_NOT_FOUND', status: 404, message: 'Page not found' },
 * });
 * throw PageErrors.PageNotFound(); // a NotFoundException, with errorCode 'PAGE_NOT_FOUND'
 *
 * @throws TypeError if an entry has no code, no message, or a status outside 400 to 599.
 */
export function defineExceptions<
  const Definitions extends Record<string, { code: Code; details?: StandardSchema } & ExceptionOptions>,
  Schemas,
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- TypeScript 5.1 needs it to keep the literal
  Code extends string = string,
>(
  definitions: Definitions & TypedBySchema<Schemas> & AllChecked<Definitions>,
): {
  readonly [Name in keyof Definitions]: ExceptionEntry<
    Definitions[Name]['code'],
    DetailsOf<Definitions[Name]>,
    StatusOf<Definitions[Name]>
  >;
};
export function defineExceptions(definitions: Record<string, unknown>): Record<string, unknown> {
  const errors = (defineErrors as (definitions: object) => Record<string, CreateError>)(definitions);
  const entries = Object.entries(errors).map(([name, createError]): [string, unknown] => {
    const definition = definitions[name] as Definition;
    if (!['undefined', 'function'].includes(typeof definition.exception)) {
      throw new TypeError(`defineExceptions: the "exception" of ${name} must be HttpException or a function`);
    }
    return [name, createEntry(createError, definition)];
  });
  return Object.fromEntries(entries);
}
