import { type ServerResponse, STATUS_CODES } from 'node:http';
import { AppError } from '@errs/core';
import { attempt, CONTENT_HEADERS, layersOf, read, readString, toHttpReply } from '@errs/core/internal';
import { Failure } from '../filter/failure.js';
import type { ErrsOptions, ErrsRequest } from '../module/options.js';
import { pathOf } from '../request/request-facts.js';

/** Express's response is Node's. Fastify's wraps it, and keeps its own headers until it sends them. */
interface Reply extends Pick<ServerResponse, 'getHeaders' | 'removeHeader'> {
  raw?: ServerResponse;
}

interface FastifyReply {
  code(status: number): FastifyReply;
  headers(headers: Record<string, string>): FastifyReply;
  send(body: string): unknown;
}

export function rawResponseOf(reply: object): ServerResponse {
  return (reply as Reply).raw ?? (reply as ServerResponse);
}

/** Nest turns an http-errors error from `next(error)` into an HttpException, and an AppError looks like one. */
function unwrapAdapterException(thrown: unknown): unknown {
  const cause = read(thrown, 'cause');
  if (!(cause instanceof AppError) || read(thrown, 'status') !== cause.statusCode) return thrown;
  return read(thrown, 'response') === (cause.expose ? cause.message : STATUS_CODES[cause.statusCode])
    ? cause
    : thrown;
}

/** @nestjs/terminus reports by throwing, and probes depend on its body. */
function healthResultOf(thrown: unknown): string | undefined {
  const [exception] = layersOf(thrown).errors;
  const body = read(exception, 'status') === 503 ? read(exception, 'response') : undefined;
  const isResult =
    /^(error|shutting_down)$/.test(readString(body, 'status') ?? '') &&
    read(body, 'info') &&
    read(body, 'details');
  return isResult ? attempt(() => JSON.stringify(body)) : undefined;
}

/** A named throttler's header is `Retry-After-<name>`. */
function announcedWait(headers: Record<string, unknown>): number | undefined {
  const name = Object.keys(headers).find((header) => header.startsWith('retry-after'));
  const seconds = name === undefined ? NaN : Number(headers[name]);
  return Number.isSafeInteger(seconds) && seconds >= 0 ? seconds : undefined;
}

function isEventStream(raw: ServerResponse): boolean {
  // Headers given to writeHead are kept only in the text that was sent.
  const sent = readString(raw, '_header') ?? `content-type: ${String(raw.getHeader('content-type'))}`;
  return /^content-type: text\/event-stream/im.test(sent);
}

function send(reply: Reply, status: number, headers: Record<string, string>, body: string): void {
  if (reply.raw) {
    (reply as unknown as FastifyReply).code(status).headers(headers).send(body);
    return;
  }
  const response = rawResponseOf(reply);
  response.statusCode = status;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  response.setHeader('content-length', Buffer.byteLength(body));
  response.end(body);
}

export function answerHttp(caught: unknown, args: unknown[], options: ErrsOptions): void {
  const [request, reply] = args as [ErrsRequest, Reply];
  const raw = rawResponseOf(reply);
  const thrown = unwrapAdapterException(caught);
  const pendingHeaders = reply.getHeaders();
  const isOver = raw.writableEnded || raw.destroyed;
  const takesEvent = raw.headersSent && !isOver && isEventStream(raw);
  const occasion = {
    request,
    method: readString(request, 'method'),
    path: pathOf(request),
    retryAfter: announcedWait(pendingHeaders),
    delivered: takesEvent || !(isOver || raw.headersSent),
  };
  const failure = new Failure(thrown, occasion, options).report();
  if (isOver) return;

  try {
    if (takesEvent) raw.end(`\nevent: error\ndata: ${JSON.stringify(failure.response)}\n\n`);
    // Ending the response would pass off the part that was sent as the whole.
    else if (raw.headersSent) raw.destroy();
    else {
      const health = healthResultOf(thrown);
      const { headers, refusedHeaders, body } = toHttpReply(failure.response, {
        headers: failure.error.headers,
        accept: health ? undefined : request.headers.accept,
        format: health ? 'json' : options.format,
      });
      if (refusedHeaders.length > 0)
        failure.logFault('Setting headers', new TypeError(`Cannot send ${refusedHeaders.join(', ')}`));
      for (const name of Object.keys(pendingHeaders)) if (CONTENT_HEADERS.has(name)) reply.removeHeader(name);
      if (failure.response.statusCode >= 400 && pendingHeaders.location) reply.removeHeader('location');
      send(reply, failure.response.statusCode, headers, health ?? body);
    }
  } catch (fault) {
    failure.logFault('Sending the reply', fault);
    raw.destroy();
  }
}
