import { toText } from '../bag/wrap.js';
import { attempt, isObject, keysOf, read, readString } from '../values/read.js';
import type { FieldError } from '../wire/app-error-response.js';
import { type AppError, createAppError } from './app-error.js';
import type { StandardIssue } from './standard-schema.js';

/** One node of class-validator's result. */
export interface ClassValidatorError {
  readonly property: string;
  readonly constraints?: Readonly<Record<string, string>> | undefined;
  readonly children?: readonly ClassValidatorError[] | undefined;
}

const MAX_FIELD_ERRORS = 100;
/** A path or a message can hold keys that the caller chose. */
const MAX_TEXT = 500;

/** Where Valibot, Zod 3, Yup and ArkType go on to quote the value that they were given. */
const ECHO = /: Received | but received |, received '|, but the final value was| \(was (?=["'{[]|\S*\)$)/;

function toFieldError(field: string, message: string, code: string | undefined): FieldError {
  const text = message.slice(0, MAX_TEXT).split(ECHO)[0] ?? '';
  return { field: field.slice(0, MAX_TEXT), message: text, ...(code === undefined ? {} : { code }) };
}

function listOf(value: unknown): unknown[] {
  return attempt(() => (Array.isArray(value) ? value.filter(isObject) : undefined)) ?? [];
}

function pathOf(issue: unknown): string {
  const segments = attempt(() => (read(issue, 'path') as unknown[]).slice(0, MAX_TEXT)) ?? [];
  return attempt(() => segments.map((step) => toText(isObject(step) ? step.key : step)).join('.')) ?? '';
}

function* flatten(issues: unknown): Generator<FieldError> {
  const seen = new Set<unknown>();
  const pending = listOf(issues)
    .reverse()
    .map((issue) => ({ issue, parent: '' }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { issue, parent } = next;
    const message = readString(issue, 'message');
    if (message !== undefined) {
      yield toFieldError(pathOf(issue), message, readString(issue, 'code') ?? readString(issue, 'type'));
    } else if (!seen.has(issue)) {
      seen.add(issue);
      const field = [parent, toText(read(issue, 'property') ?? '')]
        .filter(Boolean)
        .join('.')
        .slice(0, MAX_TEXT);
      const constraints = read(issue, 'constraints');
      for (const code of isObject(constraints) ? keysOf(constraints) : []) {
        yield toFieldError(field, toText(read(constraints, code)), code);
      }
      for (const child of listOf(read(issue, 'children')).reverse())
        pending.push({ issue: child, parent: field });
    }
  }
}

/** A line that names its field once: class-validator's messages start with the property, Zod's do not. */
function toLine({ field, message }: FieldError): string {
  const lastDot = field.lastIndexOf('.');
  if (message.startsWith(`${field.slice(lastDot + 1)} `)) return field.slice(0, lastDot + 1) + message;
  return field ? `${field}: ${message}` : message;
}

/**
 * The 400 `VALIDATION_ERROR` for Standard Schema issues or class-validator errors, nested ones included. At most
 * 100 become `fieldErrors`; the message's last line says how many were left out.
 */
export function validationError(
  issues: readonly (StandardIssue | ClassValidatorError)[],
): AppError<'VALIDATION_ERROR', undefined> {
  const fieldErrors: FieldError[] = [];
  let omitted = 0;
  for (const fieldError of flatten(issues)) {
    if (fieldErrors.length < MAX_FIELD_ERRORS) fieldErrors.push(fieldError);
    else omitted++;
  }
  const message = fieldErrors.length > 0 ? fieldErrors.map(toLine) : ['Validation failed'];
  if (omitted > 0) message.push(`${omitted} more ${omitted === 1 ? 'error was' : 'errors were'} left out`);
  const error = createAppError({ code: 'VALIDATION_ERROR', status: 400, message, fieldErrors });
  return error as AppError<'VALIDATION_ERROR', undefined>;
}
