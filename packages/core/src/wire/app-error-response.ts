import type { SerializedError } from './serialized-error.js';
import { readString } from '../values/read.js';

// A type alias, because an interface does not fit the record of values that an i18n library takes.
/** The parameters of a validation rule, under the same names for every validator. */
export type RuleParams = {
  /** The least value, length or number of items. A date is in ISO 8601, and a bigint is its digits. */
  min?: number | string;
  /** The greatest value, length or number of items. It equals `min` if the rule asks for an exact length. */
  max?: number | string;
  /** Present if the limit itself is not allowed. */
  exclusive?: boolean;
  /** The number by which the value must be divisible. */
  multipleOf?: number | string;
  /** The kind of value that the rule expects, such as `string` or `array`. */
  type?: string;
  /** The format that the rule expects, such as `email`. */
  format?: string;
  /** The values that the rule allows or forbids. Sent only if the validator's message shows them. */
  values?: (string | number | boolean | null)[];
  /** The source of the rule's regular expression. Sent only if the validator's message shows it. */
  pattern?: string;
  /** The prefix, suffix or part that the rule looks for. Sent only if the validator's message shows it. */
  text?: string;
};

/** What is wrong with one input. It never holds the value that was sent. */
export interface FieldError {
  /** The input's path, as in `items.0.email`; empty for the input as a whole. */
  field: string;
  message: string;
  /** The rule that failed, by the validator's own name for it. */
  code?: string;
  /** The rule's parameters, such as `{ min: 8 }`, where the validator has them. */
  params?: RuleParams;
}

/** The body of every error response, on every transport. */
export interface AppErrorResponse<Code extends string = string, Details = unknown> {
  /** The HTTP status, or 0 for a failure that had no usable response. */
  statusCode: number;
  /** The reason phrase, as in "Not Found". */
  error: string;
  /** The error's stable name for programs, such as `OUT_OF_STOCK`. */
  errorCode: Code;
  /** The message for people. For a validation error it is an array of lines. */
  message: string | string[];
  /** The time of the failure, in ISO 8601. */
  timestamp: string;
  /** The request's path, without the query string. */
  path?: string;
  /** Joins this response to its log line. Also in the `x-request-id` header. */
  requestId?: string;
  /** The catalog entry's typed public data. */
  details?: Details;
  /** What is wrong with each input, for a validation error. */
  fieldErrors?: FieldError[];
  /** Seconds to wait before trying again. Also in the `Retry-After` header. */
  retryAfter?: number;
  /** The address of a page about this error. */
  docsUrl?: string;
  /** The error's redacted record. It is sent only if the server has `debug` on. */
  debug?: SerializedError;
}

export function isMessage(value: unknown): value is string | string[] {
  return (
    typeof value === 'string' || (Array.isArray(value) && value.every((line) => typeof line === 'string'))
  );
}

/** A message as one line. */
export function joinLines(message: string | readonly string[]): string {
  return typeof message === 'string' ? message : message.join('; ');
}

/** An `errorCode` as the wire has it. Hand-written hierarchies often use numeric enums. */
export function toErrorCode(value: unknown): string | undefined {
  return typeof value === 'number' ? String(value) : typeof value === 'string' && value ? value : undefined;
}

export function isFieldErrorList(value: unknown): value is FieldError[] {
  return (
    Array.isArray(value) &&
    value.every(
      (item) => readString(item, 'field') !== undefined && readString(item, 'message') !== undefined,
    )
  );
}

/** Whether a value has the required fields of an `AppErrorResponse`. An `ApiError` has them too. */
export function isAppErrorResponse(value: unknown): value is AppErrorResponse {
  try {
    const { statusCode, error, errorCode, message, timestamp } = value as AppErrorResponse;
    const texts: unknown[] = [error, errorCode, timestamp];
    return (
      Number.isInteger(statusCode) && isMessage(message) && texts.every((text) => typeof text === 'string')
    );
  } catch {
    return false;
  }
}
