import type { BagState } from '../bag/state.js';
import { recognisingOnce } from '../libraries/libraries.js';
import { attempt, isObject } from '../values/read.js';
import type { SerializedError } from '../wire/serialized-error.js';
import { gatherFromInput } from './gather-values.js';
import { RecordWriter } from './record-writer.js';
import { type Redaction, redactionFor, type RedactList } from './redaction.js';
import { writeError } from './write-error.js';
import { ValueWriter } from './write-value.js';

/** A wildcard's value is a list of segments, and Fastify's schemas turn some values into numbers. */
function textsOf(parameters: unknown): string[] {
  const texts: string[] = [];
  for (const value of isObject(parameters) ? Object.values(parameters) : []) {
    for (const part of Array.isArray(value) ? value : [value]) texts.push(String(part));
  }
  return texts;
}

/** Redacts all that is logged about one piece of work. Its input is searched for secrets once, when first needed. */
export class Recorder {
  private readonly redaction: Redaction;
  private searched: RecordWriter | undefined;

  constructor(
    redact: RedactList | undefined,
    private readonly getInput: () => unknown,
  ) {
    this.redaction = redactionFor(redact);
  }

  /** @param context - Another bag's context, which is added to the record's own. */
  record(thrown: unknown, withStacks: boolean, context?: BagState): SerializedError {
    try {
      return recognisingOnce(() => writeError(this.searchInput().fork(withStacks), thrown, 0, context));
    } catch {
      return { name: 'Error', message: '[Unreadable]' };
    }
  }

  value(value: unknown): unknown {
    return attempt(() => new ValueWriter(this.searchInput().fork(true), writeError).value(value, 0));
  }

  /** A copy of a value of unknown origin. A secret that it holds under a sensitive key is hidden in all of its text. */
  copy(value: unknown, withStacks: boolean): unknown {
    try {
      const writer = this.searchInput().fork(withStacks);
      if (isObject(value)) gatherFromInput(writer, value);
      return recognisingOnce(() => new ValueWriter(writer, writeError, 'unknown').value(value, 0));
    } catch {
      return '[Unreadable]';
    }
  }

  /**
   * A path without what looks like a token, and without the route parameters that hold a secret of the input. The
   * rest of it is not searched for those, or a caller could choose to blank out which route failed.
   */
  path(path: string, parameters: unknown): string {
    const writer = new RecordWriter(this.redaction, false);
    for (const text of attempt(() => textsOf(parameters)) ?? []) {
      if (attempt(() => this.searchInput().holdsKnownValue(text)) !== false) writer.addKnownValue(text);
    }
    return writer.text(path, path.startsWith('/') ? 'foreign' : 'own');
  }

  private searchInput(): RecordWriter {
    if (this.searched) return this.searched;
    const writer = new RecordWriter(this.redaction, false);
    const input = this.getInput();
    if (input !== undefined) gatherFromInput(writer, input);
    return (this.searched = writer);
  }
}
