import { lookUp, read } from '../values/read.js';
import type { ErrorCatalog, FromRoute, MatchOf } from './types.js';

type Handlers<Thrown, Catalog> = {
  readonly [Name in keyof Catalog]: (error: Thrown & MatchOf<Catalog[Name]>) => unknown;
};

type ResultOf<Handler> = Handler extends (...args: never) => infer Result ? Result : never;

// An error can come from one of several routes, so each of the next three types distributes over a union.

/** The names of the entries that an error's route lists. */
type ListedNames<Thrown> = Thrown extends FromRoute<infer Catalog> ? keyof Catalog : never;

/** The listed names, without those that the app handles in one place. */
type RequiredNames<Thrown> = Thrown extends FromRoute<never, infer Names> ? Names : never;

/** What the handler of this name gets. */
type Matched<Thrown, Name> =
  Thrown extends FromRoute<infer Catalog>
    ? Name extends keyof Catalog
      ? Thrown & MatchOf<Catalog[Name]>
      : never
    : never;

type RouteHandlers<Thrown> = {
  readonly [Name in RequiredNames<Thrown>]: (error: Matched<Thrown, Name>) => unknown;
} & {
  readonly [Name in Exclude<ListedNames<Thrown>, RequiredNames<Thrown>>]?: (
    error: Matched<Thrown, Name>,
  ) => unknown;
};

/** Gives each surplus handler a type that no function has, and whose text the compiler prints. */
type NoSurplus<Given, Thrown> = {
  readonly [
    Name in Exclude<keyof Given, ListedNames<Thrown>>
  ]: `This route cannot fail with ${Name & string}`;
};

/** The names in one catalog whose codes the other catalog lacks. */
type NamesOnlyIn<One extends ErrorCatalog, Other extends ErrorCatalog> = {
  [Name in keyof One]: One[Name]['code'] extends Other[keyof Other]['code'] ? never : Name;
}[keyof One];

type Mismatch<Catalog extends ErrorCatalog, Route extends ErrorCatalog, Needed> =
  | `This route cannot fail with ${NamesOnlyIn<Catalog, Route> & string}`
  | `This catalog lacks the route's ${NamesOnlyIn<Route, Catalog> & Needed & string}`;

/**
 * Refuses a catalog that is not the route's, by asking for properties whose names say why. If the error does not know its
 * route, any catalog passes.
 */
type OfThisRoute<
  Catalog extends ErrorCatalog,
  Route extends ErrorCatalog,
  Needed,
> = string extends keyof Route
  ? unknown
  : [Mismatch<Catalog, Route, Needed>] extends [never]
    ? unknown
    : Record<Mismatch<Catalog, Route, Needed>, true>;

type AnyHandlers = Readonly<Record<string, ((error: unknown) => unknown) | undefined>>;
type Otherwise = (error: unknown) => unknown;

/** Makes a match cost the same in a catalog of any size. */
const NAMES_BY_CODE = /* @__PURE__ */ new WeakMap<ErrorCatalog, Map<unknown, string>>();

/** The name of the catalog's first entry with this code. */
function nameIn(catalog: ErrorCatalog, code: unknown): string | undefined {
  let names = NAMES_BY_CODE.get(catalog);
  if (!names) {
    names = new Map();
    for (const [name, entry] of Object.entries(catalog)) {
      if (!names.has(entry.code)) names.set(entry.code, name);
    }
    NAMES_BY_CODE.set(catalog, names);
  }
  return names.get(code);
}

/**
 * Runs the handler for the error of a call made with `createApi`. The error knows its route, so this does not compile
 * while one of the route's errors lacks a handler, or a handler is for an error that the route cannot have.
 *
 * @param otherwise - Takes everything else: a crash, an outage, no connection, or a code that a newer server has added.
 *
 * @example
 * matchError(
 *   result.error,
 *   { OutOfStock: (e) => `Only ${e.details.left} left`, SignedOut: () => 'Sign in first' },
 *   (other) => other.message,
 * );
 */
export function matchError<Thrown extends FromRoute, Given extends RouteHandlers<Thrown>, Other>(
  error: Thrown,
  handlers: Given & NoSurplus<Given, Thrown>,
  otherwise: (error: Thrown) => Other,
): ResultOf<Given[keyof Given]> | Other;
/**
 * Runs the handler for an error's entry in a catalog. It does not compile while an entry lacks a handler.
 *
 * @param otherwise - Takes everything else, including codes that a newer server has added.
 *
 * @example
 * matchError(error, UserErrors, { UserNotFound: (e) => `No user ${e.details.userId}` }, () => 'Try again');
 */
export function matchError<
  Thrown,
  Catalog extends ErrorCatalog,
  Given extends Handlers<Thrown, Catalog>,
  Other,
  Route extends ErrorCatalog = ErrorCatalog,
  Needed extends PropertyKey = never,
>(
  error: Thrown | (Thrown & FromRoute<Route, Needed>),
  catalog: Catalog & OfThisRoute<Catalog, Route, Needed>,
  handlers: Given,
  otherwise: (error: Thrown) => Other,
): ResultOf<Given[keyof Catalog]> | Other;
export function matchError(error: unknown, ...rest: unknown[]): unknown {
  if (typeof rest[1] === 'function') {
    const [handlers, otherwise] = rest as [AnyHandlers, Otherwise];
    return (lookUp(handlers, read(error, 'entryName')) ?? otherwise)(error);
  }
  const [catalog, handlers, otherwise] = rest as [ErrorCatalog, AnyHandlers, Otherwise];
  const name = nameIn(catalog, read(error, 'errorCode'));
  const handler = name === undefined ? undefined : handlers[name];
  return (handler ?? otherwise)(error);
}
