import { chooseRequestId, read } from '@errs/core/internal';
import { logFault } from '../logging/write-log.js';
import type { ErrsOptions, ErrsRequest } from './options.js';

const STATE = Symbol.for('errs.request');

/** What errs remembers about one request. It is made on first use, so a request that succeeds has none. */
export interface RequestState {
  id?: string | undefined;
  /** Set once a failure has been handled, which stands in for the request's own log line. */
  failed?: true;
  /** What `RequestLoggingInterceptor` adds to that line. */
  logFields?: () => Record<string, unknown>;
  /** Fastify's request, which has the parsed body and parameters that Node's lacks. */
  parsed?: ErrsRequest;
  /** What middleware or a plugin failed with, before Nest translated it. */
  passedError?: unknown;
}

/** Middleware sees Node's request where a Fastify handler sees a wrapper, so the state lives on the former. */
export function stateOfRequest(request: object): RequestState {
  const raw = (read(request, 'raw') ?? request) as { [STATE]?: RequestState };
  return (raw[STATE] ??= {});
}

/** A request's id, which is chosen when it is first needed. */
export function requestIdOf(request: ErrsRequest, options: ErrsOptions | undefined): string {
  const state = stateOfRequest(request);
  if (state.id !== undefined) return state.id;
  const faults: [culprit: string, fault: unknown][] = [];
  const id = chooseRequestId(request, options?.requestId, (culprit, fault) => faults.push([culprit, fault]));
  for (const [culprit, fault] of faults) logFault(culprit, fault, id, options);
  return (state.id = id);
}
