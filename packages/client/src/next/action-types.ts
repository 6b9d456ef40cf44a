import type { AppErrorResponse } from '@errs/core';
import type { FromRoute } from '@errs/core/internal';
import type { RouteSuccess } from '../api/types.js';
import type { Result } from '../error/to-result.js';

/** What a `safeAction` returns: plain data, so it reaches the client whole. */
export type ActionResult<Data, Failure = AppErrorResponse> = Result<Data, Failure>;

/** The failure of a `safeAction` that returns a route's result: a plain response that knows the route. */
export interface ActionError<Catalog, Needed extends PropertyKey = keyof Catalog>
  extends AppErrorResponse, FromRoute<Catalog, Needed> {}

/** `any` would match every branch below. */
type IsAny<Type> = 0 extends 1 & Type ? true : false;

/** The data of an action that returns this value. A route's result is not nested in the action's. */
export type DataOf<Returned> =
  IsAny<Returned> extends true
    ? Returned
    : Returned extends { ok: false; error: FromRoute }
      ? never
      : Returned extends RouteSuccess<infer Data>
        ? '~success' extends keyof Returned
          ? Data
          : Returned
        : Returned;

type RouteFailures<Returned> =
  IsAny<Returned> extends true
    ? never
    : Returned extends { ok: false; error: FromRoute<infer Catalog, infer Needed> }
      ? ActionError<Catalog, Needed>
      : never;

/** The error of an action that returns this value. It knows a route if the value does. */
export type FailureOf<Returned> = [RouteFailures<Returned>] extends [never]
  ? AppErrorResponse
  : RouteFailures<Returned>;

/** Any value but the context that TanStack Query passes second to a `mutationFn`. */
type NoMutationContext =
  | string
  | number
  | boolean
  | null
  | undefined
  | (object & { mutationKey?: 'A failed action would count as a success. Use toMutation(action).' });

/** An action that could be a `mutationFn` gets a second parameter, whose only job is to make that a compile error. */
export type ActionArguments<Args extends unknown[]> = Args extends []
  ? [unused?: unknown, unusedToo?: NoMutationContext]
  : Required<Args> extends [unknown]
    ? [...args: Args, unused?: NoMutationContext]
    : Args;

/**
 * Accepts anything, unless one of these types is still a type parameter. The types above cannot be worked out for such
 * an action, so an app's generic wrapper gets the plain signature of `safeAction`.
 */
export type NotGeneric<Args, Returned> = [Args, Returned] extends [infer _Args, infer _Returned]
  ? unknown
  : never;
