import { CONTENT_HEADERS, read, readString, toHttpReply } from '@errs/core/internal';
import { handleFailure, type ServerErrorOptions } from './handle-failure.js';

export interface ErrorHandlerOptions extends ServerErrorOptions {
  /** `'problem'` always answers in RFC 9457. The default, `'json'`, does so when Accept prefers it. */
  format?: 'json' | 'problem' | undefined;
}

/** The part of a Pages API route's response that is used here. */
interface NodeResponse {
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  removeHeader(name: string): void;
  writeHead(status: number, headers: Record<string, string>): void;
  end(body: string): void;
  destroy(): void;
}

function headerOf(request: unknown, name: string): unknown {
  const headers = read(request, 'headers');
  return typeof read(headers, 'get') === 'function' ? (headers as Headers).get(name) : read(headers, name);
}

/**
 * Answers what a route handler or a Pages API route throws in the wire format.
 *
 * @example
 * export const GET = withErrorHandler(async (request: Request) => Response.json(await load(request)));
 */
export function withErrorHandler<Args extends unknown[] = [request: Request], Data = Response>(
  handler: (...args: Args) => Data,
  options?: ErrorHandlerOptions,
): (...args: Args) => Promise<Awaited<Data> | (Args[1] extends NodeResponse ? undefined : Response)>;
export function withErrorHandler(
  handler: (...args: unknown[]) => unknown,
  options: ErrorHandlerOptions = {},
): (...args: unknown[]) => Promise<unknown> {
  return async (...args) => {
    try {
      return await handler(...args);
    } catch (thrown) {
      const [request, second] = args;
      const path = readString(request, 'url')?.replace(/^\w+:\/\/[^/?#]*/, '');
      const { error, response } = handleFailure(thrown, options, {
        path,
        requestId: headerOf(request, 'x-request-id'),
      });
      const { headers, body } = toHttpReply(response, {
        headers: error.headers,
        accept: headerOf(request, 'accept'),
        format: options.format,
      });
      if (typeof read(second, 'writeHead') !== 'function')
        return new Response(body, { status: response.statusCode, headers });

      const reply = second as NodeResponse;
      if (!reply.headersSent) {
        for (const name of CONTENT_HEADERS) if (name !== 'transfer-encoding') reply.removeHeader(name);
        reply.writeHead(response.statusCode, headers);
        reply.end(body);
      } else if (!reply.writableEnded) reply.destroy();
      return undefined;
    }
  };
}
