// Redacts what Sentry copies from an HTTP request, for an event and for a span.
import { attempt, isObject } from '@errs/core/internal';
import type { Event, RequestEventData } from '@sentry/core';
import { isSensitiveKey, REDACTED, type Redactor } from './redactor.js';
import { secretParametersIn } from './routes.js';

const FORM = /^[\w.%[\]-]{1,128}=[^\s]*$/;

/** A URL with no query, no credentials and only short segments has no room for a token. */
const MAY_HOLD_SECRET = /[?@#]|[^/:]{16}/;

function parseJson(text: string): unknown {
  return /^\s*[[{]/.test(text) ? attempt((): unknown => JSON.parse(text)) : undefined;
}

export function cleanText(text: string, redactor: Redactor): string {
  const clean = redactor.redact(text);
  return typeof clean === 'string' ? clean : REDACTED;
}

export function cleanQuery(query: string, redactor: Redactor): string {
  const pairs = Object.fromEntries(new URLSearchParams(query));
  const clean = redactor.redact(pairs);
  if (!isObject(clean)) return REDACTED;
  const text = new URLSearchParams(clean as Record<string, string>).toString();
  return (query.startsWith('?') ? '?' : '') + text.replaceAll(encodeURIComponent(REDACTED), REDACTED);
}

export function cleanUrl(url: string, redactor: Redactor): string {
  if (redactor.isRoutine && !redactor.hideParameters && !MAY_HOLD_SECRET.test(url)) return url;
  const [, base = '', query = ''] = /^([^?#]*)(\?[^#]*)?/.exec(url) ?? [];
  return (
    cleanText(redactor.hideParameters?.(base) ?? base, redactor) + (query && cleanQuery(query, redactor))
  );
}

/** Without its keys, nothing tells which parts of a body are secret. So one that is cut off or not understood is hidden. */
export function cleanBody(body: unknown, redactor: Redactor): unknown {
  // The body may have keys that only the app's `redact` option names.
  if (redactor.isRoutine) return body && REDACTED;
  if (typeof body !== 'string') return redactor.redact(body);
  const json = parseJson(body);
  if (json !== undefined) return JSON.stringify(redactor.redact(json));
  if (FORM.test(body)) return cleanQuery(body, redactor);
  return body && REDACTED;
}

export function cleanRequest(request: RequestEventData, redactor: Redactor): RequestEventData {
  const { url, headers, cookies, query_string: query, data } = request;
  const clean = { ...request };
  if (url) clean.url = cleanUrl(url, redactor);
  if (headers) clean.headers = cleanHeaders(headers, redactor);
  if (cookies) clean.cookies = Object.fromEntries(Object.keys(cookies).map((name) => [name, REDACTED]));
  if (query) clean.query_string = cleanQuery(new URLSearchParams(query).toString(), redactor);
  if (data !== undefined) clean.data = cleanBody(data, redactor);
  return clean;
}

function cleanHeaders(headers: Record<string, string>, redactor: Redactor): Record<string, string> {
  const clean = { ...(redactor.isRoutine ? headers : (redactor.redact(headers) as Record<string, string>)) };
  for (const [name, value] of Object.entries(headers)) {
    if (isSensitiveKey(name)) clean[name] = REDACTED;
    // Sentry reads the browser and the system from the user agent, whose version numbers must stay as they are.
    else if (/^user-agent$/i.test(name)) clean[name] = value;
    else if (/^referer$/i.test(name) && clean[name] !== REDACTED) clean[name] = cleanUrl(value, redactor);
  }
  return clean;
}

function secretsInRequest(request: RequestEventData = {}, route = ''): unknown {
  const { url = '', headers, query_string: query, data } = request;
  const body = typeof data === 'string' ? (parseJson(data) ?? new URLSearchParams(data)) : data;
  return [headers, secretParametersIn(url, route), new URLSearchParams(query), body];
}

/**
 * The parts of an event's request in which a caller sends secrets, in the form that `redact` takes as its `input`.
 * Sentry has already filtered the request that it sends, so the values are also taken from the one that it was given.
 */
export function secretsIn({ request, sdkProcessingMetadata, transaction }: Event): unknown {
  return [request, sdkProcessingMetadata?.normalizedRequest].map((each) =>
    secretsInRequest(each, transaction),
  );
}
