import { type AppErrorResponse, joinLines } from './app-error-response.js';
import { REQUEST_ID_HEADER } from './request-id.js';
import { reasonPhrase } from './status.js';

/** Headers that describe the body a handler meant to send, and would misdescribe an error. */
const CONTENT_HEADERS: ReadonlySet<string> = /* @__PURE__ */ new Set([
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

/** Whether a header that was set before the failure has to go from a response with this status. */
export function isStaleHeader(name: string, status: number): boolean {
  // A 304 repeats the validators of the body that it stands for, and a 416 says how long the body is.
  if (status === 304) return FRAMING_HEADER.test(name);
  if (status === 416 && (name === 'content-range' || name === 'accept-ranges')) return false;
  return CONTENT_HEADERS.has(name) || (name === 'location' && status >= 400);
}

/** Headers that an error may not set, since they say how its body is to be read. */
const FRAMING_HEADER = /^(content-(type|length|encoding)|transfer-encoding|trailer)$/;

/** An error as HTTP carries it. */
export interface HttpReply {
  status: number;
  /** By lower-case name. */
  headers: Record<string, string>;
  /** `null` for a status that has no body, such as 304. */
  body: string | null;
}

export interface HttpBody {
  type: string;
  text: string;
}

export interface HttpReplyOptions {
  /** The error's own headers. */
  headers?: Readonly<Record<string, unknown>> | undefined;
  /** The request's Accept header. */
  accept?: unknown;
  format?: 'json' | 'problem' | undefined;
  /** A body to send in place of the response. */
  body?: HttpBody | undefined;
  requestIdHeader?: string | undefined;
  /** Gets the names of the error's own headers that cannot be sent. */
  onRefusedHeaders?: ((names: string[]) => void) | undefined;
}

const PROBLEM = 'application/problem+json';
const BODILESS: readonly number[] = [204, 205, 304];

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
    // With `about:blank` the title has to be the status's phrase, and `error` may be an exception's description.
    title: docsUrl === undefined && statusCode >= 400 ? reasonPhrase(statusCode) : error,
    status: statusCode,
    detail: joinLines(message),
    instance: path,
  };
  // Once for the order, and again so that no extension member replaces a standard one.
  return { ...members, ...rest, ...members };
}

export function jsonBody(value: unknown, type = 'application/json'): HttpBody {
  return { type: `${type}; charset=utf-8`, text: JSON.stringify(value) };
}

export function isHeaderName(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name);
}

function addOwnHeaders(headers: Record<string, string>, options: HttpReplyOptions): void {
  const refused: string[] = [];
  for (const [key, value] of Object.entries(options.headers ?? {})) {
    const name = key.toLowerCase();
    const isText = typeof value === 'string' || typeof value === 'number';
    const isSendable = isText && isHeaderName(name) && /^[\t\x20-\x7e\x80-\xff]*$/.test(String(value));
    if (isSendable && !FRAMING_HEADER.test(name)) headers[name] = String(value);
    else refused.push(key);
  }
  if (refused.length > 0) options.onRefusedHeaders?.(refused);
}

function usualBody(response: AppErrorResponse, { format, accept }: HttpReplyOptions): HttpBody {
  const isProblem = format === 'problem' || prefersProblem(accept);
  return isProblem ? jsonBody(toProblemDetails(response), PROBLEM) : jsonBody(response);
}

/** The status, headers and body that carry a response over HTTP. */
export function toHttpReply(response: AppErrorResponse, options: HttpReplyOptions): HttpReply {
  const { statusCode: status, requestId, retryAfter } = response;
  const body = BODILESS.includes(status) ? undefined : (options.body ?? usualBody(response, options));
  // A 404 is cacheable by default, and this one holds a request id and a format chosen by Accept.
  const headers: Record<string, string> = body
    ? { 'content-type': body.type, 'cache-control': 'no-store' }
    : {};
  if (options.headers) addOwnHeaders(headers, options);
  if (requestId !== undefined) headers[options.requestIdHeader ?? REQUEST_ID_HEADER] = requestId;
  if (retryAfter !== undefined) headers['retry-after'] = String(retryAfter);
  return { status, headers, body: body ? body.text : null };
}
