import { recognisingOnce } from '../libraries/libraries.js';
import { checkOptions, HANDLER_RULES } from './check-options.js';
import type { Failure } from './failure.js';
import { HandledFailure } from './handled-failure.js';
import type { Occasion } from './occasion.js';
import type { ErrorHandlerOptions } from './options.js';
import { reportFailure } from './report-failure.js';

/** Decides the response to what was thrown, writes one log line and calls the hooks. It never throws. */
export type ErrorHandler<Request = unknown> = (thrown: unknown, occasion?: Occasion<Request>) => Failure;

/**
 * The one pipeline for every failure, on any framework or none. Call the handler with what was thrown and
 * where that happened, and then send the response.
 *
 * @example
 * const handleError = createErrorHandler();
 * app.use((error, request, response, _next) => handleError(error, { request, response }).sendTo(response));
 *
 * @throws TypeError that names the option, if one is unknown or of the wrong kind.
 */
export function createErrorHandler<Request = unknown>(
  options: ErrorHandlerOptions<Request> = {},
): ErrorHandler<Request> {
  checkOptions(options, HANDLER_RULES);
  return (thrown, occasion = {}) =>
    recognisingOnce(() => {
      const failure = new HandledFailure(thrown, occasion, options);
      reportFailure(failure);
      return failure;
    });
}
