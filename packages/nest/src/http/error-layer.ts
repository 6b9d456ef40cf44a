import type { AbstractHttpAdapter } from '@nestjs/core';
import type { Patch } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { stateOfRequest } from '../pipeline/request-state.js';
import { answerHttp } from './answer.js';

/** Express tells an error handler from other middleware by its four parameters. */
export type ErrorLayer = (error: unknown, request: object, reply: object, next?: unknown) => unknown;

/**
 * An error handler for the server that takes an error through Nest's global filters, so that the app's own filters
 * still come first. It learns the way to them when Nest sets its own handler.
 *
 * @param isInstalled - Whether the server has this handler already, by the time that Nest would set its own.
 */
export function takeErrorLayer(
  patch: Patch,
  adapter: AbstractHttpAdapter,
  patcher: Patcher,
  isInstalled: () => boolean = () => false,
): ErrorLayer {
  let throughFilters: ErrorLayer = (error, request, reply) =>
    answerHttp(error, [request, reply], patcher.options);
  const layer: ErrorLayer = (error, request, reply, next) => {
    stateOfRequest(request).passedError = error;
    return throughFilters(error, request, reply, next);
  };

  patcher.wrap<[ErrorLayer, ...unknown[]]>(
    patch,
    adapter,
    'setErrorHandler',
    (original, [handler, ...rest]) => {
      throughFilters = handler;
      return isInstalled() ? undefined : original([layer, ...rest]);
    },
  );
  return layer;
}
