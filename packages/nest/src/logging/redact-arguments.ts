// Decides whether a call of a logger is about a failure, and if so makes its arguments safe.
import { redact, type SerializeOptions, serializeError } from '@errs/core';
import { attempt, isObject, readString } from '@errs/core/internal';
import { rulesOfRunningApps } from './app-rules.js';
import { isPrintableEntry } from './printable-entry.js';
import { isErrorInstance, isPlainObject, recordIn, RedactedError } from './redacted-error.js';

/** A frame starts a line. In an error that went through `JSON.stringify`, the line break is escaped. */
const FRAME = /(?:\n|\\n) {4,32}at /;

/** pino's serializers need the objects under these keys as they are. */
const KEYS_OF_PINO = new Set(['req', 'res']);

/** No stack trace with a secret in it is shorter than this, and a line's context nearly always is. */
const SHORTEST_STACK_TRACE = 24;

/** Every line of plain text passes through here, so the cheap tests come before the expression. */
function isStackTrace(value: unknown): value is string {
  if (typeof value !== 'string' || value.length < SHORTEST_STACK_TRACE) return false;
  return (value.includes('\n') || value.includes('\\')) && FRAME.test(value);
}

/** Whether this is the usual call of Nest's `Logger`, a text and a context, with no stack trace in either. */
export function isPlainText(args: readonly unknown[]): boolean {
  const message = args[0];
  const context = args[1];
  if (args.length !== 2 || typeof message !== 'string' || typeof context !== 'string') return false;
  return !isStackTrace(message) && !isStackTrace(context);
}

function contentsOf(container: object): Iterable<unknown> {
  if (Array.isArray(container) || container instanceof Set || container instanceof Map)
    return container.values();
  if (ArrayBuffer.isView(container)) return [];
  const values: unknown[] = Object.values(container);
  // A class instance, such as a request, may lead to every object in the app, so only its own errors count.
  return isPlainObject(container) ? values : values.filter(isErrorInstance);
}

/** Whether this object is an error, or holds an error or a stack trace at any depth. */
function holdsFailure(root: object): boolean {
  const objects = new Set([root]);
  for (const object of objects) {
    if (isErrorInstance(object)) return true;
    for (const value of contentsOf(object)) {
      if (isStackTrace(value)) return true;
      if (isObject(value)) objects.add(value);
    }
  }
  return false;
}

function isAboutFailure(args: readonly unknown[]): boolean {
  for (const argument of args) {
    if (isStackTrace(argument)) return !isPrintableEntry(args[0]);
    if (!isObject(argument)) continue;
    // errs's own log line is redacted already.
    if (isPrintableEntry(argument)) return false;
    // An object that cannot be searched, because a getter throws, may hold anything.
    if (attempt(() => holdsFailure(argument)) !== false) return true;
  }
  return false;
}

/** Redacts the arguments of one call. */
class CallRedactor {
  private readonly rules: SerializeOptions = rulesOfRunningApps();
  private readonly errors = new Map<unknown, RedactedError>();

  constructor(args: readonly unknown[]) {
    for (const argument of args) {
      const candidates = attempt(() => (isPlainObject(argument) ? Object.values(argument) : [argument]));
      for (const error of attempt(() => candidates?.filter(isErrorInstance)) ?? [])
        this.errors.set(error, new RedactedError(recordIn(error) ?? serializeError(error, this.rules)));
    }
  }

  argument(value: unknown): unknown {
    if (typeof value === 'string') return redact(this.withSafeMessages(value), this.rules);
    if (!isObject(value)) return value;
    const copy =
      this.errors.get(value) ?? attempt(() => (isPlainObject(value) ? this.fields(value) : undefined));
    return copy ?? redact(value, this.rules);
  }

  /** An error among the fields stays an `Error`, as pino's `{ err }` needs. The other fields are redacted together. */
  private fields(source: Record<string, unknown>): object {
    const apart: [string, unknown][] = [];
    const together: [string, unknown][] = [];
    for (const [key, value] of Object.entries(source)) {
      if (KEYS_OF_PINO.has(key) && isObject(value) && !isPlainObject(value) && !this.errors.has(value))
        apart.push([key, value]);
      // With a `stack` beside its `message`, `redact` would take the whole object for an error.
      else if (this.errors.has(value) || key === 'stack') apart.push([key, this.argument(value)]);
      else together.push([key, typeof value === 'string' ? this.withSafeMessages(value) : value]);
    }
    return { ...(redact(Object.fromEntries(together), this.rules) as object), ...Object.fromEntries(apart) };
  }

  /** Text such as `Saving failed: ${error.message}` may quote values that only the error itself marks as private. */
  private withSafeMessages(text: string): string {
    let safe = text;
    for (const [error, { message }] of this.errors) {
      const raw = readString(error, 'message');
      if (raw && raw !== message) safe = safe.replaceAll(raw, () => message);
    }
    return safe;
  }
}

/** If the arguments hold an error or a stack trace, a redacted copy of all of them. Otherwise the same arguments. */
export function redactArguments(args: unknown[]): unknown[] {
  if (!isAboutFailure(args)) return args;
  const redactor = new CallRedactor(args);
  return args.map((argument) => redactor.argument(argument));
}
