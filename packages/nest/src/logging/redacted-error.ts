import { inspect } from 'node:util';
import type { SerializedError } from '@errs/core';
import { isError, read } from '@errs/core/internal';
import { describeError } from './describe-error.js';

const RECORD = Symbol.for('errs.record');

/**
 * An error's record in the shape of an `Error`. Loggers test for `instanceof Error` to decide where the message and
 * the stack trace go, so they write this where they would have written the original.
 */
export class RedactedError extends Error {
  declare private readonly [RECORD]: SerializedError;

  constructor(record: SerializedError) {
    const { name, message, stack, ...context } = record;
    super(message);
    Object.assign(this, context);
    Object.defineProperties(this, {
      [RECORD]: { value: record },
      name: { value: name, writable: true },
      // pino writes the name of an error's constructor as its `type`.
      constructor: { value: { name } },
    });
    // The context stands in the stack trace too, because some loggers drop every field that is an object.
    const { cause, errors, ...own } = record;
    this.stack = describeError(own, { withFrames: true, withLineBreaks: true });
  }

  toJSON(): SerializedError {
    return this[RECORD];
  }

  override toString(): string {
    return describeError(this[RECORD], { withFrames: true, withLineBreaks: true });
  }

  [inspect.custom](): string {
    return this.toString();
  }
}

/** The record in a `RedactedError` from any copy of this package, and `undefined` for any other value. */
export function recordIn(value: unknown): SerializedError | undefined {
  return read(value, RECORD) as SerializedError | undefined;
}

/** Whether this is an object literal, from any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether this is an error, and not merely an object literal that has a `message` and a `stack` among its fields. */
export function isErrorInstance(value: unknown): value is Error {
  return isError(value) && !isPlainObject(value);
}
