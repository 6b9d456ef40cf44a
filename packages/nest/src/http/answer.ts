import { type ServerResponse, STATUS_CODES } from 'node:http';
import { AppError } from '@errs/core';
import { attempt, isStaleHeader, read } from '@errs/core/internal';
import type { Failure } from '@errs/core/server';
import { warnIfUnlisted } from '../manifest/unlisted-errors.js';
import { PATCHES } from '../patches/patch-list.js';
import { patcherOf } from '../patches/patcher.js';
import { handleFailure } from '../pipeline/handle-failure.js';
import type { ErrsOptions, ErrsRequest } from '../pipeline/options.js';
import { stateOfRequest } from '../pipeline/request-state.js';

/** Express's response is Node's. Fastify's wraps it, and keeps its own headers until it sends them. */
type Reply = Pick<ServerResponse, 'getHeaders' | 'removeHeader'>;

interface FastifyReply extends Reply {
  code(status: number): FastifyReply;
  headers(headers: Record<string, string>): FastifyReply;
  send: (body: unknown) => unknown;
}

export function rawResponseOf(reply: object): ServerResponse {
  return (reply as { raw?: ServerResponse }).raw ?? (reply as ServerResponse);
}

/** A context says `http` unless told otherwise, so one from `ExternalContextCreator` may have no request. */
export function isHttpExchange([request, reply]: unknown[]): boolean {
  return read(request, 'headers') !== undefined && typeof read(reply, 'getHeaders') === 'function';
}

/** Undoes Nest's translation of what was passed to `next(error)`, where that mistakes it for a refused request. */
function untranslated(thrown: unknown, request: ErrsRequest): unknown {
  // Before version 12, any such error is a 400 with its message.
  const passed = stateOfRequest(request).passedError;
  const isNative = passed instanceof SyntaxError || passed instanceof URIError;
  if (isNative && (read(passed, 'status') ?? read(passed, 'statusCode')) !== 400) return passed;

  // An AppError looks like one of http-errors.
  const cause = read(thrown, 'cause');
  if (!(cause instanceof AppError) || read(thrown, 'status') !== cause.statusCode) return thrown;
  const translatedText = cause.expose ? cause.message : STATUS_CODES[cause.statusCode];
  return read(thrown, 'response') === translatedText ? cause : thrown;
}

/** A named throttler's header is `Retry-After-<name>`. */
function announcedWait(headers: Record<string, unknown>): number | undefined {
  const name = Object.keys(headers).find((header) => header.startsWith('retry-after'));
  const seconds = name === undefined ? NaN : Number(headers[name]);
  return Number.isSafeInteger(seconds) && seconds >= 0 ? seconds : undefined;
}

/** If an `onSend` hook fails on this reply too, Fastify sends the hook's raw error next. This sends ours without hooks. */
function answerWithoutHooksNext(failure: Failure, reply: FastifyReply, options: ErrsOptions): void {
  const { send } = reply;
  const response = rawResponseOf(reply);
  function sendInPlaceOf(fault: unknown): unknown {
    if (response.headersSent) return send.call(reply, fault);
    failure.logFault('Sending the reply', fault);
    for (const [name, value] of Object.entries(reply.getHeaders())) {
      if (value !== undefined) attempt(() => response.setHeader(name, value));
    }
    failure.sendTo(response);
    return reply;
  }
  patcherOf(options).setForRequest(PATCHES.fastifyFailedHook, reply, 'send', sendInPlaceOf);
}

/** Through Fastify, so that its hooks run and the headers that it holds go out. */
function sendWithFastify(
  failure: Failure,
  reply: FastifyReply,
  pendingHeaders: object,
  options: ErrsOptions,
): void {
  try {
    const { status, headers, body } = failure.toHttpReply();
    for (const name of Object.keys(pendingHeaders).filter((pending) => isStaleHeader(pending, status))) {
      reply.removeHeader(name);
      // Fastify copies its headers to Node's response before it reads a stream.
      rawResponseOf(reply).removeHeader(name);
    }
    const { send } = reply.code(status).headers(headers);
    answerWithoutHooksNext(failure, reply, options);
    send.call(reply, body ?? undefined);
  } catch (fault) {
    failure.logFault('Sending the reply', fault);
    rawResponseOf(reply).destroy();
  }
}

export function answerHttp(caught: unknown, args: unknown[], options: ErrsOptions): void {
  const [request, reply] = args as [ErrsRequest, Reply];
  const response = rawResponseOf(reply);
  const pendingHeaders = reply.getHeaders();
  const occasion = { request, response, retryAfter: announcedWait(pendingHeaders) };
  const failure = handleFailure(untranslated(caught, request), occasion, options);
  warnIfUnlisted(request, failure.response, options);

  const isUnsent = !response.headersSent && !response.destroyed;
  if (response !== reply && isUnsent)
    sendWithFastify(failure, reply as FastifyReply, pendingHeaders, options);
  else failure.sendTo(response);
}
