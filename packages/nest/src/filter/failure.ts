import type { LogLevel } from '@nestjs/common';
import {
  type AppError,
  type AppErrorResponse,
  type SerializedError,
  serializeError,
  toErrorResponse,
} from '@errs/core';
import { decide, isMessage, redactValue } from '@errs/core/internal';
import { LogEntry } from '../logging/log-entry.js';
import { LOG_LEVELS, writeLog } from '../logging/write-log.js';
import type { ErrsOptions, ErrsRequest } from '../module/options.js';
import { traceIdOf, userIdOf } from '../request/request-facts.js';
import { stateOfRequest } from '../request/request-state.js';
import { fromTransportException } from '../transports/transport-exceptions.js';

/** Where a failure happened, as a transport describes it. */
export interface Occasion {
  request: ErrsRequest;
  /** The HTTP method, or the transport's name. */
  method: string | undefined;
  /** The URL's path, a field's path or a message's pattern. */
  path: string | undefined;
  /** A wait that something else has already announced, as the throttler does. */
  retryAfter?: number | undefined;
  /** False where the caller has gone, or a reply had begun. */
  delivered?: boolean;
}

function once<T>(create: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= create());
}

/** One failure, whatever its transport: the decision, the response, the log entry and the app's hooks. */
export class Failure {
  readonly error: AppError;
  readonly response: AppErrorResponse;
  private readonly requestId: string;
  private readonly record: () => SerializedError;

  constructor(
    private readonly thrown: unknown,
    private readonly occasion: Occasion,
    private readonly options: ErrsOptions,
  ) {
    const state = stateOfRequest(occasion.request);
    state.failed = true;
    this.requestId = state.id;
    this.record = once(() => serializeError(thrown, { redact: options.redact }));

    const faults: unknown[] = [];
    this.error = decide(thrown, options, faults, (error) => fromTransportException(error, options));
    for (const fault of faults) this.logFault('A mapper', fault);

    const response = toErrorResponse(this.error, { path: occasion.path, requestId: state.id });
    if (occasion.retryAfter !== undefined && [429, 503].includes(response.statusCode)) {
      response.retryAfter ??= occasion.retryAfter;
    }
    this.response = response;
    if (options.translate) response.message = this.translate() ?? response.message;
    if (options.debug) response.debug = this.record();
  }

  /** Writes the log entry and calls `onError`. */
  report(): this {
    const level = this.chooseLevel();
    if (level) writeLog(level, () => this.toLogEntry(level));
    if (this.options.onError) {
      const { thrown, occasion, record } = this;
      // A copy, so that a hook cannot change or break the reply.
      const response = structuredClone(this.response);
      const event = {
        thrown,
        response,
        request: occasion.request,
        get record(): SerializedError {
          return record();
        },
      };
      this.callHook('onError', () => this.options.onError?.(event));
    }
    return this;
  }

  /** Logs a fault in the handling of this failure, beside the failure's own entry. */
  logFault(culprit: string, fault: unknown): void {
    const record = once(() => serializeError(fault, { redact: this.options.redact }));
    writeLog(
      'error',
      () =>
        new LogEntry(`${culprit} failed while an error was handled`, { requestId: this.requestId }, record),
    );
  }

  private callHook(name: string, call: () => unknown): unknown {
    try {
      const result = call();
      Promise.resolve(result).catch((fault: unknown) => this.logFault(name, fault));
      return result;
    } catch (fault) {
      this.logFault(name, fault);
      return undefined;
    }
  }

  private translate(): string | string[] | undefined {
    const copy = structuredClone(this.response);
    const message = this.callHook('translate', () => this.options.translate?.(copy, this.occasion.request));
    if (isMessage(message)) return message.length > 0 ? message : undefined;
    if (message) this.logFault('translate', new TypeError('It must return a string, strings or undefined'));
    return undefined;
  }

  private chooseLevel(): LogLevel | false {
    const chosen =
      this.options.logLevel && this.callHook('logLevel', () => this.options.logLevel?.(this.error));
    if (chosen === false || LOG_LEVELS.includes(chosen as LogLevel)) return chosen as LogLevel | false;
    if (chosen)
      this.logFault('logLevel', new TypeError(`It must return false or one of ${LOG_LEVELS.join(', ')}`));
    return this.response.statusCode >= 500 ? 'error' : 'warn';
  }

  private toLogEntry(level: LogLevel): LogEntry {
    const { request, method, delivered } = this.occasion;
    const { redact } = this.options;
    const { statusCode, errorCode } = this.response;
    const path = this.response.path && (redactValue(this.response.path, { redact }) as string);
    const withStack = statusCode >= 500 || level === 'error' || level === 'fatal';
    return new LogEntry(
      [method, path, statusCode, errorCode].filter(Boolean).join(' '),
      {
        requestId: this.requestId,
        traceId: traceIdOf(request),
        method,
        path,
        userId: userIdOf(request),
        statusCode,
        errorCode,
        ...stateOfRequest(request).logFields?.(),
        delivered: delivered === false ? false : undefined,
      },
      withStack ? this.record : once(() => serializeError(this.thrown, { redact, stack: false })),
    );
  }
}
