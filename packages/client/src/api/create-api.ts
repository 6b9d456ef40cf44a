import type { ErrorCatalog } from '@errs/core';
import { notify } from '../call/failure.js';
import { refuse } from '../call/refuse.js';
import { type ApiError, hide } from '../error/api-error.js';
import { rethrowControlFlow } from '../error/control-flow.js';
import { localError } from '../error/local-error.js';
import type { Result } from '../error/to-result.js';
import { createSafeFetch } from '../fetch/safe-fetch.js';
import type { SafeFetchOptions } from '../fetch/types.js';
import { fillPath } from './path.js';
import { RESULT_MARK } from './result-mark.js';
import type { Api, ApiOptions, ErrorNames } from './types.js';

interface CallOptions extends SafeFetchOptions {
  params?: Readonly<Record<string, unknown>> | undefined;
}

/**
 * A client whose calls know their errors. The method and the URL come from the route, and a failure can go to
 * `matchError` with no catalog.
 *
 * @param routes - The `routeErrors` that `errs generate` writes: a catalog for each `METHOD /path`.
 * @param options - Defaults for every call, as for `createSafeFetch`.
 *
 * @example
 * export const api = createApi(routeErrors, { baseUrl: '/api' });
 * const result = await api('POST /orders/:id/pay').result<Receipt>({ params: { id }, json });
 */
export function createApi<
  // With `ErrorCatalog` here, the compiler would check every entry of every route.
  Routes extends Readonly<Record<string, object>>,
  const Handled extends ErrorNames<Routes> = never,
>(routes: Routes, options?: ApiOptions<Handled>): Api<Routes, Handled>;
export function createApi(
  routes: Readonly<Record<string, ErrorCatalog>>,
  { handled, ...defaults }: ApiOptions<unknown> = {},
): unknown {
  const send = createSafeFetch(defaults);

  async function callRoute(route: string, { params, ...options }: CallOptions = {}): Promise<unknown> {
    const [method, template] = route.split(/ (.*)/) as [string, string];
    let path: string;
    try {
      if (!routes[route]) refuse(`to the unknown route ${route}`);
      path = fillPath(template, params);
    } catch (mistake) {
      // It fails as a call with any other mistake in it does.
      const error = localError('UNEXPECTED_ERROR', mistake);
      hide(error, 'request', { method, url: template });
      notify(options.onError ?? defaults.onError, error);
      throw error;
    }

    try {
      return await send(path, method === 'ALL' ? options : { ...options, method });
    } catch (thrown) {
      rethrowControlFlow(thrown);
      const error = thrown as ApiError;
      // A failure with no response is none of the route's, though the API may have a code such as TIMEOUT too.
      const listed = Object.entries(routes[route] ?? {}).find(
        ([, entry]) => error.statusCode && entry.code === error.errorCode,
      );
      hide(error, 'entryName', listed?.[0]);
      throw error;
    }
  }

  async function toRouteResult(call: Promise<unknown>): Promise<Result<unknown>> {
    let result: Result<unknown>;
    try {
      result = { ok: true, data: await call };
    } catch (thrown) {
      rethrowControlFlow(thrown);
      result = { ok: false, error: thrown as ApiError };
    }
    hide(result, RESULT_MARK, true);
    return result;
  }

  return (route: string) => ({
    fetch: (options?: CallOptions) => callRoute(route, options),
    result: (options?: CallOptions) => toRouteResult(callRoute(route, options)),
  });
}
