import type { StandardSchema } from '@errs/core';
import type { ClientOptions } from '../call/client-options.js';
import type { ApiError } from '../error/api-error.js';

/** When and how often `safeFetch` tries again. */
export interface RetryOptions {
  /** How many times to try again. Default 2. */
  count?: number | undefined;
  /** Default: the idempotent ones (GET, HEAD, OPTIONS, PUT, DELETE). */
  methods?: readonly string[] | undefined;
  /** Default 408, 429, 502, 503 and 504. Network errors are always retried. */
  statuses?: readonly number[] | undefined;
  /** The first wait in ms, which doubles each time; each is shortened by up to half at random. Default 300. */
  delay?: number | undefined;
  /** The longest wait in ms. A `Retry-After` beyond it ends the retries. Default 30,000. */
  maxDelay?: number | undefined;
}

/** Headers in any form that `fetch` takes. `undefined` or `null` removes a default one. */
export type HeaderValues = HeadersInit | Readonly<Record<string, string | null | undefined>>;

/** `fetch`'s options, and those that `safeFetch` adds. */
export interface SafeFetchInit extends RequestInit, ClientOptions {
  /** The body, sent as JSON. */
  json?: unknown;
  /** Goes before an input that is not an absolute URL. Its own path and query are kept. */
  baseUrl?: string | undefined;
  /**
   * An object or `URLSearchParams`, added to the URL's query. `undefined` and `null` are left out, a list repeats its
   * key, and a date or another object with `toJSON` is written as that says. Any other nested object is refused.
   */
  query?: object | undefined;
  /** In ms, for the whole call: retries, waits and reading the body. None by default. */
  timeout?: number | undefined;
  /** None by default. */
  retry?: number | RetryOptions | undefined;
  /** Checks the result and gives it its type. A mismatch is `INVALID_RESPONSE`. */
  schema?: StandardSchema | undefined;
  /**
   * How to read a success. By default JSON is parsed, plain text that is not JSON is returned as it is, and an empty
   * body is `undefined`; `'json'` refuses the plain text. `'response'` leaves the body for you to read.
   */
  responseType?: 'json' | 'text' | 'blob' | 'arrayBuffer' | 'response' | undefined;
  /** Another implementation of `fetch`. */
  fetch?: ((input: RequestInfo | URL, init: RequestInit) => Promise<Response>) | undefined;
}

/** What `safeFetch` and `createSafeFetch` take: a `SafeFetchInit`, with more ways to give the headers. */
export interface SafeFetchOptions extends Omit<SafeFetchInit, 'headers'> {
  /** A function is called before each attempt, so that a retry or a replay has the present token. */
  headers?:
    HeaderValues | (() => HeaderValues | undefined | PromiseLike<HeaderValues | undefined>) | undefined;
}

/** What each `responseType` other than `'json'` resolves. */
export interface Bodies {
  text: string;
  blob: Blob;
  arrayBuffer: ArrayBuffer;
  response: Response;
}

/** The result of a call that names no type. It is `unknown`, unless `then` gets a function that says what it takes. */
interface UntypedPromise<Data> extends Promise<Data> {
  then<Fulfilled = Data, Rejected = never>(
    // A method's parameter is checked in both directions, which lets a narrower callback through.
    onFulfilled?: { take(data: Data): Fulfilled | PromiseLike<Fulfilled> }['take'] | null,
    onRejected?: ((error: ApiError) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected>;
}

/** `safeFetch`, or a client from `createSafeFetch`. */
export interface SafeFetch {
  <Data>(input: RequestInfo | URL, init: SafeFetchOptions & { schema: StandardSchema<Data> }): Promise<Data>;
  <Type extends keyof Bodies>(
    input: RequestInfo | URL,
    init: SafeFetchOptions & { responseType: Type },
  ): Promise<Bodies[Type]>;
  // Two type parameters, so that `safeFetch<User>(…)` passes over this signature.
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
  <Data, _Inferred>(input: RequestInfo | URL, init?: SafeFetchOptions): UntypedPromise<Data>;
  <Data>(input: RequestInfo | URL, init?: SafeFetchOptions): Promise<Data>;
}
