import type { StandardSchema } from '@errs/core';
import type { FromRoute } from '@errs/core/internal';
import type { ApiError } from '../error/api-error.js';
import type { Bodies, SafeFetchOptions } from '../fetch/types.js';
import type { ParamsOption } from './path-params.js';

/** The names of the errors of all routes. */
export type ErrorNames<Routes> = { [Route in keyof Routes]: keyof Routes[Route] }[keyof Routes];

/** The options of `createApi`: those of `safeFetch`, and `handled`. */
export interface ApiOptions<Handled = never> extends SafeFetchOptions {
  /**
   * The errors that the app deals with in one place, such as `onError`. `matchError` then asks for no handler for them.
   * Where a call has none, they go to its last argument.
   */
  handled?: readonly Handled[] | undefined;
}

/**
 * The failure of a call to one route: an `ApiError` that knows the route's errors, so that `matchError` needs no
 * catalog. It can also be an error that the route does not list, such as a crash or a lost connection.
 *
 * @typeParam Catalog - The route's errors, as in `(typeof routeErrors)['POST /orders']`.
 * @typeParam Handled - The names that need no handler.
 */
export interface RouteError<Catalog, Handled = never>
  extends ApiError, FromRoute<Catalog, Exclude<keyof Catalog, Handled>> {}

/**
 * The success of `.result()`. `safeAction` tells it from other data by a mark. It is declared as a class because a
 * spread copy lacks that mark, and the compiler drops a class's methods from a spread copy too.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it is never constructed
export declare class RouteSuccess<Data> {
  ok: true;
  data: Data;
  error?: undefined;
  /** Exists only in the type. */
  '~success'?(): void;
}

/** What `.result()` resolves: a `Result` that a `safeAction` can return as its own. */
export type RouteResult<Data, Failure> = RouteSuccess<Data> | { ok: false; error: Failure; data?: undefined };

type ResponseType = NonNullable<SafeFetchOptions['responseType']>;
type BodyOf<Data, Type> = [Type] extends [keyof Bodies] ? Bodies[Type] : Data;

interface CallOptions<Data, Type> extends Omit<SafeFetchOptions, 'method' | 'schema' | 'responseType'> {
  /** Checks the result and gives it its type. A mismatch is `INVALID_RESPONSE`. */
  schema?: StandardSchema<Data> | undefined;
  /** How to read a success, as for `safeFetch`. */
  responseType?: Type | undefined;
}

/** Only a route for all methods leaves the method to the call. */
type RouteOptions<Route> = ParamsOption<Route> &
  (Route extends `ALL ${string}` ? { method?: string } : unknown);

type CallArguments<Own, Data, Type> = Own extends { params: object }
  ? [options: Own & CallOptions<Data, Type>]
  : [options?: Own & CallOptions<Data, Type>];

/** The two ways to call one route. Each takes `params` for the path, and the options of `safeFetch`. */
export interface RouteCall<Route, Failure> {
  /** Resolves `{ ok: true, data }` or `{ ok: false, error }`. It rejects only with Next's control flow. */
  readonly result: <Data = unknown, Type extends ResponseType = ResponseType>(
    ...options: CallArguments<RouteOptions<Route>, Data, Type>
  ) => Promise<RouteResult<BodyOf<Data, Type>, Failure>>;
  /** Resolves the body, or rejects with an `ApiError`. */
  readonly fetch: <Data = unknown, Type extends ResponseType = ResponseType>(
    ...options: CallArguments<RouteOptions<Route>, Data, Type>
  ) => Promise<BodyOf<Data, Type>>;
}

/** A client from `createApi`. Call it with a route, as in `api('GET /orders/:id')`. */
export type Api<Routes, Handled = never> = <Route extends keyof Routes>(
  route: Route,
) => RouteCall<Route, RouteError<Routes[Route], Handled>>;

/**
 * The error of a call to this route, for the type of a prop or of state.
 *
 * @example
 * function OrderFailure({ error }: { error: InferRouteError<typeof api, 'POST /orders'> }) { … }
 */
export type InferRouteError<Client extends (route: never) => unknown, Route extends Parameters<Client>[0]> =
  Client extends Api<infer Routes, infer Handled> ? RouteError<Routes[Route & keyof Routes], Handled> : never;
