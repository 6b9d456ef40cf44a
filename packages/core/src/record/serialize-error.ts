import { currentWork } from '../wire/request-context.js';
import { attempt, isError, read } from '../values/read.js';
import type { SerializedError } from '../wire/serialized-error.js';
import { Recorder } from './recorder.js';
import type { RedactList } from './redaction.js';

/** Options of `serializeError` and `redact`. Under `requestContext`, they add to the running work's rules and input. */
export interface SerializeOptions {
  /**
   * What to redact besides the built-in keys and patterns. A string is a key, and matches in any spelling, alone or
   * as a key's last words. A regular expression hides what it matches in any text.
   */
  redact?: readonly (string | RegExp)[] | undefined;
  /** What the failing work was given, such as a request's body. Its secrets are hidden wherever the record has them. */
  input?: unknown;
  /** `false` leaves stacks out, which saves most of the cost. */
  stack?: boolean | undefined;
}

function recorderFor(options: SerializeOptions): Recorder {
  return new Recorder(read(options, 'redact') as RedactList | undefined, () => read(options, 'input'));
}

function joinLists(first: RedactList | undefined, second: RedactList | undefined): RedactList | undefined {
  if (first === second || !second) return first;
  return first ? (attempt(() => [...first, ...second]) ?? first) : second;
}

/** A recorder that also knows the rules and the secrets of the running request, message or job. */
function recorderInContext(options: SerializeOptions): Recorder {
  const work = currentWork();
  if (!work) return recorderFor(options);
  const list = joinLists(work.redact, read(options, 'redact') as RedactList | undefined);
  return new Recorder(list, () => [read(options, 'input'), attempt(() => work.input?.())]);
}

/**
 * Turns anything that was thrown into a record that is safe to keep: JSON-safe, at most 64 KiB, and with secrets and
 * the data that libraries copy into errors replaced by `[REDACTED]`. It never throws.
 */
export function serializeError(thrown: unknown, options: SerializeOptions = {}): SerializedError {
  return recorderInContext(options).record(thrown, read(options, 'stack') !== false);
}

/**
 * Returns a copy of any text or value that is safe to log or to send to an error tracker. Secrets and personal data
 * are replaced by `[REDACTED]`, an error becomes its record, and a stack trace keeps its frames. The copy is JSON-safe
 * and has the limits of a record. It never throws, and leaves `value` unchanged.
 *
 * @example
 * redact('Cannot reach postgres://app:hunter2@db/shop'); // 'Cannot reach postgres://[REDACTED]@db/shop'
 * redact({ user: 7, password: 'hunter2' }); // { user: 7, password: '[REDACTED]' }
 */
export function redact(value: string, options?: SerializeOptions): string;
export function redact(value: Error, options?: SerializeOptions): SerializedError;
export function redact(value: unknown, options?: SerializeOptions): unknown;
export function redact(value: unknown, options: SerializeOptions = {}): unknown {
  if (value === undefined) return undefined;
  if (isError(value)) return serializeError(value, options);
  return recorderInContext(options).copy(value, read(options, 'stack') !== false);
}

/** Any value, such as a request's body, under the same redaction and limits. */
export function redactValue(value: unknown, options: SerializeOptions): unknown {
  return recorderFor(options).value(value);
}

/** A request's path, without the values of its sensitive parameters, and without what looks like a token. */
export function redactPath(path: string, parameters: unknown, redact: RedactList | undefined): string {
  return recorderFor({ redact, input: parameters }).path(path, parameters);
}
