// Runs a request, a message, a job or a timer's task under its request id, for an app with `requestContext`.
import { AsyncLocalStorage } from 'node:async_hooks';
import {
  inputOf,
  openRequestContext,
  type RequestContext,
  requestContext,
  requestIdHeaderOf,
  type Work,
} from '@errs/core/internal';
import { argumentsSentWith } from '../graphql/arguments.js';
import type { ErrsOptions, ErrsRequest } from './options.js';
import { requestIdOf, stateOfRequest } from './request-state.js';

class AppWork implements Work {
  constructor(
    private readonly request: ErrsRequest,
    private readonly options: ErrsOptions,
    private readonly data: unknown,
  ) {}

  get id(): string {
    return requestIdOf(this.request, this.options);
  }

  get header(): string {
    return requestIdHeaderOf(this.options.requestId);
  }

  get redact(): Work['redact'] {
    return this.options.redact;
  }

  input(): unknown {
    const request = stateOfRequest(this.request).parsed ?? this.request;
    return [...inputOf(request), argumentsSentWith(request), this.data];
  }
}

/** The process's context, which every app shares. */
export function openContext(): RequestContext {
  return openRequestContext(AsyncLocalStorage);
}

/**
 * Under `requestContext`, runs `action` as the work of this request.
 *
 * @param data - What the work was given besides its request, such as a job's data.
 */
export function runUnder<T>(request: ErrsRequest, data: unknown, options: ErrsOptions, action: () => T): T {
  if (!options.requestContext) return action();
  return openContext().storage.run(new AppWork(request, options, data), action);
}

/** A stand-in for the request of a job. An id that the job brought is then checked like one in an HTTP header. */
export function requestWithId(id: unknown, options: ErrsOptions): ErrsRequest {
  return { headers: typeof id === 'string' ? { [requestIdHeaderOf(options.requestId)]: id } : {} };
}

/** The id of the request that is being served. It needs the `requestContext` option, and is `undefined` without it. */
export function getRequestId(): string | undefined {
  return requestContext()?.getStore();
}
