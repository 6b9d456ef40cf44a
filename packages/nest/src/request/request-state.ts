import { acceptRequestId, createRequestId, read, readString } from '@errs/core/internal';

const STATE = Symbol.for('errs.request');
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** What errs remembers about one request. It is made on first use, so a request that succeeds has none. */
export interface RequestState {
  readonly id: string;
  /** Set once a failure has been handled, which stands in for the request's own log entry. */
  failed?: true;
  /** What `RequestLoggingInterceptor` adds to that entry. */
  logFields?: () => Record<string, unknown>;
}

/** Middleware sees Node's request where a Fastify handler sees a wrapper, so the state lives on the former. */
export function stateOfRequest(request: object): RequestState {
  const raw = (read(request, 'raw') ?? request) as { [STATE]?: RequestState };
  if (raw[STATE]) return raw[STATE];
  // pino-http and Fastify number requests by default, which is not unique. An id from `genReqId` can be.
  const given = [readString(raw, 'id'), readString(request, 'id')].find((id) => id && UUID.test(id));
  const id = acceptRequestId(read(read(request, 'headers'), 'x-request-id')) ?? given ?? createRequestId();
  return (raw[STATE] = { id });
}
