import type { AppError } from '../catalog/app-error.js';
import type { ErrorMapper, MappingOptions } from '../mapping/to-app-error.js';
import type { AppErrorResponse } from '../wire/app-error-response.js';
import type { SerializedError } from '../wire/serialized-error.js';
import type { LogEntry, LogLevel } from './log-entry.js';
import type { Translation } from './translate.js';

/** One failure, as `onError` gets it. */
export interface FailureEvent<Request = unknown> {
  /** The value that was thrown, untouched and not redacted. */
  readonly thrown: unknown;
  /** What the caller is told. */
  readonly response: AppErrorResponse;
  /** The redacted record, built when it is first read. */
  readonly record: SerializedError;
  readonly request: Request;
  /** The HTTP method, or the kind of other work, such as `GRAPHQL`, `RPC` or `JOB`. */
  readonly method?: string | undefined;
  /**
   * The route's template, such as `/orders/:id`, which suits a metric's label. For other work it is that work's name,
   * such as `Query.order` or `emails/welcome`. It is `undefined` where no route matched.
   */
  readonly route?: string | undefined;
}

/** Where a request's id comes from, and how it travels. */
export interface RequestIdOptions<Request = unknown> {
  /** The header to read and write. By default `x-request-id`. */
  header?: string | undefined;
  /** The app's own id for a request that did not bring one. With `undefined`, errs makes a UUID. */
  generate?(request: Request): string | number | undefined;
}

/** What an app decides about its failures, on any framework. */
export interface FailureOptions<Request = unknown> extends MappingOptions {
  /** What to redact in the log, besides the built-in rules: keys as strings, and regular expressions for text. */
  redact?: readonly (string | RegExp)[] | undefined;
  /**
   * The HTTP body. `'json'`, the default, is an `AppErrorResponse`, or RFC 9457 when Accept prefers that.
   * `'problem'` is always RFC 9457. `'nest'` is what Nest sends without errs.
   */
  format?: 'json' | 'problem' | 'nest' | undefined;
  /**
   * The HTTP body in the app's own envelope, or `undefined` for the usual one. A string is sent as plain text, and
   * anything else as JSON. The status and the headers stay. It cannot be async.
   *
   * `thrown` is neither masked nor redacted: take text for the caller from `response`.
   */
  render?(response: AppErrorResponse, context: { thrown: unknown; request: Request }): unknown;
  /**
   * The header that carries the request id, and how to get the app's own id. By default it is `x-request-id`, and a
   * UUID.
   */
  requestId?: RequestIdOptions<Request> | undefined;
  /** Adds the error's redacted record to each response. Use it only in development. */
  debug?: boolean | undefined;
  /**
   * The level of a failure's log line, or `false` for no line. By default it is `error` from 500 up, and `warn` below.
   */
  logLevel?(error: AppError, context: { thrown: unknown }): LogLevel | false | undefined;
  /** Called once for every failure, whatever its status, as for a metric. The response does not wait for it. */
  onError?(event: FailureEvent<Request>): unknown;
  /**
   * A localised message, or `undefined` to keep the present one. Return `{ message, fieldErrors }` to change the field
   * errors' messages too. It cannot be async.
   */
  translate?(response: AppErrorResponse, request: Request): string | string[] | Translation | undefined;
}

/** The options of `createErrorHandler`: the app's, and those with which an adapter fits it to a framework. */
export interface ErrorHandlerOptions<Request = unknown> extends FailureOptions<Request> {
  /** Gets each log line as an object. By default the console gets it as JSON. With `false`, no line is made. */
  log?: ((entry: LogEntry) => unknown) | false | undefined;
  /** Keeps stack traces in the log lines of 4xx errors too. */
  logAllStacks?: boolean | undefined;
  /**
   * Answers a framework's own exceptions, after `mappers` and `constraints` and before errs's own rules. It must
   * return a new error each time.
   */
  frameworkMapper?: ErrorMapper | undefined;
}
