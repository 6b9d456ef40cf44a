// The body of an error in each of errs's formats.
import { defaultCode, reasonPhrase } from '@errs/core/internal';
import type { Place } from './components.js';
import { fromExample, sampleOf, type Schema } from './json-schema.js';
import type { KnownError } from './known-errors.js';

export type BodyFormat = 'json' | 'problem' | 'nest';

/** One kind of body that a response may have. */
export interface Body {
  /** Its name among the document's components. */
  readonly name: string;
  readonly mediaType: string;
  readonly schema: Schema;
  readonly example?: { readonly key: string; readonly summary: string; readonly value: object };
  /** Whether it always has an `errorCode` that tells it apart from every other body. */
  readonly isDistinct: boolean;
}

const STRING: Schema = { type: 'string' };
const INTEGER: Schema = { type: 'integer' };
const LINES: Schema = { oneOf: [STRING, { type: 'array', items: STRING }] };
const LIMIT: Schema = { oneOf: [{ type: 'number' }, STRING] };
const TIMESTAMP: Schema = { type: 'string', format: 'date-time' };
const RETRY_AFTER: Schema = { type: 'integer', description: 'Seconds to wait before trying again' };

const FIELD_ERROR: Schema = {
  type: 'object',
  required: ['field', 'message'],
  properties: {
    field: { type: 'string', description: 'The path of the input, as in items.0.email' },
    message: STRING,
    code: { type: 'string', description: "The validator's name for the rule that failed" },
    params: {
      type: 'object',
      description: "The rule's parameters",
      properties: {
        min: LIMIT,
        max: LIMIT,
        exclusive: { type: 'boolean' },
        multipleOf: LIMIT,
        type: STRING,
        format: STRING,
        values: { type: 'array', items: {} },
        pattern: STRING,
        text: STRING,
      },
    },
  },
};

const SHARED = ['requestId', 'details', 'fieldErrors', 'retryAfter'];

/** Each format's fields, in the order in which they are shown. */
const FIELD_NAMES: Readonly<Record<BodyFormat, readonly string[]>> = {
  json: ['statusCode', 'error', 'errorCode', 'message', 'timestamp', 'path', ...SHARED, 'docsUrl'],
  problem: ['type', 'title', 'status', 'detail', 'instance', 'errorCode', 'timestamp', ...SHARED],
  nest: ['message', 'error', 'statusCode', 'errorCode', 'details', 'fieldErrors', 'docsUrl'],
};

const OPTIONAL = ['path', 'instance', 'details', 'fieldErrors', 'retryAfter', 'docsUrl'];

/** The statuses with which validation pipes refuse a request. */
const INVALID_INPUT = [400, 422];

function mediaTypeOf(format: BodyFormat): string {
  return format === 'problem' ? 'application/problem+json' : 'application/json';
}

/** `OUT_OF_STOCK` becomes `OutOfStockError`. The name comes from the code, because an entry's name may change. */
export function componentNameOf(code: string): string {
  const words = code.split(/[^a-z\d]+/i).map((word) => {
    const rest = word === word.toUpperCase() ? word.slice(1).toLowerCase() : word.slice(1);
    return word.charAt(0).toUpperCase() + rest;
  });
  const name = words.join('').replace(/Error$/, '');
  // A generated type's name cannot start with a digit, and a component's name has only ASCII.
  return /^\d/.test(name) ? `Error${name}` : `${name || 'Coded'}Error`;
}

/** The schema of every field that any format has, as it is for any error. */
function generalFields(): Record<string, Schema | undefined> {
  return {
    statusCode: INTEGER,
    error: STRING,
    errorCode: STRING,
    message: LINES,
    timestamp: TIMESTAMP,
    path: STRING,
    requestId: STRING,
    details: {},
    retryAfter: RETRY_AFTER,
    docsUrl: STRING,
    type: STRING,
    title: STRING,
    status: INTEGER,
    detail: STRING,
    instance: STRING,
  };
}

function fieldErrorsSchema(place: Place): Schema {
  return { type: 'array', items: place('schemas', 'FieldError', FIELD_ERROR) };
}

/** The fields of one format, out of those of all formats. */
function pick<Value>(format: BodyFormat, fields: Record<string, Value | undefined>): Record<string, Value> {
  const picked: Record<string, Value> = {};
  for (const name of FIELD_NAMES[format]) if (fields[name] !== undefined) picked[name] = fields[name];
  return picked;
}

function objectSchema(properties: Record<string, Schema>, optional: readonly string[]): Schema {
  const required = Object.keys(properties).filter((name) => !optional.includes(name));
  return { type: 'object', required, properties };
}

function exampleFields(error: KnownError): Record<string, unknown> {
  const { code, status, message, example, docsUrl } = error;
  const phrase = reasonPhrase(status);
  const isValidation = code === 'VALIDATION_ERROR';
  const text = isValidation ? 'name: Too short' : (message ?? phrase);
  return {
    statusCode: status,
    error: phrase,
    errorCode: code,
    message: isValidation ? [text] : text,
    timestamp: '2025-01-01T00:00:00.000Z',
    requestId: '7b1f0c9e-3d52-4a86-9c41-5e2a8d6f0b37',
    details: example ?? (error.needsDetails ? sampleOf(error.details) : undefined),
    fieldErrors: isValidation
      ? [{ field: 'name', message: 'Too short', code: 'minLength', params: { min: 2 } }]
      : undefined,
    docsUrl,
    type: docsUrl ?? 'about:blank',
    title: phrase,
    status,
    detail: text,
  };
}

/** The fields of a body: their schemas, the names of those that may be absent, and their values in an example. */
interface Shape {
  readonly properties: Record<string, Schema>;
  readonly optional: readonly string[];
  readonly value: Record<string, unknown>;
}

function usualShape(error: KnownError, format: BodyFormat, place: Place): Shape {
  const { code, status } = error;
  const isInvalidInput = INVALID_INPUT.includes(status);
  const mayHaveFieldErrors = code === 'VALIDATION_ERROR' || (isInvalidInput && code === defaultCode(status));
  const properties = pick(format, {
    ...generalFields(),
    statusCode: { type: 'integer', enum: [status] },
    status: { type: 'integer', enum: [status] },
    errorCode: { type: 'string', enum: [code] },
    message: isInvalidInput ? LINES : STRING,
    details: error.details,
    fieldErrors: mayHaveFieldErrors ? fieldErrorsSchema(place) : undefined,
  });
  const optional = OPTIONAL.filter((field) => field !== 'details' || !error.needsDetails);
  return { properties, optional, value: pick(format, exampleFields(error)) };
}

/** An error of `defineExceptions` has its exception's body, with the code and the details added. */
function exceptionShape(usual: Shape, body: Schema): Shape {
  const properties: Record<string, Schema> = {};
  for (const [name, example] of Object.entries(body)) {
    const isUsual = name in usual.value && typeof example === typeof usual.value[name];
    properties[name] = (isUsual && !Array.isArray(example) && usual.properties[name]) || fromExample(example);
  }
  const value = { ...body };
  for (const name of ['errorCode', 'details', 'docsUrl']) {
    const keepsOwn = name in body && name !== 'errorCode' && usual.value[name] === undefined;
    if (!keepsOwn) properties[name] = usual.properties[name] ?? {};
    if (usual.value[name] !== undefined) value[name] = usual.value[name];
  }
  return { properties, optional: usual.optional, value };
}

/** Nest's own exceptions and crashes keep Nest's body, which has no code. Only a catalog's error adds one. */
function stockShape({ properties, optional, value: { message, error, statusCode } }: Shape): Shape {
  const description = "Absent, unless the error comes from a catalog's entry";
  return {
    properties: { ...properties, errorCode: { ...properties.errorCode, description } },
    optional: [...optional, 'error', 'errorCode', 'details'],
    value: statusCode === 500 ? { statusCode, message } : { message, error, statusCode },
  };
}

function toNestShape(usual: Shape, { code, status, hasEntry, exceptionBody }: KnownError): Shape {
  if (code === defaultCode(status)) return stockShape(usual);
  if (exceptionBody) return exceptionShape(usual, exceptionBody);
  // A code without a known entry may be on a plain `HttpException`, whose body has no `error`.
  return hasEntry ? usual : { ...usual, optional: [...usual.optional, 'error'] };
}

/** The body of one error. */
export function errorBody(error: KnownError, format: BodyFormat, place: Place): Body {
  const { name, code, description } = error;
  const usual = usualShape(error, format, place);
  const { properties, optional, value } = format === 'nest' ? toNestShape(usual, error) : usual;
  return {
    name: componentNameOf(code),
    mediaType: mediaTypeOf(format),
    schema: {
      title: name,
      ...(description !== undefined && { description }),
      ...objectSchema(properties, optional),
    },
    example: { key: code, summary: description ? `${code}: ${description}` : code, value },
    isDistinct: !optional.includes('errorCode'),
  };
}

/** The body of an error with any status and any code, for a route that the manifest marks as open. */
export function unlistedBody(format: BodyFormat, place: Place): Body {
  const properties = pick(format, { ...generalFields(), fieldErrors: fieldErrorsSchema(place) });
  const optional = format === 'nest' ? [...OPTIONAL, 'error', 'errorCode'] : OPTIONAL;
  return {
    name: 'UnlistedError',
    mediaType: mediaTypeOf(format),
    schema: { description: 'An error with any other status or code', ...objectSchema(properties, optional) },
    isDistinct: false,
  };
}

/** The body that `createOpenApiFetch` of @errs/client makes. It is the same for every format of the API's own. */
export function clientBody(place: Place): Body {
  const codes = ['NETWORK_ERROR', 'TIMEOUT', 'INVALID_RESPONSE', ...[502, 503, 504].map(defaultCode)];
  const properties = pick('json', {
    ...generalFields(),
    statusCode: {
      type: 'integer',
      description: 'The status that came, or 0 if there was no usable response',
    },
    errorCode: { type: 'string', enum: codes },
    message: STRING,
    fieldErrors: fieldErrorsSchema(place),
    path: undefined,
    docsUrl: undefined,
  });
  return {
    name: 'ClientError',
    mediaType: 'application/json',
    schema: {
      description: "Made by the client, for a lost connection or a response that is not the API's",
      ...objectSchema(properties, [...OPTIONAL, 'requestId']),
    },
    isDistinct: false,
  };
}
