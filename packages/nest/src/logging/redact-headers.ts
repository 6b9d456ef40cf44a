// pino-http serializes every request, also one that logs nothing. Most headers are therefore decided by their name,
// and the others are redacted in one call, together with the URL.
import { redact } from '@errs/core';
import { isObject, read, redactionFor } from '@errs/core/internal';
import { rulesOfRunningApps } from './app-rules.js';

/** Headers that describe the message or the client's software. */
const DESCRIBING_HEADER =
  /^(?:accept(?:-\w+)?|access-control-[\w-]+|cache-control|connection|content-(?:type|length|encoding)|date|host|origin|pragma|priority|sec-(?:ch|fetch)-[\w-]+|user-agent|vary|x-powered-by)$/;
/** Headers that join a log line to a trace or a response. They are long hex, which `redact` would take for a token. */
const ID_HEADER = /^(?:x-request-id|traceparent|sentry-trace|b3|x-b3-\w+id|etag|if-none-match)$/;

/** `redact` hides the values in a query only if the URL is whole, so a path is given an origin for that moment. */
const ORIGIN = 'http://origin.invalid';

function withOrigin(value: unknown): unknown {
  return typeof value === 'string' && value.startsWith('/') ? ORIGIN + value : value;
}

function withoutOrigin(value: unknown): unknown {
  return typeof value === 'string' && value.startsWith(ORIGIN) ? value.slice(ORIGIN.length) : value;
}

/**
 * Safe copies of the headers of a request or a response, and of a request's URL.
 *
 * @param parameters - The route's parameters. The value of a sensitive one is hidden in the URL.
 */
export function redactHeaders(
  headers: unknown,
  url?: string,
  parameters?: unknown,
): { url: unknown; headers: Record<string, unknown> } {
  const rules = rulesOfRunningApps();
  const { isSensitive } = redactionFor(rules.redact);
  const safe: Record<string, unknown> = {};
  const undecided: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(isObject(headers) ? headers : {})) {
    if (isSensitive(name)) safe[name] = '[REDACTED]';
    else if (DESCRIBING_HEADER.test(name) || ID_HEADER.test(name)) safe[name] = value;
    else undecided[name] = withOrigin(value);
  }
  if (url === undefined && Object.keys(undecided).length === 0) return { url, headers: safe };

  const redacted = redact({ url: withOrigin(url), headers: undecided }, { ...rules, input: parameters });
  for (const [name, value] of Object.entries(read(redacted, 'headers') ?? {}))
    safe[name] = withoutOrigin(value);
  return { url: withoutOrigin(read(redacted, 'url')), headers: safe };
}
