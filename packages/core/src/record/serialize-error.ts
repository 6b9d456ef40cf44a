import { framesOf } from '../bag/stack.js';
import { stateOf } from '../bag/state.js';
import { messageOf, toText } from '../bag/wrap.js';
import { driverOf } from '../mapping/databases/drivers.js';
import { attempt, isError, isObject, read, readString } from '../values/read.js';
import { bagFieldsOf, loggableFieldsOf } from './error-fields.js';
import { LIMITS, RecordWriter, TRUNCATED } from './record-writer.js';
import { CIRCULAR, type Field, ValueWriter } from './write-value.js';

/** An error as plain, redacted, JSON-safe data. */
export interface SerializedError {
  /** `NonError` for a thrown value that is no error. */
  name: string;
  message: string;
  /** An `AppError`'s `errorCode`, or another error's `code`. */
  code?: string | number;
  stack?: string;
  /** The context of an `ExceptionBag`. */
  bag?: Record<string, unknown>;
  /** The error's other own fields. */
  fields?: Record<string, unknown>;
  cause?: SerializedError;
  /** The errors of an aggregate. */
  errors?: SerializedError[];
}

export interface SerializeOptions {
  /** Keys to redact besides the built-in ones. Each matches in any spelling, alone or as a key's last words. */
  redact?: readonly string[] | undefined;
  /** `false` leaves stacks out, which saves most of the cost. */
  stack?: boolean | undefined;
}

/** Pays for one error's keys and for the marks it may need. */
const ERROR_OVERHEAD = 192;
const MAX_NAME_BYTES = 256;

const mark = (message: string): SerializedError => ({ name: message, message });

function causeOf(error: unknown): unknown {
  const cause = driverOf(error)?.unwrap?.(error) ?? read(error, 'cause');
  // A bag that had no cause becomes the cause of its wrapper, whose record says all there is to say about it.
  const isOwnCopy = stateOf(error)?.inner && stateOf(cause) && read(cause, 'name') === read(error, 'name');
  return isOwnCopy && readString(error, 'message')?.endsWith(messageOf(cause).slice(-256))
    ? undefined
    : cause;
}

/** An error and its causes, and the mark that ends the chain if it was cut. */
function chainOf(writer: RecordWriter, thrown: unknown): { errors: unknown[]; end?: string } {
  const errors: unknown[] = [];
  for (let error = thrown; ;) {
    errors.push(error);
    writer.spend(ERROR_OVERHEAD);
    error = causeOf(error);
    if (error === undefined || error === null) return { errors };
    if (errors.includes(error) || writer.ancestors.includes(error)) return { errors, end: CIRCULAR };
    if (errors.length > LIMITS.causes || writer.isFull) return { errors, end: TRUNCATED };
  }
}

function codeOf(error: unknown): string | number | undefined {
  const code = readString(error, 'errorCode') ?? read(error, 'code');
  return typeof code === 'string' || Number.isSafeInteger(code) ? (code as string | number) : undefined;
}

function writeHeading(writer: RecordWriter, error: unknown): SerializedError {
  const name = isError(error) ? (readString(error, 'name') ?? 'Error') : 'NonError';
  const message = isObject(error)
    ? messageOf(error)
    : typeof error === 'function'
      ? '[Function]'
      : toText(error);
  const record: SerializedError = { name: writer.text(name, MAX_NAME_BYTES), message: writer.text(message) };
  const code = codeOf(error);
  if (code !== undefined)
    record.code = typeof code === 'string' ? writer.text(code, MAX_NAME_BYTES) : code + 0;
  return record;
}

function writeError(writer: RecordWriter, thrown: unknown, depth: number): SerializedError {
  const values = new ValueWriter(writer, writeError);
  const { errors, end } = chainOf(writer, thrown);
  for (const error of errors) {
    const driver = driverOf(error);
    const message = readString(error, 'message');
    if (driver?.cleanMessage && message)
      writer.replaceEverywhere(message, driver.cleanMessage(message, error));
  }

  // In order of worth, so that a huge bag on the outside cannot crowd out the message of the root cause.
  const links = errors.map((error) => ({
    error,
    record: writeHeading(writer, error),
    fields: [] as Field[],
  }));
  if (writer.withStacks) writeStacks(writer, links);
  for (const link of links)
    link.fields = writer.isFull ? [[TRUNCATED, '']] : loggableFieldsOf(writer, link.error);

  const outer = writer.ancestors.length;
  for (const [index, { error, record, fields }] of links.entries()) {
    // A thrown collection is written as a value of its own record, where it is no cycle.
    if (fields[0]?.[1] !== error) writer.ancestors.push(error);
    const next = links[index + 1];
    const state = stateOf(error);
    if (state) {
      const inherited: Field[] =
        next && !stateOf(next.error) ? [['code', codeOf(next.error)], ...next.fields] : [];
      const bag = bagFieldsOf(state, inherited);
      if (bag.some(([, value]) => value !== undefined)) record.bag = values.fields(bag, depth);
    }

    const members = isError(error) ? read(error, 'errors') : undefined;
    const isAggregate = attempt(
      () => Array.isArray(members) && (isError(members[0]) || record.name === 'AggregateError'),
    );
    const own = fields.filter(([key, value]) => value !== undefined && !(isAggregate && key === 'errors'));
    if (own.length > 0) record.fields = values.fields(own, depth);
    if (isAggregate) {
      const writeMember = (member: unknown): SerializedError => {
        const cut = writer.ancestors.includes(member)
          ? CIRCULAR
          : depth >= LIMITS.depth
            ? TRUNCATED
            : undefined;
        if (cut) writer.spend(48);
        return cut ? mark(cut) : writeError(writer, member, depth + 1);
      };
      record.errors = values.items(members as unknown[], writeMember, mark(TRUNCATED));
    }
    if (next) record.cause = next.record;
    else if (end) record.cause = mark(end);
  }
  writer.ancestors.length = outer;
  return (links[0] as (typeof links)[number]).record;
}

/** Each stack is rebuilt from the redacted message, since the original repeats the raw one. */
function writeStacks(
  writer: RecordWriter,
  links: readonly { error: unknown; record: SerializedError }[],
): void {
  let source: unknown;
  let frames = '';
  for (const { error, record } of links) {
    if (!isError(error)) continue;
    const state = stateOf(error);
    const ownSource = state ? state.frameSource : error;
    if (ownSource !== source) frames = writer.isFull ? '' : writer.redact(framesOf(error));
    source = ownSource;
    // A very long message would leave no room for the frames.
    const message = record.message.length > 2048 ? record.message.slice(0, 2048) + TRUNCATED : record.message;
    record.stack = writer.fit(`${record.name}: ${message}${frames}`);
  }
}

function createWriter(options: SerializeOptions): RecordWriter {
  const redact = attempt(() => options.redact?.filter((key) => typeof key === 'string'));
  return new RecordWriter(redact ?? [], read(options, 'stack') !== false);
}

/**
 * Turns anything that was thrown into a record that is safe to keep: JSON-safe, at most 64 KiB, and with secrets and
 * the values that database drivers copy into errors replaced by `[REDACTED]`. It never throws.
 */
export function serializeError(thrown: unknown, options: SerializeOptions = {}): SerializedError {
  return (
    attempt(() => writeError(createWriter(options), thrown, 0)) ?? { name: 'Error', message: '[Unreadable]' }
  );
}

/** Any value, such as a request's body, under the same redaction and limits. */
export function redactValue(value: unknown, options: SerializeOptions): unknown {
  return attempt(() => new ValueWriter(createWriter(options), writeError).value(value, 0));
}
