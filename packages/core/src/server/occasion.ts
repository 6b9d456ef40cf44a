import type { NodeResponse } from './send.js';

/** Where a failure happened, as an adapter describes it. */
export interface Occasion<Request = unknown> {
  /** Node's, Express's, Fastify's or the Fetch API's request, or any object with `headers`. The hooks get it. */
  request?: Request;
  /** Node's response to that request. The log line then says if the caller could no longer be told. */
  response?: NodeResponse | undefined;
  /** By default the request's method. For work that is no request, its kind: `RPC`, `JOB`, `SCRIPT`. */
  method?: string | undefined;
  /** By default the request's path. For other work, its name: a message's pattern, a field, a job. */
  path?: string | undefined;
  /** The id that this work already has. By default the request's, or a new one. */
  requestId?: string | undefined;
  /** What else the work was given, such as a message's or a job's data. The secrets in it stay out of the log. */
  input?: unknown;
  /** More facts for the log line, such as a job's attempt. They are written as they are. */
  fields?: Readonly<Record<string, unknown>> | undefined;
  /** A wait in seconds that something else has already announced, as a rate limiter does. */
  retryAfter?: number | undefined;
}
