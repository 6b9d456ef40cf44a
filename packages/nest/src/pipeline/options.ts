import { type AppError, type ErrorCatalog, listErrors } from '@errs/core';
import {
  BOOLEAN_RULE,
  checkOptions,
  FAILURE_RULES,
  FUNCTION_RULE,
  isObject,
  type OptionRule,
  readString,
} from '@errs/core/internal';
import type { FailureEvent, FailureOptions } from '@errs/core/server';
import type { ManifestSource } from '../manifest/route-manifest.js';
import { LIBRARIES, type PatchedLibrary } from '../patches/patch-list.js';

/** The Express or Fastify request. On other transports, the socket's handshake or the call's metadata. */
export interface ErrsRequest {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
}

/** One failure, as `onError` gets it. */
export type ErrsEvent = FailureEvent<ErrsRequest>;

/** The options of `ErrsModule`. A wrong or unknown one fails the boot. */
export interface ErrsOptions extends FailureOptions<ErrsRequest> {
  /**
   * The app's catalogs. errs checks them for repeated codes at boot, and OpenAPI takes their descriptions and examples.
   */
  catalogs?: readonly ErrorCatalog[] | undefined;
  /** What `errs generate` wrote, or its path. Outside production, a code that it lacks gets a warning. */
  manifest?: ManifestSource | undefined;
  /** Adds the error's redacted record to each response. By default it is on only if `NODE_ENV` is `development`. */
  debug?: boolean | undefined;
  /**
   * Puts the request id on every HTTP response, sends it on with jobs and messages, and makes `getRequestId()` work
   * anywhere in a request and in the work that it causes.
   */
  requestContext?: boolean | undefined;
  /**
   * Whether trying again is of no use. A job that fails so is not retried. On RabbitMQ with manual acks, such a message
   * is rejected to the dead-letter exchange, and any other that fails is requeued once. It cannot be async.
   *
   * @example
   * isPermanent: (error) => error.statusCode < 500 && error.statusCode !== 429
   */
  isPermanent?(error: AppError): boolean;
  /**
   * Libraries that errs must not patch. Where errs needs a patch to see a failure, the library then handles that
   * failure as it does without errs. docs/patches.md lists every patch.
   *
   * @example
   * skip: ['bullmq']
   */
  skip?: readonly PatchedLibrary[] | undefined;
}

export const ERRS_OPTIONS = Symbol.for('errs.options');

/** The options that core's handler does not know. */
const OWN_RULES: Readonly<Record<Exclude<keyof ErrsOptions, keyof FailureOptions>, OptionRule>> = {
  catalogs: ['an array of catalogs', (value) => Array.isArray(value) && value.every(isObject)],
  manifest: ['a manifest or its path', (value) => typeof value === 'string' || isObject(value)],
  requestContext: BOOLEAN_RULE,
  isPermanent: FUNCTION_RULE,
  skip: [
    `an array with any of ${LIBRARIES.map((library) => `'${library}'`).join(', ')}`,
    (value) => Array.isArray(value) && value.every((name) => LIBRARIES.includes(name as PatchedLibrary)),
  ],
};

/**
 * The options with their defaults.
 *
 * @throws TypeError that names the option, if one is unknown or of the wrong kind.
 */
export function prepareOptions(options: ErrsOptions): ErrsOptions {
  checkOptions(options, { ...FAILURE_RULES, ...OWN_RULES });
  try {
    listErrors(...(options.catalogs ?? []));
  } catch (cause) {
    throw new TypeError(`errs: option "catalogs": ${readString(cause, 'message') ?? ''}`, { cause });
  }
  return { ...options, debug: options.debug ?? process.env.NODE_ENV === 'development' };
}

export function failureOptionsIn(options: ErrsOptions): FailureOptions<ErrsRequest> {
  return Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(FAILURE_RULES, name)));
}
