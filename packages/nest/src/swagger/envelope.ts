import type { StandardSchema } from '@errs/core';
import { isObject, read } from '@errs/core/internal';
import { type Body, componentNameOf } from './error-schema.js';
import { type Dialect, fromStandardSchema, type Schema } from './json-schema.js';
import type { KnownError } from './known-errors.js';

/** A JSON Schema, or a Standard Schema that can give one, as Zod 4's can. */
type EnvelopeSchema = Readonly<Record<string, unknown>> | StandardSchema;

/** The error that an envelope's function is asked about. */
interface EnvelopeContents {
  /** `undefined`, as is `status`, for the errors of a route that can answer with any. */
  readonly code: string | undefined;
  readonly status: number | undefined;
  /** The JSON Schema of the error's details. It is empty if their type is not known. */
  readonly details: Readonly<Record<string, unknown>>;
}

/**
 * The schema of the body that an app's `render` or its own exception filter sends. A function gives each error a
 * schema of its own, or `undefined` where `render` leaves the usual body.
 */
export type ErrorEnvelope = EnvelopeSchema | ((error: EnvelopeContents) => EnvelopeSchema | undefined);

function toSchema(given: unknown, dialect: Dialect): Schema {
  const schema = read(given, '~standard') ? fromStandardSchema(given, dialect) : given;
  if (isObject(schema) && !Array.isArray(schema) && !read(schema, 'then')) return schema;
  throw new TypeError(
    'errs: option "envelope" must give a JSON Schema, or a Standard Schema that converts to one without $ref. ' +
      'For a class, use { $ref: getSchemaPath(TheClass) }',
  );
}

/** An ArkType schema and a DTO's class are functions too. */
function isPerError(envelope: ErrorEnvelope): envelope is Extract<ErrorEnvelope, (error: never) => unknown> {
  if (typeof envelope !== 'function' || read(envelope, '~standard')) return false;
  const isClass = Object.getOwnPropertyDescriptor(envelope, 'prototype')?.writable === false;
  return !isClass;
}

/**
 * The body of an error in the app's envelope, or `undefined` if this error has the usual body.
 *
 * @param error - `undefined` stands for an error with any status and any code.
 */
export function envelopeBody(
  envelope: ErrorEnvelope,
  error: KnownError | undefined,
  dialect: Dialect,
): Body | undefined {
  let given: unknown = envelope;
  let name = 'ErrorEnvelope';
  if (isPerError(envelope)) {
    given = envelope({ code: error?.code, status: error?.status, details: error?.details ?? {} });
    if (given === undefined) return undefined;
    name = error ? componentNameOf(error.code) : 'UnlistedError';
  }
  const schema = toSchema(given, dialect);
  // `render` sends a string as plain text.
  return {
    name,
    mediaType: schema.type === 'string' ? 'text/plain' : 'application/json',
    schema,
    isDistinct: false,
  };
}
