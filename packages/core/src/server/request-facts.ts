// What errs reads from a request, be it Node's, Express's, Fastify's or the Fetch API's.
import { attempt, read, readString } from '../values/read.js';
import { withoutQuery } from '../values/url.js';

/** @param name - In lower case. */
export function headerOf(request: unknown, name: string): unknown {
  const headers = read(request, 'headers');
  if (typeof read(headers, 'get') !== 'function') return read(headers, name);
  return attempt(() => (headers as Map<string, unknown>).get(name)) ?? undefined;
}

/** The URL as the caller sent it: routers rewrite `url` while they descend. */
function urlOf(request: unknown): string | undefined {
  return readString(request, 'originalUrl') ?? readString(request, 'url');
}

export function pathOf(request: unknown): string | undefined {
  const url = urlOf(request);
  if (!url) return undefined;
  return withoutQuery(url.startsWith('/') ? url : url.replace(/^\w+:\/\/[^/?#]*/, ''));
}

/** The id of the user that Passport, or a guard like it, has put on the request. */
export function userIdOf(request: unknown): string | number | undefined {
  const user = read(request, 'user') ?? read(read(request, 'raw'), 'user');
  if (!user) return undefined;
  const id = read(user, 'id') ?? read(user, 'sub') ?? read(user, 'userId');
  if (typeof id === 'string' || typeof id === 'bigint') return String(id).slice(0, 256);
  return typeof id === 'number' ? id : undefined;
}

/** The trace id in a W3C `traceparent` header. */
export function traceIdOf(request: unknown): string | undefined {
  const header = headerOf(request, 'traceparent');
  if (typeof header !== 'string') return undefined;
  return /^(?!ff)[\da-f]{2}-(?!0{32})([\da-f]{32})-[\da-f]{16}-[\da-f]{2}/.exec(header)?.[1];
}

declare const URLSearchParams: new (query: string) => object;

/** The parts of a request in which a caller sends secrets. A Fetch API request's body cannot be read again. */
export function inputOf(request: unknown): unknown[] {
  const url = urlOf(request) ?? '';
  const queryAt = url.indexOf('?');
  const query = queryAt < 0 ? read(request, 'query') : new URLSearchParams(url.slice(queryAt));
  return [read(request, 'headers'), read(request, 'params'), query, read(request, 'body')];
}
