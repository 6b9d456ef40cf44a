// Reads a route's path in the syntax of Express 4 and 5 and of Fastify. path-params.ts does the same for the types.
import { refuse } from '../call/refuse.js';

type Values = Readonly<Record<string, unknown>>;

/** An escaped character (`\:` or `::`), a parameter (`:id`), or a wildcard (`*path` or `*`). */
const TOKEN = /\\(.)|:(:)|:(\w+)|\*(\w*)/g;
/** A part in braces that holds no other such part. */
const OPTIONAL_PART = /{([^{}]*)}/;

/** Rewrites the forms of Express 4 as those of Express 5: `:id(\d+)`, `(.*)` and `/:id?`. */
function modernise(path: string): string {
  return path
    .replace(/(:\w+)(\(.*?\)+|\+)/g, '$1')
    .replace('(.*)', '*')
    .replace(/(\/?:\w+)[?*]/g, '{$1}');
}

/** A URL drops the segments `.` and `..`, and a router skips an empty one. Each would reach another route. */
function encodeSegment(value: unknown, name: string): string {
  const isText = typeof value === 'string' && !/^\.{0,2}$/.test(value);
  if (isText || Number.isFinite(value)) return encodeURIComponent(value as string | number);
  return refuse(`the parameter "${name}": it must be a number, or text other than "", "." and ".."`);
}

/** The path with its parameters filled in and encoded. It throws a `TypeError` for a value that cannot be sent. */
export function fillPath(path: string, params: Values = {}): string {
  function keepIfGiven(_: string, part: string): string {
    const name = /[:*](\w+)/.exec(part)?.[1] ?? '*';
    return params[name] === undefined ? '' : part;
  }

  function fill(_: string, escaped?: string, colon?: string, name?: string, wildcard?: string): string {
    if (name) return encodeSegment(params[name], name);
    if (wildcard === undefined) return escaped ?? colon ?? '';
    const key = wildcard || '*';
    const value = params[key];
    const segments = typeof value === 'string' ? value.split('/') : [value].flat();
    // An empty list is refused as an empty segment is.
    return segments.map((segment) => encodeSegment(segment, key)).join('/') || encodeSegment('', key);
  }

  let chosen = modernise(path);
  while (OPTIONAL_PART.test(chosen)) chosen = chosen.replace(OPTIONAL_PART, keepIfGiven);
  return chosen.replace(TOKEN, fill);
}
