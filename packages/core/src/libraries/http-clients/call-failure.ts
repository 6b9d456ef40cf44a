import { read, readString } from '../../values/read.js';
import { withoutQuery } from '../../values/url.js';
import type { Fault } from '../library.js';

const TIMEOUT_CODE = /^(TIMEOUT|ECONNABORTED|ETIMEDOUT|UND_ERR_(CONNECT|HEADERS|BODY)_TIMEOUT)$/;
const DOM_TIMEOUT = 23;

/** The call was wrong as we made it, and the service is not to blame. */
const OUR_MISTAKES: ReadonlySet<unknown> = /* @__PURE__ */ new Set([
  // Node
  'ERR_INVALID_URL',
  'ERR_INVALID_PROTOCOL',
  'ERR_INVALID_ARG_TYPE',
  'ERR_INVALID_ARG_VALUE',
  'ERR_INVALID_CHAR',
  'ERR_INVALID_HTTP_TOKEN',
  'ERR_HTTP_INVALID_HEADER_VALUE',
  'ERR_UNESCAPED_CHARACTERS',
  // axios
  'ERR_BAD_OPTION',
  'ERR_BAD_OPTION_VALUE',
  'ERR_DEPRECATED',
  'ERR_NOT_SUPPORT',
  'ERR_FORM_DATA_DEPTH_EXCEEDED',
  // got. The first is its code for a wrong option, and for whatever a hook throws.
  'ERR_GOT_REQUEST_ERROR',
  'ERR_UNSUPPORTED_PROTOCOL',
  'ERR_CACHE_ACCESS',
  'ERR_UPLOAD',
  // undici, and so fetch
  'UND_ERR_INVALID_ARG',
  'UND_ERR_INVALID_RETURN_VALUE',
  'UND_ERR_REQ_CONTENT_LENGTH_MISMATCH',
  'UND_ERR_NOT_SUPPORTED',
  'UND_ERR_BPL_MISSING_UPSTREAM',
  'UND_ERR_CLOSED',
  'UND_ERR_DESTROYED',
]);

/** What a failed call to another service amounts to. That service's status is not our caller's business. */
export function faultOfCall(code: string | undefined): Fault | undefined {
  if (OUR_MISTAKES.has(code)) return undefined;
  return TIMEOUT_CODE.test(code ?? '') ? 'upstreamTimedOut' : 'upstreamFailed';
}

/** Whether this is the reason of an `AbortSignal.timeout`. */
export function isDeadline(reason: unknown): boolean {
  return read(reason, 'name') === 'TimeoutError' && read(reason, 'code') === DOM_TIMEOUT;
}

/** What the log keeps of a call. Its query, headers and bodies may hold anything. */
export function callFacts(method: unknown, url: unknown, status: unknown): Record<string, unknown> {
  const address = typeof url === 'string' ? url : readString(url, 'href');
  return { method, url: address && withoutQuery(address), status };
}

/** The query of a URL, given as text or as an object. */
export function queryOf(url: unknown): string | undefined {
  const address = (typeof url === 'string' ? url : readString(url, 'href')) ?? '';
  return address.includes('?') ? address.slice(address.indexOf('?')) : undefined;
}
