import type { StandardSchema } from '@errs/core';
import type { ApiError } from '../error/api-error.js';

export interface RetryOptions {
  /** How many times to try again. Default 2. */
  count?: number | undefined;
  /** In capitals. Default: the idempotent ones (GET, HEAD, OPTIONS, PUT, DELETE). */
  methods?: readonly string[] | undefined;
  /** Default 408, 429, 502, 503 and 504. Network errors are always retried. */
  statuses?: readonly number[] | undefined;
  /** The first wait in ms, which doubles each time; each is shortened by up to half at random. Default 300. */
  delay?: number | undefined;
  /** The longest wait in ms. A `Retry-After` beyond it ends the retries. Default 30,000. */
  maxDelay?: number | undefined;
}

export interface SafeFetchInit extends RequestInit {
  /** The body, sent as JSON. */
  json?: unknown;
  /** Goes before an input that is not an absolute URL. Its own path is kept. */
  baseUrl?: string | undefined;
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
  /** Called once for a call that fails, after its retries. Not for one that was cancelled. */
  onError?: ((error: ApiError) => unknown) | undefined;
  /** On a server: lets this API's error replies reach your own caller as they are, and not as 502. */
  forwardErrors?: boolean | undefined;
  fetch?: ((input: RequestInfo | URL, init: RequestInit) => Promise<Response>) | undefined;
}

interface Bodies {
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

export interface SafeFetch {
  <Data>(input: RequestInfo | URL, init: SafeFetchInit & { schema: StandardSchema<Data> }): Promise<Data>;
  <Type extends keyof Bodies>(
    input: RequestInfo | URL,
    init: SafeFetchInit & { responseType: Type },
  ): Promise<Bodies[Type]>;
  // Two type parameters, so that `safeFetch<User>(…)` passes over this signature.
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
  <Data, _Inferred>(input: RequestInfo | URL, init?: SafeFetchInit): UntypedPromise<Data>;
  <Data>(input: RequestInfo | URL, init?: SafeFetchInit): Promise<Data>;
}
