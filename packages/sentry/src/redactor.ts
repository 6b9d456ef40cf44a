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

/** A redactor that hides the secrets in `input`, besides doing what `base` does. */
export function redactorKnowing(input: unknown, base: Redactor | undefined): Redactor {
  // A routine redactor has only the built-in rules, which are applied here anyway.
  const first = base?.isRoutine ? undefined : base;
  return { ...base, redact: (value) => redact(first ? first.redact(value) : value, { input }) };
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
