import { attempt, read } from '@errs/core/internal';
import type { FailureOptions, NodeResponse } from '@errs/core/server';
import { toDigest } from '../error/digest.js';
import { createNextHandler, type ServerErrorOptions } from './handle-failure.js';
import { mapMalformedBody, watchBodyParsing } from './malformed-body.js';
import { runWithId } from './request-context.js';
import { idOfRequest, untracked } from './request-id.js';

/**
 * The options of `withErrorHandler`.
 *
 * @typeParam Incoming - The handler's first argument, which `render` and `requestId.generate` get.
 */
export interface ErrorHandlerOptions<Incoming = Request>
  extends ServerErrorOptions, Pick<FailureOptions<Incoming>, 'format' | 'render' | 'requestId'> {}

/** What tells a Pages API route's second argument from a route handler's. */
interface PagesResponse {
  writeHead(status: number, headers: Record<string, string>): void;
}

/** A Server Action's request passes through Next's proxy before it reaches the action. */
function isServerAction(request: unknown): boolean {
  return attempt(() => (untracked(request) as Request).headers.has('next-action')) ?? false;
}

/**
 * Answers what a route handler, a Pages API route or Next's proxy (middleware) throws in the wire format.
 *
 * @example
 * export const GET = withErrorHandler(async (request: Request) => Response.json(await load(request)));
 */
export function withErrorHandler<Args extends unknown[] = [request: Request], Data = Response>(
  handler: (...args: Args) => Data,
  options?: ErrorHandlerOptions<Args extends [] ? Request : Args[0]>,
): (...args: Args) => Promise<Awaited<Data> | (Args[1] extends PagesResponse ? undefined : Response)>;
export function withErrorHandler(
  handler: (...args: unknown[]) => unknown,
  options: ErrorHandlerOptions<unknown> = {},
): (...args: unknown[]) => Promise<unknown> {
  const handleFailure = createNextHandler({
    ...options,
    mappers: [...(options.mappers ?? []), mapMalformedBody],
  });
  return async (...args) => {
    const [request, second] = args;
    const faults: [culprit: string, fault: unknown][] = [];
    const requestId = idOfRequest(request, options.requestId, (culprit, fault) =>
      faults.push([culprit, fault]),
    );
    const bodies = watchBodyParsing(untracked(request));
    try {
      return await runWithId(requestId, () => handler(...args), options.requestId?.header);
    } catch (thrown) {
      const response = typeof read(second, 'writeHead') === 'function' ? (second as NodeResponse) : undefined;
      const failure = handleFailure(thrown, { request, response, requestId, input: bodies });
      for (const [culprit, fault] of faults) failure.logFault(culprit, fault);
      if (response) {
        failure.sendTo(response);
        return undefined;
      }
      const { body, status, headers } = failure.toHttpReply();
      if (isServerAction(request)) {
        // Of a refused action, Next's client keeps only a body whose type is exactly this, as the error's message.
        const asText = { ...headers, 'content-type': 'text/plain' };
        return new Response(body && toDigest(failure.response), { status, headers: asText });
      }
      return new Response(body, { status, headers });
    }
  };
}
