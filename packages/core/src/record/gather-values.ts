// Finds the values that must not stand in a record, before any of it is written.
import { stateOf } from '../bag/state.js';
import type { Call } from '../libraries/library.js';
import { attempt, isError, isObject, read, tagOf } from '../values/read.js';
import {
  describesRule,
  explainsFailure,
  holdsInput,
  isStream,
  mayBeJson,
  namesWhatWasCalled,
  textOf,
} from './foreign-fields.js';
import type { RecordWriter } from './record-writer.js';
import { isSensitiveField, QUERY_KEY } from './sensitive-keys.js';
import { type Field, fieldsOf } from './write-value.js';

/** How many values are looked at. The walk goes level by level, so what lies near the top is always found. */
const MAX_INPUT_VALUES = 50_000;
const MAX_ERROR_VALUES = 2000;
/** Text that only starts like JSON costs an exception. */
const MAX_JSON_FAILURES = 32;

declare const URLSearchParams: new (query: string) => object;

/**
 * Why a value must be hidden. A `secret` stands under a sensitive key. An `input` is in a field that by convention holds
 * a call's input, and what was `sent` is the body or the query of a call through a known HTTP client.
 */
type Reason = 'secret' | 'input' | 'sent' | undefined;

/** A form or a query as text. */
const URL_ENCODED = /^\??[\w.%[\]-]{1,128}=\S*$/;
/** A count or a status. As a call's input it tells nothing about a person, and it often explains the failure. */
const SMALL_NUMBER = /^-?\d{1,3}$/;

interface Step {
  value: unknown;
  key: string;
  reason: Reason;
}

interface Walk {
  budget: number;
  /** The fields of a plain object or an instance. */
  list(source: object, most: number): Field[];
  /** Whether fields that hold a call's input count too. */
  findsInput: boolean;
}

/** The text of a raw body, which a webhook's route often keeps as bytes. */
function jsonTextIn(value: unknown): string | undefined {
  const text = textOf(value);
  return mayBeJson(text) ? text : undefined;
}

function isCollection(source: object): source is Map<unknown, unknown> {
  if (Array.isArray(source)) return true;
  const isIterable = Symbol.iterator in source;
  return isIterable && /^(Set|Map|Headers|URLSearchParams|FormData)$/.test(tagOf(source) ?? '');
}

function itemsOf(collection: Map<unknown, unknown>, most: number): Field[] {
  const items: Field[] = [];
  for (const [key, value] of collection.entries()) {
    if (items.length >= most) break;
    items.push([typeof key === 'string' ? key : '', value]);
  }
  return items;
}

function childrenOf(source: object, walk: Walk): Field[] {
  // One vast list or object leaves half of the budget to the others.
  const most = Math.ceil(walk.budget / 2);
  try {
    if (Object.getPrototypeOf(source) === Object.prototype) return walk.list(source, most);
    if (isCollection(source)) return itemsOf(source, most);
    const isOpaque = ArrayBuffer.isView(source) || stateOf(source) || isStream(source);
    return isOpaque ? [] : walk.list(source, most);
  } catch {
    return [];
  }
}

function reasonFor(field: Field, siblings: Field[], parent: Step, writer: RecordWriter, walk: Walk): Reason {
  const [key, value] = field;
  // Validators list their errors by field. The one under `password` is about the secret, and is searched in turn.
  if (walk.findsInput && isError(value)) return undefined;
  if (parent.reason === 'secret') return 'secret';
  if (key !== '' && isSensitiveField(field, siblings, writer.isSensitive)) return 'secret';
  if (QUERY_KEY.test(key) && tagOf(parent.value) === 'URLSearchParams') return 'secret';
  if (parent.reason === 'sent') return namesWhatWasCalled(field) ? undefined : 'sent';
  if (parent.reason === 'input') return explainsFailure(field) ? undefined : 'input';
  // An assertion's message is useless without the state that it found, such as `pending`.
  if (key === 'actual' && typeof value === 'string' && /^[a-z_]{1,16}$/.test(value)) return undefined;
  if (!walk.findsInput || describesRule(field, siblings)) return undefined;
  return holdsInput(field, siblings, parent.key) ? 'input' : undefined;
}

function noteText(writer: RecordWriter, value: unknown, reason: Reason): void {
  const isText = typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
  if (!isText || !reason) return;
  const text = String(value);
  if (reason === 'secret' || !SMALL_NUMBER.test(text)) writer.addKnownValue(text);
}

function gather(writer: RecordWriter, root: unknown, walk: Walk, rootReason?: Reason): void {
  const seen = new Set<unknown>();
  let jsonFailures = 0;
  const steps: Step[] = [{ value: root, key: '', reason: rootReason }];
  for (const step of steps) {
    if (walk.budget <= 0) return;
    const json = jsonFailures < MAX_JSON_FAILURES ? jsonTextIn(step.value) : undefined;
    const source = json === undefined ? step.value : attempt((): unknown => JSON.parse(json));
    if (json !== undefined && source === undefined) jsonFailures++;
    if (!isObject(source) || seen.has(source)) continue;
    seen.add(source);

    const children = childrenOf(source, walk);
    walk.budget -= children.length;
    for (const child of children) {
      const [key, held] = child;
      if (held === undefined) continue;
      const reason = reasonFor(child, children, step, writer, walk);
      noteText(writer, held, reason);
      if (isObject(held) || mayBeJson(held)) steps.push({ key, value: held, reason });
    }
  }
}

function listInput(source: object, most: number): Field[] {
  const fields: Field[] = [];
  for (const key of Object.keys(source)) {
    if (fields.length >= most) break;
    fields.push([key, read(source, key)]);
  }
  return fields;
}

/** Notes what a request, a message or a job holds under sensitive keys. */
export function gatherFromInput(writer: RecordWriter, input: unknown): void {
  gather(writer, input, { budget: MAX_INPUT_VALUES, list: listInput, findsInput: false });
}

/** Notes what a foreign error holds under sensitive keys, and in the fields that hold a call's input. */
export function gatherFromError(writer: RecordWriter, error: unknown): void {
  if (!isObject(error) || writer.errorValuesSeen >= MAX_ERROR_VALUES) return;
  const budget = MAX_ERROR_VALUES - writer.errorValuesSeen;
  const walk: Walk = { budget, list: (source) => fieldsOf(writer, source), findsInput: true };
  gather(writer, error, walk);
  writer.errorValuesSeen += budget - walk.budget;
}

function parsedIfUrlEncoded(data: unknown): unknown {
  const text = textOf(data);
  return text !== undefined && URL_ENCODED.test(text) ? new URLSearchParams(text) : data;
}

/** Notes what a failed HTTP call sent, since the other service's reason may repeat any of it. */
export function gatherFromCall(writer: RecordWriter, { data, headers }: Call): void {
  const walk: Walk = { budget: MAX_ERROR_VALUES, list: listInput, findsInput: false };
  gather(writer, headers, walk);
  gather(writer, data.map(parsedIfUrlEncoded), walk, 'sent');
}
