import type { AppErrorResponse } from '../wire/app-error-response.js';
import type { AppError } from './app-error.js';
import type { StandardSchema } from './standard-schema.js';

/** One error, as it is declared in `defineErrors`. */
export interface ErrorDefinition {
  /** The error's stable name for programs, such as `OUT_OF_STOCK`. It must be unique across an app's catalogs. */
  readonly code: string;
  /** The HTTP status, from 400 to 599. */
  readonly status: number;
  /** Written for the caller. A function's parameter gives the type of the details. */
  readonly message: string | ((details: never) => string);
  /** A Standard Schema that gives the details their type and their OpenAPI schema. It is not run. */
  readonly details?: StandardSchema;
  /** The address of a page about this error. It is sent with the error. */
  readonly docsUrl?: string;
  /** For the reader of the API's documentation: when this happens and what to do. */
  readonly description?: string;
  /** Sample details, for the API's documentation. */
  readonly example?: unknown;
  /** Captures a stack trace in production too, where errors below 500 otherwise have none. */
  readonly stack?: boolean;
}

/** What an `AppError`, an `ApiError` and a plain response have in common, once the code is known. */
export interface MatchedError<Code extends string = string, Details = unknown>
  extends
    Pick<AppErrorResponse<Code>, 'statusCode' | 'errorCode' | 'message'>,
    Pick<AppErrorResponse, 'requestId' | 'fieldErrors' | 'retryAfter' | 'docsUrl'> {
  details: Details;
}

type DetailsArgument<Details> = [Details] extends [undefined]
  ? []
  : undefined extends Details
    ? [details?: Details]
    : [details: Details];

/**
 * One error of a catalog. Call it to make the error; the argument is the public `details`. It also works where a
 * class is expected: `error instanceof Entry`, `expect(call).toThrow(Entry)`.
 *
 * @typeParam _Status - Keeps the status in a built package's declarations, where @errs/cli reads it. The field is a
 * `number` all the same, so that it can be compared with any other.
 */
export interface ErrorEntry<
  Code extends string = string,
  Details = unknown,
  _Status extends number = number,
> {
  (...args: DetailsArgument<Details>): AppError<Code, Details>;
  /** Lets the entry pass where a type asks for a class, as Jest's `toThrow` does. Call the entry without `new`. */
  new (callItWithoutNew: never): AppError<Code, Details>;
  /** `error instanceof Entry` is the same test as `Entry.is(error)`. */
  [Symbol.hasInstance](error: unknown): error is MatchedError<Code, Details>;
  readonly code: Code;
  readonly status: number;
  /** Whether an `AppError`, an `ApiError` or a plain response is this error. Narrows `details`. */
  readonly is: (error: unknown) => error is MatchedError<Code, Details>;
}

/** Any catalog entry, whatever its details. */
export interface AnyErrorEntry {
  (...args: never): AppError;
  readonly code: string;
  readonly status: number;
  readonly is: (error: unknown) => boolean;
}

/** Entries by name, as `defineErrors` returns them. Catalogs combine by spreading. */
export type ErrorCatalog = Readonly<Record<string, AnyErrorEntry>>;

/**
 * What an error has once it knows its route, as the errors of `createApi` do. `matchError` then needs no catalog.
 *
 * @typeParam Catalog - The route's errors.
 * @typeParam Needed - The names in the catalog that must have a handler.
 */
export interface FromRoute<Catalog = never, Needed extends PropertyKey = PropertyKey> {
  /** The error's name in the route's catalog. It is absent for an error that the route does not list. */
  readonly entryName?: string;
  /**
   * Exists only in the type. The catalog is a parameter, so that an error can be passed to code that expects more kinds
   * of errors, and never to code that expects fewer.
   */
  readonly '~route': (catalog: Catalog) => Needed;
}

export type MatchOf<Entry> = Entry extends { is: (error: unknown) => error is infer Match } ? Match : never;

type ResponseOf<Match> =
  Match extends MatchedError<infer Code, infer Details>
    ? AppErrorResponse<Code, Details> & (undefined extends Details ? unknown : { details: Details })
    : never;

/** The union of a catalog's responses, told apart by `errorCode`. */
export type InferErrors<Catalog extends ErrorCatalog> = ResponseOf<MatchOf<Catalog[keyof Catalog]>>;

export type StatusOf<Definition> = Definition extends { status: infer Status extends number }
  ? Status
  : number;

export type DetailsOf<Definition> = Definition extends { details: StandardSchema<infer Output> }
  ? Output
  : Definition extends { message: (...args: infer Args) => unknown }
    ? Args extends []
      ? undefined
      : Args[0]
    : undefined;

/** The paths in `T` at which JSON would change or drop a value. It looks eight levels down. */
type NonJsonPaths<T, Path extends string, Levels extends unknown[] = []> = unknown extends T
  ? never
  : Levels['length'] extends 8
    ? never
    : T extends string | number | boolean | null | undefined
      ? never
      : T extends readonly (infer Item)[]
        ? | (undefined extends Item ? (unknown extends Item ? never : `${Path}[]`) : never)
          | NonJsonPaths<Item, `${Path}[]`, [...Levels, 0]>
        : T extends bigint | symbol | ((...args: never) => unknown) | NonJsonObject
          ? Path
          : {
              [Key in keyof T & (string | number)]: NonJsonPaths<T[Key], `${Path}.${Key}`, [...Levels, 0]>;
            }[keyof T & (string | number)];

type NonJsonObject =
  Date | RegExp | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | { toJSON(): unknown };

/** Turns a fault of a definition into a type whose text the compiler prints. */
type Checked<Definition> = [NonJsonPaths<DetailsOf<Definition>, 'details'>] extends [never]
  ? unknown
  : `JSON would change ${NonJsonPaths<DetailsOf<Definition>, 'details'>}: send a string or a number instead`;

type FaultyNames<Definitions> = {
  [Name in keyof Definitions]: unknown extends Checked<Definitions[Name]> ? never : Name;
}[keyof Definitions];

/** Asks about the whole catalog first. To a compiler before 5.7, a check that starts at one entry is circular. */
export type AllChecked<Definitions> = [FaultyNames<Definitions>] extends [never]
  ? unknown
  : { [Name in keyof Definitions]: Checked<Definitions[Name]> };
