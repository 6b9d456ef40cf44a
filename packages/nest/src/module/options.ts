import type { LogLevel } from '@nestjs/common';
import {
  type AppError,
  type AppErrorResponse,
  type ErrorCatalog,
  listErrors,
  type MappingOptions,
  type SerializedError,
} from '@errs/core';
import { isObject, readString } from '@errs/core/internal';

/** The Express or Fastify request. On other transports, the socket's handshake or the call's metadata. */
export interface ErrsRequest {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

/** One failure, as `onError` gets it. */
export interface ErrsEvent {
  /** The value that was thrown, untouched and not redacted. */
  readonly thrown: unknown;
  /** What the caller is told. */
  readonly response: AppErrorResponse;
  /** The redacted record, built when it is first read. */
  readonly record: SerializedError;
  readonly request: ErrsRequest;
}

export interface ErrsOptions extends MappingOptions {
  /** Checked for repeated codes at boot. */
  catalogs?: readonly ErrorCatalog[] | undefined;
  /** Keys to redact in the log, besides the built-in ones. */
  redact?: readonly string[] | undefined;
  /** `'problem'` always answers HTTP in RFC 9457. The default, `'json'`, does so when Accept prefers it. */
  format?: 'json' | 'problem' | undefined;
  /** Adds the redacted record to replies. On by default only if `NODE_ENV` is `development`. */
  debug?: boolean | undefined;
  /** Puts the request id on every HTTP response, and makes `getRequestId()` work anywhere in a request. */
  requestContext?: boolean | undefined;
  /** The level of a failure's log entry, or `false` for none. By default `error` from 500 up, and `warn` below. */
  logLevel?(error: AppError): LogLevel | false | undefined;
  /** Called once for every failure, whatever its status, for Sentry or OpenTelemetry. The reply does not wait for it. */
  onError?(event: ErrsEvent): unknown;
  /** A localised message, or `undefined` to keep the present one. It cannot be async. */
  translate?(response: AppErrorResponse, request: ErrsRequest): string | string[] | undefined;
}

export const ERRS_OPTIONS = Symbol.for('errs.options');

type Rule = readonly [expected: string, test: (value: unknown) => boolean];

const isFunction = (value: unknown): boolean => typeof value === 'function';
const listOf =
  (test: (item: unknown) => boolean) =>
  (value: unknown): boolean =>
    Array.isArray(value) && value.every(test);

const BOOLEAN: Rule = ['true or false', (value) => typeof value === 'boolean'];
const FUNCTION: Rule = ['a function', isFunction];

const RULES: Readonly<Record<keyof ErrsOptions, Rule>> = {
  catalogs: ['an array of catalogs', listOf(isObject)],
  mappers: ['an array of functions', listOf(isFunction)],
  constraints: [
    'an object of functions that return an AppError',
    (value) => isObject(value) && !Array.isArray(value) && Object.values(value).every(isFunction),
  ],
  redact: ['an array of strings', listOf((key) => typeof key === 'string')],
  format: ["'json' or 'problem'", (value) => value === 'json' || value === 'problem'],
  debug: BOOLEAN,
  requestContext: BOOLEAN,
  logLevel: FUNCTION,
  onError: FUNCTION,
  translate: FUNCTION,
};

/** @throws TypeError that names the option, if one is unknown or of the wrong kind. */
export function checkOptions(options: unknown): ErrsOptions {
  if (!isObject(options) || Array.isArray(options))
    throw new TypeError('errs: the options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      throw new TypeError(`errs: unknown option "${name}". The options are ${Object.keys(RULES).join(', ')}`);
    }
    const [expected, test] = RULES[name as keyof ErrsOptions];
    if (value !== undefined && !test(value))
      throw new TypeError(`errs: option "${name}" must be ${expected}`);
  }
  const checked: ErrsOptions = options;
  try {
    listErrors(...(checked.catalogs ?? []));
  } catch (cause) {
    throw new TypeError(`errs: option "catalogs": ${readString(cause, 'message') ?? ''}`, { cause });
  }
  return { ...checked, debug: checked.debug ?? process.env.NODE_ENV === 'development' };
}
