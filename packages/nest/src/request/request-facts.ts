import { read, readString, withoutQuery } from '@errs/core/internal';

/** The path as the caller sent it: routers rewrite `url` while they descend. */
export function pathOf(request: unknown): string | undefined {
  const url = readString(request, 'originalUrl') ?? readString(request, 'url');
  return url && withoutQuery(url);
}

/** The id of the user that Passport, or a guard like it, has put on the request. */
export function userIdOf(request: unknown): string | number | undefined {
  const user = read(request, 'user') ?? read(read(request, 'raw'), 'user');
  const id = read(user, 'id') ?? read(user, 'sub') ?? read(user, 'userId');
  if (typeof id === 'string' || typeof id === 'bigint') return String(id).slice(0, 256);
  return typeof id === 'number' ? id : undefined;
}

/** The trace id in a W3C `traceparent` header. */
export function traceIdOf(request: unknown): string | undefined {
  const header = readString(read(request, 'headers'), 'traceparent');
  return header && /^(?!ff)[\da-f]{2}-(?!0{32})([\da-f]{32})-[\da-f]{16}-[\da-f]{2}/.exec(header)?.[1];
}
