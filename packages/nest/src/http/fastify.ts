import type { AbstractHttpAdapter } from '@nestjs/core';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { prepareOptions } from '../pipeline/options.js';
import { answerHttp } from './answer.js';
import { optionsFor } from './app-options.js';
import { type ErrorLayer, takeErrorLayer } from './error-layer.js';

interface Fastify {
  readonly errorHandler: ErrorLayer;
  setErrorHandler(handler: ErrorLayer): unknown;
}

/**
 * Answers in the wire format what Fastify refuses before routing, such as a malformed URL.
 *
 * @example
 * new FastifyAdapter({ frameworkErrors: fastifyFrameworkErrors })
 */
export function fastifyFrameworkErrors(error: unknown, request: object, reply: object): void {
  answerHttp(error, [request, reply], optionsFor(request) ?? prepareOptions({}));
}

/** A plugin's routes keep the error handler that was there when it loaded, and Nest sets its own only later. */
export function patchFastify(adapter: AbstractHttpAdapter, patcher: Patcher): void {
  const patch = PATCHES.fastifyErrorHandler;
  if (!patcher.allows(patch)) return;
  const fastify = adapter.getInstance<Fastify>();
  // Fastify binds a handler that it is given, so a bound handler is the app's own. That one stays in place.
  if (fastify.errorHandler.name.startsWith('bound ')) {
    takeErrorLayer(patch, adapter, patcher);
    return;
  }
  fastify.setErrorHandler(takeErrorLayer(patch, adapter, patcher, () => fastify.errorHandler === installed));
  const installed: ErrorLayer = fastify.errorHandler;
}
