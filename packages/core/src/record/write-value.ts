import { libraryOf } from '../libraries/libraries.js';
import { REDACTED } from '../values/hide.js';
import { attempt, classNameOf, isError, put, read, tagOf } from '../values/read.js';
import { holdsInput, isPlainObject, isStream } from './foreign-fields.js';
import { writeStackText } from './frames.js';
import { LIMITS, MARK_BYTES, type Origin, type RecordWriter, TRUNCATED } from './record-writer.js';
import { factsOfResponse, holdsReplyBody, reasonsInBody } from './replies.js';
import { isSensitiveField } from './sensitive-keys.js';

export type WriteError = (writer: RecordWriter, error: unknown, depth: number) => unknown;

export const CIRCULAR = '[Circular]';
const UNREADABLE = '[Unreadable]';
const MAX_KEY_BYTES = 256;
const HUGE_OBJECT = 10_000;
const MAX_HUGE_OBJECTS = 2;
const MAX_BIGINT = 10n ** 1000n;

/**
 * Where a value is from. The app added an `own` value to a bag on purpose. An `unknown` one was passed to `redact`,
 * so its text is searched like a library's. A `foreign` one is a field of a library's error.
 */
type Source = 'own' | 'unknown' | 'foreign';

export type Field = readonly [key: string, value: unknown];

/** An object's fields, one more than the limit at most. JavaScript cannot list only some of an object's keys. */
export function fieldsOf(writer: RecordWriter, source: object): Field[] {
  if (writer.hugeObjects >= MAX_HUGE_OBJECTS) return [[TRUNCATED, 'fields not listed']];
  const keys = attempt(() => Object.keys(source)) ?? [];
  if (keys.length > HUGE_OBJECT) writer.hugeObjects++;
  return keys.slice(0, LIMITS.items + 1).map((key) => {
    try {
      return [key, Reflect.get(source, key)];
    } catch {
      return [key, UNREADABLE];
    }
  });
}

function firstOf<T>(items: Iterable<T>): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) > LIMITS.items) break;
  return first;
}

/** Numbers under these keys are never hidden, or a caller could blank out a status by sending it as a PIN. */
const CODE_KEY = /^(?:status|statusCode|code|errno)$/;
const ID_KEY = /(?:^id|Id|ID|[_-]id)(?:-2)?$/;

/**
 * Writes any value as redacted, bounded, JSON-safe data. Errors inside it go to `writeError`. In a foreign error's
 * fields, it also names instances, withholds the input and searches text by form.
 */
export class ValueWriter {
  constructor(
    private readonly writer: RecordWriter,
    private readonly writeError: WriteError,
    private readonly source: Source = 'own',
  ) {}

  /** @param key - The key that the value, or the list that holds it, stands under. */
  value(value: unknown, depth: number, key = ''): unknown {
    const { writer } = this;
    if (typeof value === 'string') return this.text(value, key);
    const isNumeric = typeof value === 'number' || typeof value === 'bigint';
    if (isNumeric && writer.isKnownValue(value) && !CODE_KEY.test(key)) return writer.fit(REDACTED);
    if (typeof value === 'symbol') return writer.text(value.toString());
    if (typeof value === 'function') return writer.fit('[Function]');
    if (typeof value === 'bigint')
      return writer.fit(value < MAX_BIGINT && -value < MAX_BIGINT ? `${value}n` : TRUNCATED);
    if (typeof value === 'number' && !Number.isFinite(value)) return writer.fit(String(value));
    if (typeof value !== 'object' || value === null) {
      const scalar = (value === 0 ? 0 : (value ?? null)) as number | boolean | null;
      writer.spend(String(scalar).length + 1);
      return scalar;
    }

    if (writer.ancestors.includes(value)) return writer.fit(CIRCULAR);
    if (depth > LIMITS.depth) return writer.fit(TRUNCATED);
    if (isError(value)) return this.writeError(writer, value, depth);
    const outer = writer.ancestors.push(value) - 1;
    try {
      return this.object(value, depth, key);
    } catch {
      return writer.fit(UNREADABLE);
    } finally {
      writer.ancestors.length = outer;
    }
  }

  fields(fields: readonly Field[], depth: number, parentKey = ''): Record<string, unknown> {
    const { writer } = this;
    const written: Record<string, unknown> = {};
    writer.spend(3);
    for (const [index, [key, value]] of fields.entries()) {
      if (index >= LIMITS.items || writer.isFull) {
        written[TRUNCATED] = writer.fit('more fields');
        break;
      }
      writer.spend(1);
      if (value === undefined) continue;
      const shown = this.shownOf([key, value], fields, parentKey);
      put(
        written,
        writer.text(key, this.originOf(''), MAX_KEY_BYTES),
        shown === undefined ? writer.fit(REDACTED) : this.value(shown, depth + 1, key),
      );
    }
    return written;
  }

  items<T>(items: ArrayLike<unknown>, write: (item: unknown, index: number) => T, cutMark: T): T[] {
    const written: T[] = [];
    this.writer.spend(3);
    for (let index = 0; index < items.length; index++) {
      if (index >= LIMITS.items || this.writer.isFull) {
        this.writer.spend(MARK_BYTES);
        written.push(cutMark);
        break;
      }
      written.push(write(read(items, index), index));
    }
    return written;
  }

  /** What may be written of a field: all of it, a response's reasons, or nothing. */
  private shownOf(field: Field, siblings: readonly Field[], parentKey: string): unknown {
    const [key, value] = field;
    if (isSensitiveField(field, siblings, this.writer.isSensitive)) return undefined;
    if (this.source !== 'foreign' || !holdsInput(field, siblings, parentKey)) return value;
    return holdsReplyBody(key, siblings) ? reasonsInBody(value) : undefined;
  }

  private originOf(key: string): Origin {
    if (this.source === 'own') return 'own';
    return ID_KEY.test(key) ? 'foreignId' : 'foreign';
  }

  private text(text: string, key: string): string {
    const stack = this.source === 'own' ? undefined : writeStackText(this.writer, text);
    return stack ?? this.writer.text(text, this.originOf(key));
  }

  /** An entity, a client or a model holds whatever it was given, under keys that errs cannot know. */
  private instance(value: object, depth: number): unknown {
    const facts = libraryOf(value)?.safeFacts?.(value);
    return facts
      ? this.fields(Object.entries(facts), depth)
      : this.writer.text(`[${classNameOf(value) || 'Object'}]`, 'own', MAX_KEY_BYTES);
  }

  private list(items: ArrayLike<unknown>, depth: number): unknown[] {
    // Headers often come as [name, value] pairs, or as Node's flat rawHeaders.
    const isSecret = (index: number): boolean => {
      const name = index % 2 === 1 && items.length % 2 === 0 ? read(items, index - 1) : undefined;
      return (
        typeof name === 'string' && name.length < 64 && !name.includes(' ') && this.writer.isSensitive(name)
      );
    };
    const write = (item: unknown, index: number): unknown =>
      this.value(isSecret(index) ? REDACTED : item, depth + 1);
    return this.items(items, write, TRUNCATED);
  }

  private object(value: object, depth: number, key: string): unknown {
    if (Array.isArray(value)) return this.list(value, depth);
    const tag = tagOf(value) ?? 'Object';
    if (ArrayBuffer.isView(value) || tag.endsWith('ArrayBuffer')) {
      return this.writer.text(`[${tag}: ${(value as ArrayBuffer).byteLength} bytes]`);
    }
    switch (tag) {
      case 'Set':
        return this.list(firstOf(value as Set<unknown>), depth);
      case 'Map':
      case 'Headers':
      case 'URLSearchParams':
      case 'FormData': {
        const pairs = firstOf(value as Iterable<[unknown, unknown]>);
        const byName = pairs.every((pair): pair is [string, unknown] => typeof pair[0] === 'string');
        return byName ? this.fields(pairs, depth, key) : this.list(pairs, depth);
      }
      case 'String':
      case 'Number':
      case 'Boolean':
      case 'RegExp':
        return this.writer.text((value as RegExp).toString(), this.originOf(''));
    }
    const facts = this.source === 'foreign' ? factsOfResponse(value) : undefined;
    if (facts) return this.fields(facts, depth);
    if (isStream(value)) return this.writer.fit('[Stream]');
    const isInstance = this.source === 'foreign' && tag !== 'Date' && tag !== 'URL' && !isPlainObject(value);
    if (isInstance) return this.instance(value, depth);

    const toJSON = read(value, 'toJSON');
    const json: unknown = typeof toJSON === 'function' ? Reflect.apply(toJSON, value, []) : value;
    return json === value
      ? this.fields(fieldsOf(this.writer, value), depth, key)
      : this.value(json, depth + 1, key);
  }
}
