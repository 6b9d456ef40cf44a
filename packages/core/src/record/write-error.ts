import { framesOf } from '../bag/stack.js';
import { type BagState, stateOf } from '../bag/state.js';
import { messageOf, toText } from '../bag/wrap.js';
import { isPlainError, libraryOf } from '../libraries/libraries.js';
import { layersOf } from '../libraries/layers.js';
import { hasField } from '../libraries/shape.js';
import { attempt, isError, isObject, keysOf, read, readString } from '../values/read.js';
import { isErrorStatus, reasonPhrase } from '../wire/status.js';
import { bagFieldsOf, loggableFieldsOf } from './error-fields.js';
import { type Frames, joinStack, redactFrames } from './frames.js';
import { gatherFromCall, gatherFromError } from './gather-values.js';
import { LIMITS, MARK_BYTES, type RecordWriter, TRUNCATED } from './record-writer.js';
import { reasonsInBody } from './replies.js';
import { CIRCULAR, type Field, ValueWriter } from './write-value.js';
import type { SerializedError } from '../wire/serialized-error.js';

/** One error of a chain of causes. */
interface Link {
  error: unknown;
  record: SerializedError;
  fields: Field[];
}

/** Pays for one error's keys and for the marks it may need. */
const ERROR_OVERHEAD = 192;
const MAX_NAME_BYTES = 256;

const mark = (message: string): SerializedError => ({ name: message, message });

function causeOf(error: unknown): unknown {
  const state = stateOf(error);
  if (state?.inner) return state.loggedCause;
  const library = libraryOf(error);
  const cause = library?.unwrap?.(error) ?? read(error, 'cause');
  // got gives an empty object as the cause of an error response.
  return library?.callOf && isObject(cause) && !isError(cause) && keysOf(cause).length === 0
    ? undefined
    : cause;
}

function membersOf(error: unknown): unknown[] | undefined {
  const members = isError(error) ? read(error, 'errors') : undefined;
  const isAggregate = (): boolean =>
    Array.isArray(members) && (isError(members[0]) || read(error, 'name') === 'AggregateError');
  return members && attempt(isAggregate) ? (members as unknown[]) : undefined;
}

function rawMessageOf(error: unknown): string {
  if (!isObject(error)) return typeof error === 'function' ? '[Function]' : toText(error);
  return messageOf(error) || (readString(error, libraryOf(error)?.messageKey ?? 'message') ?? '');
}

/** Has a foreign message cleaned wherever it turns up, since the errors around it repeat it. */
function cleanForeignMessage(writer: RecordWriter, error: unknown, isRepeatedByBag: boolean): void {
  const library = libraryOf(error);
  if (!library?.cleanMessage && !isRepeatedByBag) return;
  const raw = rawMessageOf(error);
  if (!raw) return;
  const clean = library?.cleanMessage?.(raw, error) ?? raw;
  // A foreign wrapper's message is searched by form in its own right, and a bag's is not.
  writer.replaceEverywhere(raw, isRepeatedByBag ? writer.withoutForms(clean) : clean);
}

/** Learns what the foreign errors of a chain hold and quote, before any text is written. */
function prepareFor(writer: RecordWriter, errors: readonly unknown[]): void {
  for (const error of errors) if (!stateOf(error)) gatherFromError(writer, error);
  let isInBag = false;
  for (const error of errors) {
    if (stateOf(error)) {
      isInBag = true;
      continue;
    }
    // An aggregate borrows its message from its first members.
    const members = membersOf(error);
    for (const index of members ? [0, 1, 2] : []) {
      for (const layer of layersOf(read(members, index)).errors) {
        gatherFromError(writer, layer);
        cleanForeignMessage(writer, layer, isInBag);
      }
    }
    cleanForeignMessage(writer, error, isInBag);
  }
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

/** A name or a code as libraries write them: `ECONNRESET`, `P2002`, `card_declined`, `auth/user-not-found`, `S3Error`. */
const LABEL =
  /^(?:[A-Z][A-Z_]*\d{0,5}(?:_[A-Z\d]+)*|[\dA-Z]{5}|\d{1,6}|[a-z]+(?:[_./-][a-z]+\d?)*|(?:[A-Z]+\d?[a-z]+\d?\.?)+|[a-z]+(?:[A-Z][a-z]+)+|[A-Z][A-Za-z\d]*(?:Error|Exception))$/;
const MAX_LABEL = 64;

const NATIVE_NAME = /^(?:Type|Range|Syntax|Reference)?Error$/;

/** A label is not searched for the request's values, or a caller could choose to blank it out. */
function writeLabel(writer: RecordWriter, label: string, isOurs: boolean): string {
  if (NATIVE_NAME.test(label)) return writer.fit(label, MAX_NAME_BYTES);
  const isLabel = label.length <= MAX_LABEL && (isOurs || LABEL.test(label));
  if (!isLabel) return writer.text(label, 'foreignId', MAX_NAME_BYTES);
  return writer.fit(writer.redaction.hideIn(label), MAX_NAME_BYTES);
}

function writeHeading(writer: RecordWriter, error: unknown): SerializedError {
  const state = stateOf(error);
  const name = isError(error) ? (readString(error, 'name') ?? 'Error') : 'NonError';
  const record: SerializedError = {
    name: writeLabel(writer, name, state !== undefined),
    message: writer.text(rawMessageOf(error), state ? 'own' : 'foreign'),
  };
  const code = codeOf(error);
  if (typeof code === 'string') record.code = writeLabel(writer, code, state?.declared === true);
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  else if (code !== undefined) record.code = code + 0;
  return record;
}

/** The fields that a bag takes over from its cause. They are a foreign error's, and are written as such. */
function inheritedFrom(cause: Link | undefined): Field[] {
  if (!cause || stateOf(cause.error)) return [];
  const fields: Field[] = [['code', codeOf(cause.error)], ...cause.fields];
  return fields.filter(
    ([key, value]) => value !== undefined && !isObject(value) && read(cause.error, key) === value,
  );
}

function writeMember(writer: RecordWriter, member: unknown, depth: number): SerializedError {
  const cut = writer.ancestors.includes(member) ? CIRCULAR : depth > LIMITS.depth && TRUNCATED;
  if (!cut) return writeError(writer, member, depth);
  writer.spend(MARK_BYTES);
  return mark(cut);
}

/** Whether an error has only a name, a message and a stack trace. A hook may have added to it since it was recognised. */
function hasOnlyText(error: unknown): boolean {
  return isObject(error) && isPlainError(error) && keysOf(error).length === 0 && !hasField(error, 'cause');
}

/** Gives the record that `writeError` would, without the steps that have nothing to do. */
function writeOnlyText(writer: RecordWriter, error: unknown): SerializedError {
  writer.spend(ERROR_OVERHEAD);
  const record = writeHeading(writer, error);
  if (writer.withStacks) writeStacks(writer, [{ error, record, fields: [] }]);
  return record;
}

/** @param context - Further context for the outermost error, beside its own. */
export function writeError(
  writer: RecordWriter,
  thrown: unknown,
  depth: number,
  context?: BagState,
): SerializedError {
  if (!context && !writer.isFull && hasOnlyText(thrown)) return writeOnlyText(writer, thrown);
  const { errors, end } = chainOf(writer, thrown);
  prepareFor(writer, errors);

  // In order of worth, so that a huge bag on the outside cannot crowd out the message of the root cause.
  const links = errors.map((error): Link => ({ error, record: writeHeading(writer, error), fields: [] }));
  if (writer.withStacks) writeStacks(writer, links);
  for (const link of links)
    link.fields = writer.isFull ? [[TRUNCATED, '']] : loggableFieldsOf(writer, link.error);

  const outer = writer.ancestors.length;
  for (const [index, link] of links.entries()) {
    const { error, record, fields } = link;
    // A thrown collection is written as a value of its own record, where it is no cycle.
    if (fields[0]?.[1] !== error) writer.ancestors.push(error);
    const next = links[index + 1];
    const state = stateOf(error);
    // A bag's context is already in the record of the bag that it caused.
    if (state && !stateOf(errors[index - 1])?.inner)
      writeBag(writer, record, state, inheritedFrom(next), depth);
    if (context && index === 0) writeBag(writer, record, context, [], depth);
    writeFields(writer, link, depth);
    if (next) record.cause = next.record;
    else if (end) record.cause = mark(end);
    else writeRefusal(writer, link, depth);
  }
  writer.ancestors.length = outer;
  return (links[0] as Link).record;
}

/** Where another service refused an HTTP call, the reason in its response becomes the cause of the client's error. */
function writeRefusal(writer: RecordWriter, { error, record }: Link, depth: number): void {
  const call = libraryOf(error)?.callOf?.(error);
  if (!call || !isErrorStatus(call.status) || writer.isFull) return;
  const reasons = reasonsInBody(call.responseBody);
  if (!reasons) return;
  gatherFromCall(writer, call);
  writer.spend(ERROR_OVERHEAD);

  const { code, message, ...others } = reasons as Record<string, unknown>;
  const refusal: SerializedError = {
    name: 'Response',
    message: writer.text(typeof message === 'string' ? message : reasonPhrase(call.status), 'foreign'),
  };
  const fields: Field[] = Object.entries(others);
  if (typeof code === 'string') refusal.code = writeLabel(writer, code, false);
  else if (code !== undefined) fields.push(['code', code]);
  if (message !== undefined && typeof message !== 'string') fields.push(['message', message]);
  if (fields.length > 0)
    refusal.fields = new ValueWriter(writer, writeError, 'foreign').fields(fields, depth);
  record.cause = refusal;
}

function writeBag(
  writer: RecordWriter,
  record: SerializedError,
  state: BagState,
  inherited: Field[],
  depth: number,
): void {
  const added = bagFieldsOf(state);
  for (const [key] of added) if (key.length <= MAX_LABEL && LABEL.test(key)) writer.keepName(key);
  if (added.length > 0)
    record.bag = { ...record.bag, ...new ValueWriter(writer, writeError).fields(added, depth) };

  const room = Math.max(0, LIMITS.items - added.length);
  const taken = inherited.filter(([key]) => !added.some(([addedKey]) => addedKey === key)).slice(0, room);
  if (taken.length === 0) return;
  record.bag = { ...record.bag, ...new ValueWriter(writer, writeError, 'foreign').fields(taken, depth) };
}

function writeFields(writer: RecordWriter, { error, record, fields }: Link, depth: number): void {
  const values = new ValueWriter(writer, writeError, stateOf(error) ? 'own' : 'foreign');
  const members = membersOf(error);
  const own = fields.filter(([key, value]) => value !== undefined && !(members && key === 'errors'));
  // The key of a thrown collection is errs's own, and says nothing about what it holds.
  if (own[0]?.[1] === error && own[0]?.[0] === 'value')
    record.fields = { value: values.value(error, depth + 1) };
  else if (own.length > 0) record.fields = values.fields(own, depth);
  if (members)
    record.errors = values.items(
      members,
      (member) => writeMember(writer, member, depth + 1),
      mark(TRUNCATED),
    );
}

/** Each stack is rebuilt from the redacted message, since the original repeats the raw one. */
function writeStacks(writer: RecordWriter, links: readonly Link[]): void {
  let source: unknown;
  let frames: Frames = { text: '', bytes: 0 };
  for (const { error, record } of links) {
    if (!isError(error)) continue;
    const state = stateOf(error);
    const ownSource = state ? state.frameSource : error;
    if (ownSource !== source) frames = redactFrames(writer, writer.isFull ? '' : framesOf(error));
    source = ownSource;
    record.stack = joinStack(writer, `${record.name}: ${record.message}`, frames);
  }
}
