// What is known about the secrets of the work that an event or a span belongs to.
import { redact } from '@errs/core';
import { type ObservedFailure, read } from '@errs/core/internal';

export const REDACTED = '[REDACTED]';

export interface Redactor {
  /** A safe copy of any value. */
  readonly redact: (value: unknown) => unknown;
  /** Hides the route parameters that are secret, in a URL without a query. */
  readonly hideParameters?: (url: string) => string;
  /** Whether this is for spans of which no failure is known. Those are many, and the app's own rules are not at hand. */
  readonly isRoutine?: true;
}

export const ROUTINE: Redactor = { redact: (value) => redact(value), isRoutine: true };

export function redactorOf(failure: ObservedFailure): Redactor {
  const { path, response } = failure;
  return {
    redact: (value) => failure.redact(value),
    hideParameters: (url) => (path && response.path ? url.split(response.path).join(path) : url),
  };
}

const MAX_REMEMBERED = 1000;

/** Remembers the results of `compute`. A caller may choose the keys, so the memory is bounded. */
export function remembering<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    let result = results.get(key);
    if (result !== undefined) return result;
    if (results.size >= MAX_REMEMBERED) results.clear();
    result = compute(key);
    results.set(key, result);
    return result;
  };
}

export const isSensitiveKey = remembering((key) => read(redact({ [key]: 'value' }), key) !== 'value');

/** The positions of the segments that are parameters with a sensitive name, as `:token` is in `/reset/:token`. */
const secretSegmentsOf = remembering((route) => {
  const positions: number[] = [];
  for (const [position, segment] of route.split('/').entries()) {
    const name = /^[:[{*]+([\w-]+)/.exec(segment)?.[1];
    if (name && isSensitiveKey(name)) positions.push(position);
  }
  return positions;
});

/** The redactor for a span of this route. A span may end before errs knows of a failure, or belong to a success. */
export function forRoute(redactor: Redactor, route: unknown): Redactor {
  const positions = typeof route === 'string' ? secretSegmentsOf(route) : [];
  if (positions.length === 0) return redactor;

  function hideParameters(url: string): string {
    const [, origin = '', path = ''] = /^((?:[A-Z]+ )?(?:\w+:\/\/[^/]*)?)(.*)/s.exec(url) ?? [];
    if (path === route) return url;
    const segments = path
      .split('/')
      .map((segment, index) => (positions.includes(index) ? REDACTED : segment));
    return origin + segments.join('/');
  }
  return { ...redactor, hideParameters: (url) => hideParameters(redactor.hideParameters?.(url) ?? url) };
}
