// The whole path of a call, from top to bottom: report its failure, keep to its timeout, try again, and send it once.
import { attempt, read } from '@errs/core/internal';
import { isStream } from '../call/body-type.js';
import { asAnswer, forward, notify } from '../call/failure.js';
import { refuse } from '../call/refuse.js';
import { addQuery, publicUrl } from '../call/url.js';
import { type Signal, waitAtMost } from '../call/wait.js';
import { type ApiError, hide, isApiError } from '../error/api-error.js';
import { rethrowControlFlow } from '../error/control-flow.js';
import { abortError, localError } from '../error/local-error.js';
import { type Call, toCall } from './call.js';
import { mergeHeaders } from './headers.js';
import { toInit } from './init.js';
import { toQueryString } from './query.js';
import { readResponse } from './read-response.js';
import { retryDelay } from './retry.js';
import type { SafeFetch, SafeFetchOptions } from './types.js';

/**
 * A `safeFetch` with defaults. A call's own options replace them, unless they are `undefined`. Its headers and its
 * query are merged with theirs, name by name.
 */
export function createSafeFetch(defaults?: SafeFetchOptions): SafeFetch {
  return async (input: RequestInfo | URL, own?: SafeFetchOptions) =>
    run(toCall(input, defaults ?? {}, own ?? {}));
}

/**
 * `fetch` that resolves the parsed body, or rejects with an `ApiError`.
 *
 * @example
 * const user = await safeFetch<User>('/api/me');
 */
export const safeFetch: SafeFetch = /* @__PURE__ */ createSafeFetch();

/** How an attempt ended: with the response's body, or with a failure. */
interface Outcome {
  value?: unknown;
  error?: ApiError;
}

/** The checked result of a call. Whatever goes wrong on the way leaves as one `ApiError`, reported once. */
async function run(call: Call): Promise<unknown> {
  const { url, method, request, options } = call;
  const signal = options.signal ?? request?.signal;
  try {
    const { value } = await sendInTime(call, signal);
    const checked = options.schema ? await options.schema['~standard'].validate(value) : { value };
    if (checked.issues) throw localError('INVALID_RESPONSE', checked.issues);
    return checked.value;
  } catch (thrown) {
    rethrowControlFlow(thrown);
    const error = signal?.aborted
      ? abortError(signal.reason)
      : (asAnswer(thrown) ?? localError('UNEXPECTED_ERROR', thrown));
    // The failure of another call, made by a hook, already names its own request.
    hide(error, 'request', error.request ?? { method, url: publicUrl(url) });
    notify(options.onError, error);
    throw error;
  }
}

/** Sends a call, and ends it at its timeout. It rejects at that moment, since not every `fetch` or hook heeds a signal. */
async function sendInTime(call: Call, callerSignal: Signal): Promise<Outcome> {
  const { timeout, responseType } = call.options;
  // A call with no timeout gets no signal, because a signal turns off Next's request memoization.
  if (!timeout || callerSignal?.aborted) return sendUntilDone(call, callerSignal);

  const controller = new AbortController();
  const abort = (): void => controller.abort(callerSignal?.reason);
  // The caller reads this body after the call, and must still be able to abort it.
  if (responseType === 'response') callerSignal?.addEventListener('abort', abort);

  const outcome = await waitAtMost(timeout, callerSignal, sendUntilDone(call, controller.signal));
  if (outcome) return outcome;
  abort();
  throw localError('TIMEOUT');
}

/** Sends a call until it succeeds, or neither a refresh nor a retry is left. */
async function sendUntilDone(call: Call, signal: Signal): Promise<Outcome> {
  const { url, method, request, options, defaults, own } = call;
  const { retry, refresh } = options;
  const init = toInit(call);
  const query = toQueryString(defaults.query, own.query);
  if (query && request) refuse('query with a Request');
  const renew = refresh?.watch();
  // A custom fetch may spread a call's plain object of headers, so that stays plain. Anything else becomes `Headers`.
  const wantsHeaders = defaults.headers || own.headers instanceof Headers || options.json !== undefined;
  let retried = 0;

  for (;;) {
    if (signal?.aborted) throw signal.reason;
    const headers = mergeHeaders(
      options,
      typeof defaults.headers === 'function' ? await defaults.headers() : defaults.headers,
      typeof own.headers === 'function' ? await own.headers() : (own.headers ?? request?.headers),
    );
    init.headers = wantsHeaders ? headers : Object.fromEntries(headers);
    if (signal) init.signal = signal;
    // Cloning also refuses a Request whose body was used.
    const input = request?.clone() ?? addQuery(url, query);
    const { value, error } = await sendOnce(call, input, init);
    if (!error) return { value };

    const isRenewed = await renew?.(error, headers, signal);
    // A call with renewed credentials is sent again at once, and uses up no retry.
    const delay = isRenewed ? 0 : retryDelay(error, method, retried++, retry || 0);
    // A stream can be sent only once.
    if (delay === undefined || isStream(init.body)) throw error;
    await waitAtMost(delay, signal);
    // Within one render, Next would answer the same call from memory unless it has a signal.
    signal ??= new AbortController().signal;
  }
}

/**
 * Sends a call once. It returns the body, or a failure that another attempt might not have. It throws what another
 * attempt cannot change: the caller's mistakes, and a catalog error from a custom `fetch`.
 */
async function sendOnce(call: Call, input: Request | string, init: RequestInit): Promise<Outcome> {
  const { fetch: send = fetch, forwardErrors } = call.options;
  try {
    return { value: await readResponse(await send(input, init), call.options) };
  } catch (thrown) {
    rethrowControlFlow(thrown);
    if (read(thrown, 'publicMessage')) throw thrown;
    if (!isApiError(thrown) && !isSendable(call, init)) throw thrown;
    const error = isApiError(thrown) ? thrown : localError('NETWORK_ERROR', thrown);
    if (forwardErrors) forward(error);
    return { error };
  }
}

/** `fetch` rejects alike for a bad argument and a dead network. Only a bad argument also makes `new Request` throw. */
function isSendable({ url, options }: Call, init: RequestInit): boolean {
  // A custom fetch may take a bare path where Request does not.
  const fullUrl = options.fetch ? url.replace(/^\//, 'http://_/') : url;
  const request = attempt(
    () => new Request(fullUrl, { ...init, body: isStream(init.body) ? '' : init.body }),
  );
  // A polyfill's Request leaves a path as it is.
  return /^(http|\/)/i.test(request?.url ?? '');
}
