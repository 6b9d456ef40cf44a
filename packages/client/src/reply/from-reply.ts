import type { AppErrorResponse } from '@errs/core';
import { attempt, defaultCode, read, reasonPhrase } from '@errs/core/internal';
import { callHook } from '../call/hook.js';
import { ApiError, hide } from '../error/api-error.js';
import { placesIn } from './formats.js';
import { isText, type Json } from './json.js';
import { isMessageTree, problemsIn } from './problems.js';
import { isMessageForPeople } from './text.js';

/** Finds the fields of a response in an envelope of your own. `body` is parsed if it was JSON, and otherwise text. */
export type ErrorReader = (body: unknown, status: number) => Partial<AppErrorResponse> | undefined;

/** What every client knows of a response before it reads the body. */
export type ReplyHead = Pick<Response, 'status' | 'headers'>;

/** The keys of a body that is an envelope, though it holds only lists of messages. */
const ENVELOPE_KEYS = /^(message|detail|error)$|\berrors\b/;

/** Delay-seconds, or an HTTP date in any of its three forms. The asctime form names no zone, and means GMT too. */
function secondsIn(retryAfter: string): number {
  const seconds = retryAfter.includes(':')
    ? Math.max(0, Date.parse(retryAfter.replace(/( GMT)?$/, ' GMT')) - Date.now()) / 1000
    : parseFloat(retryAfter);
  return Math.ceil(seconds);
}

/** Gives an envelope to a body that has none: plain text, a list, or the messages by field that Django and Rails send. */
function toEnvelope(body: unknown, status: number): unknown {
  if (isText(body)) return { message: isMessageForPeople(body) && body.trim() };
  const isInvalidInput = status === 400 || status === 422;
  const isByField =
    isInvalidInput && isMessageTree(body) && !ENVELOPE_KEYS.test(Object.keys(body as object).join());
  return isByField || Array.isArray(body) ? { errors: body } : body;
}

function toMessage(value: unknown): string | string[] | undefined {
  const lines = [value].flat().filter(isText);
  return lines.length > 0 && Array.isArray(value) ? lines : lines[0];
}

/** The error for a parsed body, from any server. A field of the wrong type is ignored, and the status wins over the body's. */
export function fromBody(
  statusCode: number,
  headers: Headers,
  body: unknown,
  readError?: ErrorReader,
): ApiError {
  const reading = callHook(() => readError?.(body, statusCode));
  const envelope = Object(attempt(() => toEnvelope(body, statusCode))) as Json;
  const places = attempt(() => placesIn(envelope));
  function candidates(field: keyof AppErrorResponse): unknown[] {
    return [read(reading, field), envelope[field], ...(places?.[field] ?? [])];
  }

  const phrase = reasonPhrase(statusCode);
  const message = candidates('message').map(toMessage).find(Boolean);
  const problems = attempt(() =>
    candidates('fieldErrors')
      .map((value) => problemsIn(value))
      .find((list) => list.length > 0),
  );
  // Where a body has no message, its problems are the message. They are field errors only if one names a field.
  const lines = problems?.map((problem) => (problem.field && `${problem.field}: `) + problem.message);
  const hasFieldErrors = message ?? problems?.some((problem) => problem.field);

  const error = new ApiError({
    statusCode,
    // Only errs keeps the reason phrase under these keys.
    error: [read(reading, 'error'), envelope.errorCode && (envelope.error ?? envelope.title), phrase].find(
      isText,
    ),
    errorCode: candidates('errorCode').find(isText) ?? defaultCode(statusCode),
    message: message ?? lines ?? phrase,
    timestamp: candidates('timestamp').find(isText) ?? new Date().toISOString(),
    path: candidates('path').find(isText),
    requestId: [...candidates('requestId'), headers.get('x-request-id')].find(isText),
    details: candidates('details').find((details) => details !== undefined),
    fieldErrors: hasFieldErrors ? problems : undefined,
    retryAfter: [secondsIn(headers.get('retry-after') ?? ''), ...candidates('retryAfter')].find(
      (seconds) => typeof seconds === 'number' && seconds >= 0,
    ),
    docsUrl: candidates('docsUrl').find((url) => isText(url) && /^https?:\/\//i.test(url)),
    debug: envelope.debug,
  } as AppErrorResponse);
  hide(error, 'body', body);
  hide(error, 'headers', headers);
  return error;
}

/** The error for a response with an error status, through either client. */
export function fromReply(reply: ReplyHead, text: string, readError?: ErrorReader): ApiError {
  const parsed = attempt((): unknown => JSON.parse(text));
  return fromBody(reply.status, reply.headers, parsed === undefined ? text : parsed, readError);
}
