import {
  AppError,
  type AppErrorResponse,
  type MappingOptions,
  type SerializedError,
  serializeError,
  toAppError,
  toErrorResponse,
} from '@errs/core';
import { acceptRequestId, attempt, createRequestId, decide, layersOf, read } from '@errs/core/internal';
import { isApiError } from '../error/api-error.js';
import { readDigest } from '../error/digest.js';
import { toApiError } from '../error/to-api-error.js';
import { rethrowControlFlow } from '../error/to-result.js';

export interface ServerErrorOptions extends MappingOptions {
  /** Keys to redact in the log, besides the built-in ones. */
  redact?: readonly string[] | undefined;
  /** Takes the place of the console, for every failure whose private side the caller does not get. */
  log?: ((entry: ServerLogEntry) => unknown) | undefined;
}

export interface ServerLogEntry {
  level: 'warn' | 'error';
  msg: string;
  requestId: string;
  statusCode: number;
  errorCode: string;
  path: string | undefined;
  error: SerializedError;
}

function toConsole(entry: ServerLogEntry): void {
  attempt(() => console[entry.level](JSON.stringify(entry)));
}

/** A catalog error or a forwarded reply with nothing private added: the caller is told all there is. */
function isFullyPublic(thrown: unknown, answer: AppError): boolean {
  if (answer.statusCode >= 500 || layersOf(thrown).errors[0] !== thrown) return false;
  // A mapper has replaced it.
  if (read(thrown, 'errorCode') !== answer.errorCode) return false;
  if (isApiError(thrown)) return true;
  return (
    thrown instanceof AppError && thrown.cause === undefined && Object.keys(thrown.getBag()).length === 0
  );
}

/** The answer to a failure on Next's server. It logs what the answer masks, and rethrows Next's control flow. */
export function handleFailure(
  thrown: unknown,
  { log = toConsole, redact, ...mapping }: ServerErrorOptions,
  request: { path?: string | undefined; requestId?: unknown } = {},
): { error: AppError; response: AppErrorResponse } {
  rethrowControlFlow(thrown);
  const faults: unknown[] = [];
  // A function under withErrorDigest further in has already decided, and logged.
  const isHandled = readDigest(layersOf(thrown).errors[0]);
  const error = isHandled ? toAppError(toApiError(thrown).toJSON()) : decide(thrown, mapping, faults);
  const response = toErrorResponse(error, { path: request.path });
  // A forwarded reply keeps its id, which finds the entry in the log of the API that made it.
  const requestId =
    acceptRequestId(response.requestId) ?? acceptRequestId(request.requestId) ?? createRequestId();
  response.requestId = requestId;

  const { statusCode, errorCode, path } = response;
  function entryFor(level: ServerLogEntry['level'], msg: string, value: unknown): ServerLogEntry {
    return { level, msg, requestId, statusCode, errorCode, path, error: serializeError(value, { redact }) };
  }
  const entries = faults.map((fault) =>
    entryFor('error', 'A mapper failed while an error was handled', fault),
  );
  if (!isHandled && !isFullyPublic(thrown, error)) {
    entries.push(entryFor(statusCode >= 500 ? 'error' : 'warn', `${statusCode} ${errorCode}`, thrown));
  }
  for (const entry of entries) {
    new Promise((done) => done(log(entry))).catch((fault: unknown) => {
      toConsole(entry);
      toConsole(entryFor('error', 'The log function failed', fault));
    });
  }
  return { error, response };
}
