import { attempt, defaultCode, isObject, read, readString } from '@errs/core/internal';
import { type ApiError, isApiError } from '../error/api-error.js';
import { localError } from '../error/local-error.js';
import { createSafeFetch } from '../fetch/safe-fetch.js';
import type { SafeFetchOptions } from '../fetch/types.js';
import { isText } from '../reply/json.js';
import { contentTypeOf } from '../reply/read-body.js';

/** The options of `safeFetch` that make sense when another client builds the request and reads the response. */
type OpenApiFetchOptions = Pick<
  SafeFetchOptions,
  'headers' | 'timeout' | 'retry' | 'refresh' | 'onError' | 'readError' | 'fetch'
>;

/** A `Response` cannot have the status 0, so a failure without a response gets the nearest one. */
const STATUS_BY_CODE: Readonly<Record<string, number>> = {
  NETWORK_ERROR: 503,
  TIMEOUT: 504,
  INVALID_RESPONSE: 502,
};

/** A proxy's response with one of these statuses has the same code as the API's own would. */
const OUTAGES = [502, 503, 504];

/**
 * Reads a success ahead of the generated client, which would throw on a body that is cut, and would pass off a web
 * page as the data. Files and event streams are left unread.
 */
async function checkSuccess(response: Response, accept: string): Promise<Response> {
  const type = contentTypeOf(response.headers);
  const isJson = /^application\/([\w.-]+\+)?json\s*(;|$)/i.test(type);
  const mayBePage = /^text\/html/i.test(type) && !/html/i.test(accept);
  if (!response.ok || !(isJson || mayBePage)) return response;

  const text = (await response.clone().text()).trim();
  const isUsable = isJson ? attempt((): unknown => JSON.parse(text)) !== undefined : isText(text);
  if (text && !isUsable) throw localError('INVALID_RESPONSE');
  return response;
}

/** Whether the body is the API's own: in one of errs's formats, in Nest's, or in the app's envelope. */
function isFromApi({ body, statusCode }: ApiError, { readError }: OpenApiFetchOptions): boolean {
  const isNestBody = read(body, 'statusCode') === statusCode && read(body, 'message') !== undefined;
  if (readString(body, 'errorCode') !== undefined || isNestBody) return true;
  return Boolean(attempt(() => readError?.(body, statusCode)));
}

/** The body that `documentErrors` lists as `ClientError`. */
function toClientBody(error: ApiError): object {
  const { statusCode, message, timestamp, requestId, retryAfter, fieldErrors, body } = error;
  let errorCode = error.errorCode;
  if (statusCode !== 0)
    errorCode = OUTAGES.includes(statusCode) ? defaultCode(statusCode) : 'INVALID_RESPONSE';
  const details = isObject(body) ? body : undefined;
  return {
    statusCode,
    error: error.error,
    errorCode,
    message,
    timestamp,
    requestId,
    retryAfter,
    fieldErrors,
    details,
  };
}

function toResponse(error: ApiError, options: OpenApiFetchOptions): Response {
  // A server can send a status up to 999, which a `Response` cannot be given.
  const status = error.statusCode > 599 ? 502 : error.statusCode || STATUS_BY_CODE[error.errorCode];
  const headers = new Headers(error.headers);
  // The body has been decoded, and is written anew.
  headers.delete('content-length');
  headers.delete('content-encoding');
  if (error.statusCode >= 300 && error.statusCode < 400) return new Response(null, { status, headers });

  if (error.statusCode !== 0 && isFromApi(error, options)) {
    const { body } = error;
    return new Response(typeof body === 'string' ? body : JSON.stringify(body), { status, headers });
  }
  headers.set('content-type', 'application/json');
  return new Response(JSON.stringify(toClientBody(error)), { status, headers });
}

/** False for a cancelled call and for a fault in the caller's own code, for which `fetch` rejects too. */
function isFailedCall(error: ApiError): boolean {
  return error.statusCode === 0 ? error.errorCode in STATUS_BY_CODE : error.cause === undefined;
}

/**
 * A `fetch` for a client that is generated from OpenAPI, such as openapi-fetch, Hey API or Orval. The API's own
 * responses pass through. A proxy's page, an empty 503 or a lost connection becomes a JSON error response, which
 * `documentErrors` declares with `clientErrors: true`. It rejects only if the call is cancelled or cannot be made.
 *
 * @param options - These options of `safeFetch`: `headers`, `timeout`, `retry`, `refresh`, `onError`, `readError` and
 * `fetch`.
 *
 * @example
 * const client = createClient<paths>({ baseUrl, fetch: createOpenApiFetch({ retry: 2 }) });
 */
export function createOpenApiFetch(
  options: OpenApiFetchOptions = {},
): (input: RequestInfo | URL, init?: RequestInit) => Promise<Response> {
  const send = createSafeFetch({
    ...options,
    async fetch(input, init) {
      const { fetch: sendOnce = fetch } = options;
      return checkSuccess(await sendOnce(input, init), new Headers(init.headers).get('accept') ?? '');
    },
  });

  return async (input, init) => {
    try {
      return await send(input, { ...init, responseType: 'response' });
    } catch (thrown) {
      if (!isApiError(thrown)) throw thrown;
      if (isFailedCall(thrown)) return toResponse(thrown, options);
      const original: unknown = thrown.cause ?? thrown;
      throw original;
    }
  };
}
