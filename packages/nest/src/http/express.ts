import { NotFoundException } from '@nestjs/common';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { pathOf, readString } from '@errs/core/internal';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { takeErrorLayer } from './error-layer.js';

/** The arguments of Express's `app.handle`. The last one is called when no route or error handler has answered. */
type HandleArgs = [request: object, response: object, done?: (error?: unknown) => unknown];

function notFound(request: object): NotFoundException {
  return new NotFoundException(`Cannot ${readString(request, 'method') ?? ''} ${pathOf(request) ?? ''}`);
}

/**
 * Answers what Express would answer in HTML, outside production with the stack trace: an unknown route outside the
 * global prefix, and the failure of a route that was added after Nest's. If the app is mounted in another Express
 * app, that one still gets to answer.
 */
export function patchExpress(adapter: AbstractHttpAdapter, patcher: Patcher): void {
  const layer = takeErrorLayer(PATCHES.expressErrorHandler, adapter, patcher);
  const express: unknown = adapter.getInstance();
  patcher.wrap<HandleArgs>(
    PATCHES.expressLastResort,
    express,
    'handle',
    (original, [request, response, done]) => {
      const answer = (error: unknown): unknown => layer(error ?? notFound(request), request, response);
      return original([request, response, done ?? answer]);
    },
  );
}
