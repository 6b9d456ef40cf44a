import { toText } from '../../bag/wrap.js';
import { isNonValue } from '../../values/harmless.js';
import { hideQuoted, REDACTED } from '../../values/hide.js';
import { attempt, isObject, keysOf, lookUp, read, readString } from '../../values/read.js';
import type { FaultTable, Library } from '../library.js';
import { firstItemsOf, hasField, headOf } from '../shape.js';
import { tailOf } from './constraint-names.js';
import { withoutValue } from './refused-values.js';

const FAULTS: FaultTable = {
  ValidationError: 'invalid',
  ValidatorError: 'invalid',
  CastError: 'invalid',
  ObjectExpectedError: 'invalid',
  StrictModeError: 'invalid',
  MongooseBulkWriteError: 'invalid',
  DocumentNotFoundError: 'missing',
  VersionError: 'stale',
  MongooseBulkSaveIncompleteError: 'stale',
  MongooseServerSelectionError: 'unavailable',
};

const BASE_NAME = 'MongooseError';
const MAX_VIOLATIONS = 32;

/** The built-in validators' messages, of which these words follow the value. */
const BUILT_IN_REASON =
  /\) (is (?:less|more|before|after|shorter|longer) [a-z ]{1,64} \(.{1,128}\)\.)$|` (is not a valid enum value) for path `[^`]{1,256}`\.$/;

/** Many of its names are common ones. Each is a literal on a prototype, and so is that of their base class. */
function hasMongooseBase(error: unknown): boolean {
  const base = attempt((): unknown => Object.getPrototypeOf(Object.getPrototypeOf(error)));
  return read(base, 'name') === BASE_NAME;
}

/** Whether the value that was refused is missing, `NaN` or the like, so that the message may quote it. */
function refusedNoValue(error: unknown): boolean {
  const value = read(error, 'value');
  return hasField(error, 'value') && !isObject(value) && isNonValue(toText(value));
}

/** One path's error in a `ValidationError`, or a `CastError` alone. */
function describeViolation(error: unknown): string {
  const path = readString(error, 'path') ?? '';
  const kind = readString(error, 'kind') ?? '';
  const message = readString(error, 'message') ?? '';
  const value = read(error, 'value');
  if (read(error, 'name') === 'CastError')
    return `Cast to ${kind} failed at path "${path}"${refusedNoValue(error) ? ` for "${toText(value)}"` : ''}`;
  if (read(error, 'name') === 'ObjectExpectedError') return `Path \`${path}\` must be an object.`;

  const builtIn = BUILT_IN_REASON.exec(tailOf(message));
  if (builtIn) return `Path \`${path}\` ${builtIn[1] ?? `${builtIn[2] ?? ''}.`}`;
  if (/^(Path `[^`]{1,256}` is invalid \(|Validator failed for path )/.test(message))
    return `Path \`${path}\` is invalid.`;
  const clean = withoutValue(message, value);
  return clean.includes(path) ? clean : `${clean} (path \`${path}\`)`;
}

function violationsOf(error: unknown): unknown[] {
  const byPath = read(error, 'name') === 'ValidationError' ? read(error, 'errors') : undefined;
  if (!isObject(byPath)) return [];
  return keysOf(byPath)
    .slice(0, MAX_VIOLATIONS)
    .map((path) => read(byPath, path));
}

function cleanMessage(message: string, error: unknown): string {
  switch (read(error, 'name')) {
    case 'ValidationError': {
      const violations = violationsOf(error);
      // Two failed casts in one text would be read as one long quotation.
      const casts = violations.filter((violation) => read(violation, 'name') === 'CastError');
      const isHarmless = violations.length < MAX_VIOLATIONS && violations.every(refusedNoValue);
      if (isHarmless && casts.length <= 1) return message;
      const reasons = violations.map(describeViolation).join(' ');
      return `${readString(error, '_message') ?? 'Validation failed'}: ${reasons}`;
    }
    case 'ValidatorError':
    case 'CastError':
    case 'ObjectExpectedError':
      return refusedNoValue(error) ? message : describeViolation(error);
    // These two repeat the start of their members' messages.
    case 'MongooseBulkWriteError':
    case 'EachAsyncMultiError':
      return message.replace(/errors: .*/s, 'errors');
    case 'ObjectParameterError':
      return message.replace(/, got ".*"/s, `, got ${REDACTED}`);
    case 'DocumentNotFoundError':
      return message.startsWith('No document found for query ') ? message : hideQuoted(message);
    default:
      return message;
  }
}

/** Mongoose's own errors. */
export const mongoose: Library = {
  recognises: (error) => read(error, 'name') === BASE_NAME || hasMongooseBase(error),
  // A `unique` with a message of its own has the driver's error as its cause.
  unwrap: (error) =>
    read(error, 'name') === BASE_NAME
      ? read(error, 'cause')
      : firstItemsOf(read(error, 'validationErrors'))[0],
  faultOf: (error) =>
    lookUp(FAULTS, read(error, 'name')) ??
    (/buffering timed out after \d+ms$/.test(headOf(error)) ? 'unavailable' : undefined),
  safeFacts(error) {
    const rules = violationsOf(error).map(
      (violation) => `${readString(violation, 'path') ?? ''} (${readString(violation, 'kind') ?? 'invalid'})`,
    );
    return {
      path: read(error, 'path'),
      kind: read(error, 'kind'),
      valueType: read(error, 'valueType'),
      violations: rules.join(', ') || undefined,
    };
  },
  quotations: [
    [/Cast to \S{1,64} failed for value /, ' at path "'],
    [/Path `[^`]{1,256}` (?=\()/, ' is '],
    [/No document found for query /, ' on model "'],
  ],
  cleanMessage,
};
