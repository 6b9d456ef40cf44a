import { AppError, isAppErrorResponse, type MappingOptions, type SerializedError } from '@errs/core';
import { acceptRequestId, isError, layersOf, read } from '@errs/core/internal';
import {
  createErrorHandler,
  type Failure,
  type FailureOptions,
  type LogEntry,
  type Occasion,
} from '@errs/core/server';
import { ApiError, BRAND, hide, isApiError } from '../error/api-error.js';
import { rethrowControlFlow } from '../error/control-flow.js';
import { isUnhandled, readDigest } from '../error/digest.js';
import { toApiError } from '../error/to-api-error.js';

/** The options of all three wrappers. */
export interface ServerErrorOptions extends MappingOptions, Pick<FailureOptions, 'redact'> {
  /** Takes the place of the console, for every failure whose private side the caller does not get. */
  log?: ((entry: ServerLogEntry) => unknown) | undefined;
}

/** One failure on Next's server, for the log. */
export interface ServerLogEntry {
  level: 'warn' | 'error';
  msg: string;
  requestId: string;
  /** The id of the trace, from Sentry, OpenTelemetry or the request's `traceparent` header. */
  traceId?: string | undefined;
  statusCode: number;
  errorCode: string;
  path: string | undefined;
  error: SerializedError;
}

/** A log line about a mapper or a hook that failed has no status of its own. */
function toServerLogEntry(entry: LogEntry): ServerLogEntry {
  const { requestId, traceId, statusCode = 500, errorCode = 'INTERNAL_ERROR', path, error } = entry;
  const level = entry.level === 'warn' ? 'warn' : 'error';
  const msg = entry.statusCode === undefined ? entry.msg : `${statusCode} ${errorCode}`;
  return { level, msg, requestId, ...(traceId && { traceId }), statusCode, errorCode, path, error };
}

function toConsole(entry: ServerLogEntry): void {
  console[entry.level](JSON.stringify(entry));
}

/** A catalog error or a forwarded response with nothing private added: the caller is told all there is. */
function isFullyPublic(thrown: unknown, answer: AppError): boolean {
  if (answer.statusCode >= 500 || layersOf(thrown).errors[0] !== thrown) return false;
  // A mapper has replaced it.
  if (read(thrown, 'errorCode') !== answer.errorCode) return false;
  if (isApiError(thrown)) return thrown.cause === undefined || isFullyPublic(thrown.cause, answer);
  return (
    thrown instanceof AppError && thrown.cause === undefined && Object.keys(thrown.getBag()).length === 0
  );
}

/** A forwarded response keeps its id, which finds the line in the log of the API that made it. */
function forwardedIdOf(error: unknown): string | undefined {
  const isForwarded = read(error, BRAND) === true || (!isError(error) && isAppErrorResponse(error));
  return isForwarded ? acceptRequestId(read(error, 'requestId')) : undefined;
}

/** Core's handler, fitted to Next's server: it logs only what the answer masks, and rethrows Next's control flow. */
export function createNextHandler<Request>(
  options: ServerErrorOptions & Pick<FailureOptions<Request>, 'format' | 'render' | 'requestId'>,
): (thrown: unknown, occasion: Occasion<Request>) => Failure {
  const { mappers, constraints, redact, format, render, requestId, log = toConsole } = options;
  const shared = {
    redact,
    format,
    render,
    requestId,
    log: (entry: LogEntry) => log(toServerLogEntry(entry)),
  };
  const handleNew = createErrorHandler<Request>({
    ...shared,
    mappers,
    constraints,
    logAllStacks: true,
    logLevel: (answer, { thrown }) => (isFullyPublic(thrown, answer) ? false : undefined),
  });
  const passOn = createErrorHandler<Request>({ ...shared, logLevel: () => false });

  return (thrown, occasion) => {
    rethrowControlFlow(thrown);
    const [original] = layersOf(thrown).errors;
    const under = (error: unknown): Occasion<Request> => ({
      ...occasion,
      requestId: forwardedIdOf(error) ?? occasion.requestId,
    });
    if (isApiError(original) || !readDigest(original)) return handleNew(thrown, under(original));

    const response = toApiError(thrown).toJSON();
    // A function under withErrorDigest further in has already decided, and logged.
    if (!isUnhandled(original)) return passOn(response, under(response));
    // This is what is left of a forwarded error that has come out of a 'use cache' function.
    const forwarded = new ApiError(response);
    hide(forwarded, BRAND, true);
    return handleNew(forwarded, under(forwarded));
  };
}
