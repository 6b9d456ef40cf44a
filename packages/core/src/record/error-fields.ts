import { type BagState, stateOf } from '../bag/state.js';
import { withoutLiterals } from '../libraries/databases/statement.js';
import { isHttpException } from '../libraries/frameworks/nest.js';
import { libraryOf } from '../libraries/libraries.js';
import type { Library } from '../libraries/library.js';
import { attempt, isError, isObject, keysOf, read, readString } from '../values/read.js';
import { LIMITS, type RecordWriter, TRUNCATED } from './record-writer.js';
import { factsOfResponse } from './replies.js';
import { type Field, fieldsOf } from './write-value.js';

/** The fields for which a record has places of its own. */
const STANDARD = /^(name|message|stack|cause|code)$/;
/** An `AppError`'s fields that repeat others, and its headers. */
const APP_ERROR_REPEATS = /^(status|errorCode|publicMessage|expose|headers)$/;
/** Repeated keys are skipped without counting as items, so the walk needs a bound of its own. */
const MAX_ENTRIES_WALKED = 10_000;

const IS_AXIOS_BAG = /* @__PURE__ */ Symbol.for('errs.AxiosExceptionBag');

/** Where a library that errs knows names a part of the database. */
const SCHEMA_KEY = /^(?:(?:schema|table|column|constraint)(?:_name)?|modelName)$/;

/** Tells the writer which of a library's fields name a table, a column or a constraint. */
function keepingNames(writer: RecordWriter, fields: Field[]): Field[] {
  for (const [key, value] of fields)
    if (typeof value === 'string' && SCHEMA_KEY.test(key)) writer.keepName(value);
  return fields;
}

/** The fields that a library's file lists as safe, and the statement that failed. */
function knownFieldsOf(library: Library, error: unknown): Field[] | undefined {
  const facts = library.safeFacts?.(error);
  if (!facts && !library.safeFields) return undefined;
  const fields: Field[] = [];
  for (const key of library.safeFields ?? []) if (key !== 'code') fields.push([key, read(error, key)]);
  fields.push(...Object.entries(facts ?? {}));
  const statement = library.statementKey && readString(error, library.statementKey);
  if (statement) fields.push(['statement', withoutLiterals(statement)]);
  return fields;
}

/** An error's own fields, without those in which libraries keep credentials or the user's data. */
export function loggableFieldsOf(writer: RecordWriter, error: unknown): Field[] {
  if (!isObject(error) || read(error, IS_AXIOS_BAG)) return [];
  // A bag keeps its context apart, so most bags have no field.
  if (stateOf(error) && keysOf(error).length === 0) return [];
  if (attempt(() => Symbol.iterator in error || ArrayBuffer.isView(error))) return [['value', error]];

  const library = libraryOf(error);
  const known = library && knownFieldsOf(library, error);
  if (known) return keepingNames(writer, known);
  const responseFacts = isError(error) ? undefined : factsOfResponse(error);
  if (responseFacts) return responseFacts;

  const isAppError = stateOf(error) !== undefined && read(error, 'publicMessage') !== undefined;
  // The record has no place for a code that is an object, nor for the name of what is no error.
  const hasNoPlace = ([key, value]: Field): boolean =>
    (key === 'code' && isObject(value)) || (key === 'name' && !isError(error));
  const fields = fieldsOf(writer, error).filter((field) => !STANDARD.test(field[0]) || hasNoPlace(field));
  if (!isAppError) return fields;
  // An error from `defineExceptions` has the fields of Nest's exception, and details that are not enumerable.
  if (isHttpException(error)) return [...fields, ['details', read(error, 'details')]];
  return fields.filter(([key]) => !APP_ERROR_REPEATS.test(key));
}

/** A bag's context, oldest first. Where there is too much, the newest is kept. */
export function bagFieldsOf(state: BagState): Field[] {
  const newestFirst = new Map<string, unknown>();
  let entry = state.entries;
  for (let walked = 0; entry && newestFirst.size < LIMITS.items && walked < MAX_ENTRIES_WALKED; walked++) {
    if (!newestFirst.has(entry.key)) newestFirst.set(entry.key, entry.value);
    entry = entry.older;
  }
  const added: Field[] = [...newestFirst].reverse();
  return entry ? [...added, [TRUNCATED, 'more fields']] : added;
}
