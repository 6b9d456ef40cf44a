import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { stateOfRequest } from './request-state.js';

// Kept on the global object, so that the ESM and CommonJS copies of this package share one.
const STORAGE = Symbol.for('errs.requestContext');
const shared = globalThis as { [STORAGE]?: AsyncLocalStorage<string> };

type Hook = (request: { raw: IncomingMessage }, reply: { raw: ServerResponse }, done: () => void) => void;

/** The id of the HTTP request that is being served. Needs the `requestContext` option; otherwise `undefined`. */
export function getRequestId(): string | undefined {
  return shared[STORAGE]?.getStore();
}

export function installRequestContext(adapter: AbstractHttpAdapter): void {
  const storage = (shared[STORAGE] ??= new AsyncLocalStorage<string>());

  function enter(request: object, response: ServerResponse, next: () => void): void {
    const { id } = stateOfRequest(request);
    // pino-http takes an id that is already there, so that every line of the request carries this one.
    (request as { id?: string }).id = id;
    response.setHeader('x-request-id', id);
    storage.run(id, next);
  }

  // As middleware on Fastify too, where a hook would run after the app's middleware. `skipMiddie` leaves only hooks.
  const server = adapter.getInstance<{ use?: unknown; addHook(name: 'onRequest', hook: Hook): void }>();
  if (server.use) adapter.use(enter);
  else server.addHook('onRequest', (request, reply, done) => enter(request, reply.raw, done));
}
