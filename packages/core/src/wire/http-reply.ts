import type { AppErrorResponse } from './app-error-response.js';

/** Headers that describe the body a handler meant to send, and would misdescribe an error. */
export const CONTENT_HEADERS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'accept-ranges',
  'cdn-cache-control',
  'content-digest',
  'content-disposition',
  'content-encoding',
  'content-language',
  'content-length',
  'content-location',
  'content-range',
  'content-type',
  'etag',
  'expires',
  'last-modified',

  'surrogate-control',
  'trailer',
  'transfer-encoding',
]);

/** Headers that an error may not set, since they say how its body is to be read. */
const FRAMING_HEADER = /^(content-(type|length|encoding)|transfer-encoding|trailer)$/;

export interface HttpReply {
  /** By lower-case name. */
  headers: Record<string, string>;
  /** The names of the error's own headers that could not be sent. */
  refusedHeaders: string[];
  body: string;
}

export interface HttpReplyOptions {
  /** The error's own headers. */
  headers?: Readonly<Record<string, unknown>> | undefined;
  /** The request's Accept header. */
  accept?: unknown;
  format?: 'json' | 'problem' | undefined;
}

const PROBLEM = 'application/problem+json';

/** Whether Accept names RFC 9457 and ranks it above plain JSON. At equal quality the one named first wins. */
function prefersProblem(accept: unknown): boolean {
  if (typeof accept !== 'string' || !/problem/i.test(accept)) return false;
  const ranges = accept.split(',').map((range, position) => {
    const [type, ...parameters] = range.split(';').map((part) => part.trim().toLowerCase());
    const quality = Number(parameters.find((parameter) => parameter.startsWith('q='))?.slice(2) ?? 1);
    return { type, quality, position };
  });
  const find = (type: string): (typeof ranges)[number] | undefined =>
    ranges.find((range) => range.type === type);
  const problem = find(PROBLEM);
  const json = find('application/json') ?? find('application/*') ?? find('*/*');
  if (!problem?.quality) return false;
  if (problem.quality !== json?.quality) return problem.quality > (json?.quality ?? 0);
  return json.type !== 'application/json' || problem.position < json.position;
}

function toProblemDetails({ statusCode, error, message, path, docsUrl, ...rest }: AppErrorResponse): object {
  const members = {
    type: docsUrl ?? 'about:blank',
    title: error,
    status: statusCode,
    detail: typeof message === 'string' ? message : message.join('; '),
    instance: path,
  };
  // Once for the order, and again so that no extension member replaces a standard one.
  return { ...members, ...rest, ...members };
}

/** The headers and body that carry a response over HTTP. */
export function toHttpReply(response: AppErrorResponse, options: HttpReplyOptions): HttpReply {
  const problem = options.format === 'problem' || prefersProblem(options.accept);
  const headers: Record<string, string> = {
    'content-type': `${problem ? PROBLEM : 'application/json'}; charset=utf-8`,
    // A 404 is cacheable by default, and this one holds a request id and a format chosen by Accept.
    'cache-control': 'no-store',
  };
  const refusedHeaders: string[] = [];
  for (const [key, value] of Object.entries(options.headers ?? {})) {
    const name = key.toLowerCase();
    const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '\n';
    const sendable = /^[\w!#$%&'*+.^`|~-]+$/.test(name) && /^[\t\x20-\x7e\x80-\xff]*$/.test(text);
    if (sendable && !FRAMING_HEADER.test(name)) headers[name] = text;
    else refusedHeaders.push(key);
  }
  if (response.requestId !== undefined) headers['x-request-id'] = response.requestId;
  if (response.retryAfter !== undefined) headers['retry-after'] = String(response.retryAfter);
  return { headers, refusedHeaders, body: JSON.stringify(problem ? toProblemDetails(response) : response) };
}
