import type { AppError } from '../catalog/app-error.js';
import type { AppErrorResponse } from '../wire/app-error-response.js';
import type { HttpReply } from '../wire/http-reply.js';
import type { SerializedError } from '../wire/serialized-error.js';
import type { NodeResponse } from './send.js';

/** A failure that has been decided, logged and given to the hooks. What is left is to send the response. */
export interface Failure {
  /** The `AppError` behind the response. Its cause is what was thrown. */
  readonly error: AppError;
  /** What the caller is told. */
  readonly response: AppErrorResponse;
  /** What was thrown, without the bags around it. */
  readonly original: unknown;
  /** `app` for a catalog's error, a mapper or a constraint; `table` for a known library's; otherwise `none`. */
  readonly decidedBy: 'app' | 'table' | 'none';
  /** The redacted record, built when it is first read. */
  readonly record: SerializedError;
  /** The HTTP response, after `format` and `render`. */
  toHttpReply(): HttpReply;
  /** The response as the data of a server-sent event. */
  toEventData(): string;
  /** The body that `format: 'nest'` sends over HTTP, for a channel that takes an object. */
  toNestBody(): object;
  /**
   * Writes the HTTP response to Node's response object. An event stream that has started gets the error as its last
   * event, and any other response that has begun is broken off.
   */
  sendTo(response: NodeResponse): void;
  /** Logs a fault in the handling of this failure, such as a socket that refused the response. */
  logFault(culprit: string, fault: unknown): void;
}
