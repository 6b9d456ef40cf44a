import { attempt, read } from '@errs/core/internal';
import { abortError, BRAND, hide, isApiError, localError, notify } from '../error/api-error.js';
import { rethrowControlFlow } from '../error/to-result.js';
import { readResponse } from './read-response.js';
import { retryDelay, whenDue } from './retry.js';
import type { SafeFetch, SafeFetchInit } from './types.js';

/** A `safeFetch` with defaults. A call's own options replace them, and its headers are added to them. */
export function createSafeFetch(defaults?: SafeFetchInit): SafeFetch {
  return async (input: RequestInfo | URL, own?: SafeFetchInit): Promise<unknown> => {
    const {
      json,
      baseUrl,
      timeout,
      retry,
      schema,
      responseType,
      onError,
      forwardErrors,
      fetch: send = fetch,
      ...init
    } = { ...defaults, ...own };
    const request = read(input, 'clone') ? (input as Request) : undefined;
    const method = init.method ?? request?.method ?? 'GET';
    // A stream can be sent only once.
    const isStream = read(init.body, Symbol.asyncIterator);

    const callerSignal = init.signal ?? request?.signal;
    const deadline = timeout ? new AbortController() : undefined;
    const signal = deadline?.signal ?? callerSignal;
    const stopDeadline =
      deadline &&
      whenDue(timeout as number, callerSignal, () =>
        deadline.abort(callerSignal?.reason ?? { name: 'TimeoutError' }),
      );

    if (baseUrl && typeof input === 'string' && !/^\w+:\/\//.test(input)) {
      input = `${baseUrl.replace(/\/$/, '')}/${input.replace(/^\//, '')}`;
    }
    // fetch rejects alike for a bad argument and a dead network. Only the former also fails to make a Request.
    // A custom fetch may take a bare path where Request does not.
    const isSendable = (): boolean =>
      /^http/.test(
        new Request(request?.url ?? (send !== fetch && /^\//.test(input as string) ? 'http://_' : input), {
          ...init,
          method,
          body: isStream ? '' : init.body,
        }).url,
      );

    try {
      for (let retried = 0; ; retried++) {
        let isInFlight;
        try {
          signal?.throwIfAborted();
          if (defaults?.headers || json !== undefined) {
            const headers = (init.headers = new Headers(defaults?.headers));
            new Headers(own?.headers ?? request?.headers).forEach((value, name) => headers.set(name, value));
            if (json !== undefined) {
              init.body = JSON.stringify(json);
              headers.set('content-type', headers.get('content-type') ?? 'application/json');
            }
          }
          // Cloning also refuses a Request whose body was used.
          input = request?.clone() ?? input;
          isInFlight = true;
          // Within one render, Next would answer a retry from memory unless it has a signal.
          if (signal || retried) init.signal = signal ?? new AbortController().signal;
          const value = await readResponse(await send(input, init), responseType);
          isInFlight = false;
          const checked = schema ? await schema['~standard'].validate(value) : { value };
          if (checked.issues) throw localError('INVALID_RESPONSE', checked.issues);
          return checked.value;
        } catch (thrown) {
          rethrowControlFlow(thrown);
          const error = signal?.aborted
            ? abortError(signal.reason)
            : isApiError(thrown)
              ? thrown
              : localError(isInFlight && attempt(isSendable) ? 'NETWORK_ERROR' : 'UNEXPECTED_ERROR', thrown);
          const delay = retry && !isStream && retryDelay(error, method, retried, retry);
          if (!delay) {
            hide(error, BRAND, !!forwardErrors);
            notify(onError, error);
            throw error;
          }
          await new Promise<void>((resume) => whenDue(delay, signal, resume));
        }
      }
    } finally {
      stopDeadline?.();
    }
  };
}

/**
 * `fetch` that resolves the parsed body, or rejects with an `ApiError`.
 *
 * @example
 * const user = await safeFetch<User>('/api/me');
 */
export const safeFetch: SafeFetch = /* @__PURE__ */ createSafeFetch();
