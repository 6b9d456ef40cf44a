import { inspect } from 'node:util';
import type { SerializedError } from '@errs/core';
import { read } from '@errs/core/internal';
import { describeError, inline, oneLine } from './describe-error.js';
import { recordIn } from './redacted-error.js';

/** The fields that the text of a log line shows elsewhere than in its list of facts. */
const SHOWN_ELSEWHERE = /^(msg|error|stack|method|path|statusCode|errorCode)$/;

/** The level goes to the logger apart, and an entry has the others of its own. */
const NOT_COPIED: readonly string[] = ['level', 'msg', 'error', 'message', 'stack'];

const IS_PRINTABLE_ENTRY = Symbol.for('errs.printableEntry');

/** Whether a logger's argument is one of errs's own log lines, from any copy of this package. */
export function isPrintableEntry(value: unknown): boolean {
  return read(value, IS_PRINTABLE_ENTRY) === true;
}

/**
 * One log line, in a form for every kind of logger. pino and JSON loggers read its fields, winston its `message`, and Nest's
 * console logger prints it as text.
 */
export class PrintableEntry {
  /** All instances share this descriptor. With a getter of its own, each would get a new hidden class in V8. */
  static readonly #lazyError: PropertyDescriptor & ThisType<PrintableEntry> = {
    enumerable: true,
    get(): SerializedError | undefined {
      return this.#getRecord?.();
    },
  };

  readonly msg: string;
  declare readonly error?: SerializedError;
  readonly #getRecord: (() => SerializedError) | undefined;

  /** @param record - A function is called only if the line is written. */
  constructor(
    summary: string,
    fields: Record<string, unknown>,
    record?: SerializedError | (() => SerializedError),
  ) {
    this.msg = oneLine(summary);
    for (const key of Object.keys(fields)) {
      if (NOT_COPIED.includes(key) || fields[key] === undefined) continue;
      (this as Record<string, unknown>)[key] = fields[key];
    }
    if (typeof record === 'function') {
      this.#getRecord = record;
      Object.defineProperty(this, 'error', PrintableEntry.#lazyError);
    } else if (record) {
      this.error = record;
    }
  }

  get [IS_PRINTABLE_ENTRY](): true {
    return true;
  }

  /** The whole text on one line, without the frames. nest-winston reads it. */
  get message(): string {
    return this.#describe(false);
  }

  /** The error with its frames and causes, for a logger that takes a stack beside the message. */
  get stack(): string | undefined {
    const { error } = this;
    return error && describeError(error, { withFrames: true });
  }

  toString(): string {
    return this.#describe(true);
  }

  #describe(withFrames: boolean): string {
    const facts: string[] = [];
    for (const key of Object.keys(this).filter((name) => !SHOWN_ELSEWHERE.test(name))) {
      const value: unknown = Reflect.get(this, key);
      // The copy of the error that is added for OpenTelemetry is no fact of its own.
      if (recordIn(value)) continue;
      facts.push(`${key}=${typeof value === 'string' && /^[\w.:-]+$/.test(value) ? value : inline(value)}`);
    }
    const { error } = this;
    const withLineBreaks = withFrames && read(this, 'method') === 'PROCESS';
    const parts = [
      this.msg,
      facts.length > 0 && `[${facts.join(' ')}]`,
      error && describeError(error, { withFrames, withLineBreaks, summary: this.msg }),
    ];
    return parts.filter(Boolean).join(' ');
  }

  [inspect.custom](): string {
    return this.toString();
  }
}
