// HTTP clients and data libraries all keep the response on their errors, each under its own keys. They are found by
// shape, so a library that is not named here is read too if it uses one of these places.
import { attempt, isObject, readString } from '@errs/core/internal';
import { isStream } from '../call/body-type.js';
import type { Json } from '../reply/json.js';
import { toHeaders } from '../reply/to-headers.js';

/** The HTTP response that a library received. */
export interface FoundResponse {
  status: number;
  headers: Headers;
  /** Parsed if it is JSON, and `undefined` if the library did not keep it. */
  body: unknown;
}

/** With one of these keys beside it, an error's own `status` is known to be a response's. */
const BODY_KEYS = ['data', 'body', 'info'];

function responseOf(error: Json): Json | undefined {
  const isResponseItself = typeof error.ok === 'boolean';
  return isResponseItself ? error : (error.response ?? error.meta?.response); // tRPC has `meta`
}

function statusOf(error: Json, response: Json | undefined): number | undefined {
  const places: unknown[] = [response?.status];
  if (BODY_KEYS.some((key) => key in error)) places.push(error.originalStatus, error.status); // RTK Query has both
  return places.find((status): status is number => typeof status === 'number' && status >= 200);
}

function bodyOf(error: Json, response: Json | undefined): unknown {
  const places: unknown[] = [
    response?.data, // axios
    error.data, // ky, ofetch, RTK Query, React Router
    error.bodyText, // Apollo Client 4
    error.result, // Apollo Client 3
    error.meta?.responseJSON, // tRPC
    response?.text, // superagent
    response?.body, // graphql-request
    error.body, // clients generated from OpenAPI
    error.info, // the fetcher in SWR's guide
    error.url && readString(error, 'message')?.startsWith('{') && error.message, // wretch
  ];
  const body = places.find((value) => typeof value === 'string' || (isObject(value) && !isStream(value)));
  return typeof body === 'string' ? (attempt((): unknown => JSON.parse(body)) ?? body) : body;
}

/** The response inside a library's error, if there is one. */
export function findResponse(error: Json): FoundResponse | undefined {
  const response = responseOf(error);
  const status = statusOf(error, response);
  if (status === undefined) return undefined;
  return { status, headers: toHeaders(response?.headers), body: bodyOf(error, response) };
}
