import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { requestIdHeaderOf } from '@errs/core/internal';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { runUnder } from '../pipeline/request-context.js';
import { requestIdOf, stateOfRequest } from '../pipeline/request-state.js';
import { shareRequestId } from './share-request-id.js';

type Request = IncomingMessage & { id?: string };
type Hook = (request: Request, reply: { raw: ServerResponse }, done: () => void) => void;

function beforeHeaders(response: ServerResponse, patcher: Patcher, action: () => void): void {
  const writeHead = response.writeHead.bind(response) as (...args: unknown[]) => ServerResponse;
  function actAndWriteHead(...args: unknown[]): ServerResponse {
    if (!response.headersSent) action();
    return writeHead(...args);
  }
  patcher.setForRequest(PATCHES.lateRequestId, response, 'writeHead', actAndWriteHead);
}

/** Runs each request under its id, and puts the id on its response. */
export function installRequestContext(adapter: AbstractHttpAdapter, patcher: Patcher): void {
  const { options } = patcher;
  const header = requestIdHeaderOf(options.requestId);

  function enterWithId(request: Request, response: ServerResponse, next: () => void): void {
    const id = requestIdOf(request, options);
    // pino-http takes an id that is already there, so that every line of the request carries this one.
    request.id = id;
    response.setHeader(header, id);
    runUnder(request, undefined, options, next);
  }

  /** The middleware that makes the app's own id runs after this one, so the id is asked for only when it is needed. */
  function enterAndAskLater(request: Request, response: ServerResponse, next: () => void): void {
    shareRequestId(request, patcher);
    beforeHeaders(response, patcher, () => response.setHeader(header, requestIdOf(request, options)));
    runUnder(request, undefined, options, next);
  }

  const enter = options.requestId?.generate ? enterAndAskLater : enterWithId;
  if (adapter.getType() === 'express') {
    adapter.use(enter);
    return;
  }

  // The app's middleware runs before a hook does, so a request enters in middleware too. `skipMiddie` leaves only hooks.
  const fastify = adapter.getInstance<{ use?: unknown; addHook(name: 'onRequest', hook: Hook): void }>();
  const hasMiddleware = Boolean(fastify.use);
  if (hasMiddleware) adapter.use(enter);
  fastify.addHook('onRequest', (request, reply, done) => {
    stateOfRequest(request).parsed = request;
    if (hasMiddleware) done();
    else enter(request, reply.raw, done);
  });
}
