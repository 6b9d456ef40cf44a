// Tells everyone but the caller about a failure: the observers, then the log, then the app's `onError`.
import { read, readString } from '../values/read.js';
import type { SerializedError } from '../wire/serialized-error.js';
import { callHook } from './call-hook.js';
import type { HandledFailure } from './handled-failure.js';
import {
  createLogEntry,
  isSevere,
  LOG_LEVELS,
  type LogFacts,
  type LogLevel,
  summaryOf,
  writeLogEntry,
} from './log-entry.js';
import { currentObservers, type ObservedFailure } from './observers.js';
import type { FailureEvent } from './options.js';
import { traceIdOf, userIdOf } from './request-facts.js';
import { routeOf } from './route.js';
import { roomIn } from './send.js';

function chooseLevel<Request>(failure: HandledFailure<Request>): LogLevel | false {
  const { options, thrown, logFault } = failure;
  const usual = failure.response.statusCode >= 500 ? 'error' : 'warn';
  if (!options.logLevel) return usual;
  const chosen = callHook('logLevel', () => options.logLevel?.(failure.error, { thrown }), logFault);
  if (chosen === false || LOG_LEVELS.includes(chosen as LogLevel)) return chosen as LogLevel | false;
  if (chosen) logFault('logLevel', new TypeError(`It must return false or one of ${LOG_LEVELS.join(', ')}`));
  return usual;
}

function methodOf<Request>({ occasion, request }: HandledFailure<Request>): string | undefined {
  return occasion.method ?? readString(request, 'method');
}

function redactedPathOf<Request>({
  response,
  recorder,
  request,
}: HandledFailure<Request>): string | undefined {
  return response.path && recorder.path(response.path, read(request, 'params'));
}

function log<Request>(failure: HandledFailure<Request>, level: LogLevel, traceId: string | undefined): void {
  const { request, response, occasion, options } = failure;
  const { statusCode, errorCode } = response;
  const method = methodOf(failure);
  const path = redactedPathOf(failure);
  const room = occasion.response && roomIn(occasion.response);
  const facts: LogFacts = {
    level,
    msg: summaryOf(method, path, response),
    requestId: failure.requestId,
    traceId: traceId ?? traceIdOf(request),
    method,
    path,
    userId: userIdOf(request),
    statusCode,
    errorCode,
    delivered: room === 'break' || room === 'nothing' ? false : undefined,
  };
  if (occasion.fields) Object.assign(facts, occasion.fields);

  // A 4xx that errs inferred from a library's error may be the app's own bug.
  const mayBeBug = statusCode >= 500 || failure.decision.isInferred;
  const withStack = options.logAllStacks || mayBeBug || isSevere(level);
  let record: SerializedError | undefined;
  const getRecord = (): SerializedError =>
    withStack ? failure.record : (record ??= failure.serialize(failure.thrown, false));
  writeLogEntry(createLogEntry(facts, getRecord), options.log);
}

function toEvent<Request>(failure: HandledFailure<Request>): FailureEvent<Request> {
  const { thrown, request, occasion } = failure;
  // An adapter gives both a kind and a name for work that is no HTTP request. That name is the work's route.
  const isNamedWork = occasion.method !== undefined && occasion.path !== undefined;
  return {
    thrown,
    response: failure.copyResponse(),
    request,
    method: methodOf(failure),
    route: isNamedWork ? redactedPathOf(failure) : routeOf(request),
    get record(): SerializedError {
      return failure.record;
    },
  };
}

function toObserved<Request>(failure: HandledFailure<Request>, level: LogLevel | false): ObservedFailure {
  return Object.assign(toEvent(failure), {
    requestId: failure.requestId,
    path: redactedPathOf(failure),
    fields: failure.occasion.fields,
    isFatal: level === 'fatal',
    isForwarded: failure.forwardedId !== undefined,
    redact: (value: unknown) => failure.recorder.copy(value, true),
  });
}

/** @returns The failure's trace id, from the first observer that knows one. */
function tellObservers<Request>(
  failure: HandledFailure<Request>,
  level: LogLevel | false,
): string | undefined {
  let traceId: string | undefined;
  for (const observer of currentObservers()) {
    const id = callHook(
      observer.name,
      () => observer.onFailure(toObserved(failure, level)),
      failure.logFault,
    );
    if (typeof id === 'string') traceId ??= id;
  }
  return traceId;
}

export function reportFailure<Request>(failure: HandledFailure<Request>): void {
  const { options, logFault } = failure;
  const level = options.log !== false && chooseLevel(failure);
  const traceId = tellObservers(failure, level);
  if (level) log(failure, level, traceId);
  if (options.onError) callHook('onError', () => options.onError?.(toEvent(failure)), logFault);
}
