import { read } from '../values/read.js';
import type { ErrorCatalog, MatchOf } from './types.js';

type Handlers<Thrown, Catalog> = {
  readonly [Name in keyof Catalog]: (error: Thrown & MatchOf<Catalog[Name]>) => unknown;
};

/** So that a match costs the same in a catalog of any size. Of entries that share a code, the first is kept. */
const NAMES_BY_CODE = /* @__PURE__ */ new WeakMap<ErrorCatalog, Map<unknown, string>>();

type ResultOf<Handler> = Handler extends (...args: never) => infer Result ? Result : never;

/**
 * Runs the handler for an error's catalog entry. It does not compile while an entry lacks a handler.
 *
 * @param otherwise - Takes everything else, including codes that a newer server has added.
 */
export function matchError<
  Thrown,
  Catalog extends ErrorCatalog,
  Given extends Handlers<Thrown, Catalog>,
  Other,
>(
  error: Thrown,
  catalog: Catalog,
  handlers: Given,
  otherwise: (error: Thrown) => Other,
): ResultOf<Given[keyof Catalog]> | Other;
export function matchError(
  error: unknown,
  catalog: ErrorCatalog,
  handlers: Record<string, ((error: never) => unknown) | undefined>,
  otherwise: (error: unknown) => unknown,
): unknown {
  const code = read(error, 'errorCode');
  let names = NAMES_BY_CODE.get(catalog);
  if (!names) {
    names = new Map(
      Object.entries(catalog)
        .map(([key, entry]) => [entry.code, key] as const)
        .reverse(),
    );
    NAMES_BY_CODE.set(catalog, names);
  }
  const name = names.get(code);
  const handler = name === undefined ? undefined : handlers[name];
  return handler ? handler(error as never) : otherwise(error);
}
