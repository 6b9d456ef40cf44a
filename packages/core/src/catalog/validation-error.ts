import type { FieldError } from '../wire/app-error-response.js';
import { type AppError, createAppError } from './app-error.js';
import type { StandardIssue } from './standard-schema.js';
import { readFieldErrors } from './validators/field-errors.js';

/** One node of class-validator's result. */
export interface ClassValidatorError {
  readonly property: string;
  readonly constraints?: Readonly<Record<string, string>> | undefined;
  readonly children?: readonly ClassValidatorError[] | undefined;
}

/** One of Ajv's errors, as Fastify gives them to `schemaErrorFormatter`. */
interface AjvError {
  readonly keyword: string;
  readonly instancePath: string;
}

/** One of Yup's or Mongoose's errors, whose path is text. */
interface PathError {
  readonly message: string;
  readonly path?: string | undefined;
}

/** A field error as a line of the message. It names the field once: class-validator's messages start with it. */
export function toLine({ field, message }: FieldError): string {
  const lastDot = field.lastIndexOf('.');
  if (message.startsWith(`${field.slice(lastDot + 1)} `)) return field.slice(0, lastDot + 1) + message;
  return field ? `${field}: ${message}` : message;
}

/**
 * The 400 `VALIDATION_ERROR` for a validator's issues. Each becomes a field error with its rule's code and parameters,
 * and without the value that was sent. At most 100 are kept, and the message's last line says how many were left out.
 *
 * @param issues - Those of a Standard Schema (Zod, Valibot, ArkType), class-validator's or Ajv's errors, Joi's
 * `details`, Yup's `inner`, or the `errors` of Mongoose's `ValidationError`.
 *
 * @example
 * const parsed = signUpSchema.safeParse(input);
 * if (!parsed.success) throw validationError(parsed.error.issues);
 */
export function validationError(
  issues:
    | readonly (StandardIssue | ClassValidatorError | AjvError | PathError)[]
    | Readonly<Record<string, PathError>>,
): AppError<'VALIDATION_ERROR', undefined> {
  const { fieldErrors, omitted } = readFieldErrors(issues);
  const message = fieldErrors.length > 0 ? fieldErrors.map(toLine) : ['Validation failed'];
  if (omitted > 0) message.push(`${omitted} more ${omitted === 1 ? 'error was' : 'errors were'} left out`);
  const error = createAppError({ code: 'VALIDATION_ERROR', status: 400, message, fieldErrors });
  return error as AppError<'VALIDATION_ERROR', undefined>;
}
