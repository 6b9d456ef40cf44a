import type { ErrorListing } from '@errs/core';
import { attempt, isObject, read, reasonPhrase } from '@errs/core/internal';

export type Schema = Record<string, unknown>;

const STRING: Schema = { type: 'string' };

const FIELD_ERRORS: Schema = {
  type: 'array',
  items: {
    type: 'object',
    required: ['field', 'message'],
    properties: { field: STRING, message: STRING, code: STRING },
  },
};

/** From Standard JSON Schema, which Zod 4 and ArkType implement. */
function fromStandardSchema(schema: unknown): Schema | undefined {
  const converter = read(read(schema, '~standard'), 'jsonSchema') as { output(options: object): Schema };
  const converted = attempt(() => converter.output({ target: 'openapi-3.0' }));
  // A recursive schema refers to its own root, which is no longer the root once it is part of a document.
  return converted && !JSON.stringify(converted).includes('"$ref"') ? converted : undefined;
}

/** The shape of an example. It marks no field as required, since one example cannot show which are. */
function fromExample(example: unknown): Schema {
  if (Array.isArray(example)) return { type: 'array', items: fromExample(example[0]) };
  if (!isObject(example))
    return ['string', 'number', 'boolean'].includes(typeof example) ? { type: typeof example } : {};
  const properties = Object.entries(example).map(([key, value]) => [key, fromExample(value)]);
  return { type: 'object', properties: Object.fromEntries(properties) as Schema };
}

export function schemaOf({ name, code, status, description, details, example }: ErrorListing): Schema {
  const isValidation = code === 'VALIDATION_ERROR';
  const needsDetails =
    attempt(() => read(details?.['~standard'].validate(undefined), 'issues')) !== undefined;
  return {
    title: name,
    ...(description === undefined ? {} : { description }),
    type: 'object',
    required: [
      'statusCode',
      'error',
      'errorCode',
      'message',
      'timestamp',
      'requestId',
      ...(needsDetails ? ['details'] : []),
    ],
    properties: {
      statusCode: { type: 'integer', enum: [status] },
      error: STRING,
      errorCode: { type: 'string', enum: [code] },
      message: status === 400 ? { oneOf: [STRING, { type: 'array', items: STRING }] } : STRING,
      timestamp: { type: 'string', format: 'date-time' },
      path: STRING,
      requestId: STRING,
      details: fromStandardSchema(details) ?? fromExample(example),
      ...(isValidation ? { fieldErrors: FIELD_ERRORS } : {}),
      retryAfter: { type: 'integer', description: 'Seconds to wait before trying again' },
      docsUrl: STRING,
    },
  };
}

export function exampleOf({ code, status, message, description, docsUrl, example }: ErrorListing): object {
  const value = {
    statusCode: status,
    error: reasonPhrase(status),
    errorCode: code,
    message: message ?? reasonPhrase(status),
    timestamp: '2025-01-01T00:00:00.000Z',
    requestId: '7b1f0c9e-3d52-4a86-9c41-5e2a8d6f0b37',
    details: example,
    docsUrl,
  };
  return { summary: description ? `${code}: ${description}` : code, value };
}
