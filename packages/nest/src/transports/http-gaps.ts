// HTTP failures that Express or Fastify would answer themselves, without asking any filter.
import { NotFoundException } from '@nestjs/common';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { isObject, read, readString } from '@errs/core/internal';
import { checkOptions, ERRS_OPTIONS, type ErrsOptions } from '../module/options.js';
import { pathOf } from '../request/request-facts.js';
import { answerHttp } from './http.js';

/** Lets code that Nest does not construct find the app's options from a request. */
export function registerHttpApp(adapter: AbstractHttpAdapter, options: ErrsOptions): void {
  const instance: unknown = adapter.getInstance();
  if (isObject(instance) || typeof instance === 'function') Reflect.set(instance, ERRS_OPTIONS, options);
}

export function optionsFor(request: unknown): ErrsOptions | undefined {
  return read(read(request, 'app') ?? read(request, 'server'), ERRS_OPTIONS) as ErrsOptions | undefined;
}

/**
 * Answers in the wire format what Fastify refuses before routing, such as a malformed URL.
 *
 * @example
 * new FastifyAdapter({ frameworkErrors: fastifyFrameworkErrors })
 */
export function fastifyFrameworkErrors(error: unknown, request: object, reply: object): void {
  answerHttp(error, [request, reply], optionsFor(request) ?? checkOptions({}));
}

/** With a global prefix, Nest leaves unknown routes outside it to Express, which answers in HTML. */
export function answerOutsidePrefix(adapter: AbstractHttpAdapter, options: ErrsOptions): void {
  if (adapter.getType() !== 'express') return;
  const express = adapter.getInstance<{ parent?: unknown; router: { stack: { handle: unknown }[] } }>();
  adapter.use(function notFound(request: object, response: object, next: () => void): void {
    // Routes that were added later, or an app that this one is mounted in, may still know the path.
    if (express.parent || express.router.stack.at(-1)?.handle !== notFound) next();
    else {
      const message = `Cannot ${readString(request, 'method') ?? ''} ${pathOf(request) ?? ''}`;
      answerHttp(new NotFoundException(message), [request, response], options);
    }
  });
}
