import type { AppErrorResponse, FieldError } from '@errs/core';
import { attempt, defaultCode, reasonPhrase } from '@errs/core/internal';
import { ApiError, hide } from './api-error.js';

/** A header's value; empty if it is missing. */
export type GetHeader = (name: string) => string;

/** The most of an error's body that is read. */
export const MAX_ERROR_BYTES = 1 << 20;

/** Markup, broken JSON and binary data, none of which is text for people. */
export const NOT_PROSE = /^\s*[{[]|<[!/?a-z]|[\0-\b\ufffd]/i;

const fieldsOf = Object as (value: unknown) => Readonly<Record<string, unknown>>;

/** The first of these that is text with something in it, and no web page. */
function text(...values: unknown[]): string | undefined {
  return values.find((value) => typeof value === 'string' && !/^\s*$|<html/i.test(value)) as
    string | undefined;
}

/** Ours and Spring's `[{ field, … }]`, RFC 9457's `[{ pointer, detail }]`, and ASP.NET's `{ field: [messages] }`. */
function fieldErrorsIn(errors: unknown): FieldError[] | undefined {
  const found = Object.entries(typeof errors === 'object' ? fieldsOf(errors) : {}).flatMap(([key, items]) =>
    [items].flat().flatMap((item) => {
      const { field, pointer, message, defaultMessage, detail, code } = fieldsOf(item);
      const path = field ?? text(pointer)?.split('/').slice(1).join('.') ?? (Array.isArray(errors) || key);
      const said = text(item, message, defaultMessage, detail);
      if (typeof path !== 'string' || !said) return [];
      return {
        field: path.replace(/\[(\d+)]/g, '.$1'),
        message: said,
        ...(text(code) && { code: code as string }),
      };
    }),
  );
  return found[0] && found;
}

/** Delay-seconds, or an HTTP date in any of its three forms. The asctime form names no zone, and means GMT too. */
function secondsIn(value: string): number {
  return /:/.test(value)
    ? Math.max(0, Date.parse(value.replace(/( GMT)?$/, ' GMT')) - Date.now()) / 1000
    : parseFloat(value);
}

/**
 * The error for a reply with an error status, from any server and through either client. A field of the wrong type
 * is ignored, and the status wins over the body's.
 */
export function fromReply(statusCode: number, header: GetHeader, raw: string): ApiError {
  let parsed: unknown = raw;
  attempt((): unknown => (parsed = JSON.parse(raw)));
  const body = fieldsOf(parsed);
  const { error, errorCode, message } = body;
  const phrase = reasonPhrase(statusCode);
  const prose = raw.length < 500 && !NOT_PROSE.test(raw) && text(parsed)?.trim();
  const lines = Array.isArray(message) && message.filter((line) => text(line));
  const retryAfter = header('retry-after') ? Math.ceil(secondsIn(header('retry-after'))) : body.retryAfter;

  const apiError = new ApiError({
    statusCode,
    error: text(errorCode && text(error, body.title), phrase),
    errorCode: text(errorCode, fieldsOf(error).code, body.code, defaultCode(statusCode)),
    message:
      lines && lines[0]
        ? lines
        : text(prose, message, body.detail, fieldsOf(error).message, error, body.title, phrase),
    timestamp: text(body.timestamp, new Date().toISOString()),
    path: text(body.path, body.instance),
    requestId: text(body.requestId, header('x-request-id')),
    details: body.details,
    fieldErrors: fieldErrorsIn(body.fieldErrors ?? body.errors),
    retryAfter: typeof retryAfter === 'number' && retryAfter >= 0 ? retryAfter : undefined,
    docsUrl: /^https?:\/\/.*/i.exec(text(body.docsUrl, body.type) ?? '')?.[0],
    debug: body.debug,
  } as AppErrorResponse);
  hide(apiError, 'body', parsed);
  return apiError;
}
