import { UNDEFINED } from '../values/create.js';
import { fieldOf, flatten, stringsOf } from '../values/inspect.js';
import type { Single, Value } from '../values/value.js';

/** Joins the parts of a path as Nest does: one slash before each, and none at the end. */
export function joinPath(...parts: string[]): string {
  return `/${parts
    .flatMap((part) => part.split('/'))
    .filter(Boolean)
    .join('/')}`;
}

/** Whether a path has no wildcard, pattern or optional part. */
export function isPlainPath(path: string): boolean {
  return !/[*?{(]/.test(path);
}

/** The parameters that every request to a path has. */
export function requiredParamsOf(path: string): string[] {
  return isPlainPath(path) ? Array.from(path.matchAll(/:(\w+)/g), ([, name = '']) => name) : [];
}

/** The wildcards of Express 4, Express 5 and Fastify: `*`, `(.*)`, `*name`, `{*name}`, `{/*name}`, `:name*`. */
const WILDCARD = /\/?(?:\{\/?\*\w*\}|:\w+\(\.\*\)|:\w+\*|\(\.\*\)|\*\w*)/;

function toRegExp(pattern: string, isPrefix: boolean): RegExp {
  // Express 4's `cats*` also matches within a segment.
  const isGlued = /\w(\*|\(\.\*\))/.test(pattern);
  const source = joinPath(pattern)
    .split(WILDCARD)
    .map((part) => part.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replace(/:\w+/g, '[^/]+'))
    .join(isGlued ? '.*' : '(/.*)?');
  return new RegExp(isPrefix ? `^${source.replace(/\/$/, '')}(/|$)` : `^${source}$`);
}

/**
 * Whether a route is among those that `exclude` or `forRoutes` is given: paths, or objects with a path and a method.
 *
 * @param isPrefix - A plain path also matches every path below it.
 */
export function isCovered(
  route: { method: string; localPath: string },
  list: Value | undefined,
  isPrefix = false,
): boolean {
  return flatten(list).some((item: Single) => {
    const methods = stringsOf(fieldOf(item, 'method'));
    const hasMethod =
      fieldOf(item, 'method') === UNDEFINED || methods.includes('ALL') || methods.includes(route.method);
    const isPlain = item.kind === 'literal';
    const patterns = stringsOf(isPlain ? item : fieldOf(item, 'path'));
    return (
      hasMethod && patterns.some((pattern) => toRegExp(pattern, isPrefix && isPlain).test(route.localPath))
    );
  });
}
