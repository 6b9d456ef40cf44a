import { type CallHandler, type ExecutionContext, Injectable, type NestInterceptor } from '@nestjs/common';
import { pathOf, read, readString, redactPath, redactValue, traceIdOf, userIdOf } from '@errs/core/internal';
import type { Observable } from 'rxjs';
import { PrintableEntry } from '../logging/printable-entry.js';
import { writeLog } from '../logging/write-log.js';
import type { ErrsRequest } from '../pipeline/options.js';
import { requestIdOf, stateOfRequest } from '../pipeline/request-state.js';
import { isHttpExchange, rawResponseOf } from './answer.js';
import { optionsFor } from './app-options.js';

/** The options of `RequestLoggingInterceptor`. */
export interface RequestLoggingOptions {
  /** Also logs the request's body, redacted. */
  body?: boolean | undefined;
  /** Keys and patterns to redact, besides the built-in ones and those given to `ErrsModule`. */
  redact?: readonly (string | RegExp)[] | undefined;
}

/**
 * Logs each HTTP request once its response has ended: method, path, user id, status and duration. A request that
 * fails still has one log line, the failure's, which gains the duration and the body.
 */
@Injectable()
export class RequestLoggingInterceptor implements NestInterceptor {
  constructor(private readonly options: RequestLoggingOptions = {}) {}

  intercept(context: ExecutionContext, next: CallHandler<unknown>): Observable<unknown> {
    if (context.getType() === 'http' && isHttpExchange(context.getArgs()))
      this.watch(context.getArgByIndex(0), context.getArgByIndex(1));
    return next.handle();
  }

  private watch(request: ErrsRequest, reply: object): void {
    const state = stateOfRequest(request);
    if (state.logFields) return;
    const options = optionsFor(request);
    const requestId = requestIdOf(request, options);
    const parameters = read(request, 'params');
    const startedAt = performance.now();
    const redact = [...(this.options.redact ?? []), ...(options?.redact ?? [])];
    const body = this.options.body ? read(request, 'body') : undefined;
    const logFields = (): Record<string, unknown> => ({
      durationMs: Math.round((performance.now() - startedAt) * 10) / 10,
      body: body === undefined ? undefined : redactValue(body, { redact }),
    });
    state.logFields = logFields;

    const response = rawResponseOf(reply);
    response.once('close', () => {
      if (state.failed) return;
      writeLog('log', () => {
        const facts = {
          method: readString(request, 'method'),
          path: redactPath(pathOf(request) ?? '', parameters, redact),
          statusCode: response.statusCode,
        };
        return new PrintableEntry(Object.values(facts).join(' '), {
          requestId,
          traceId: traceIdOf(request),
          ...facts,
          userId: userIdOf(request),
          ...logFields(),
          delivered: response.writableEnded ? undefined : false,
        });
      });
    });
  }
}
