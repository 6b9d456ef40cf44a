import { read } from '@errs/core/internal';
import type { AxiosError, AxiosInstance, AxiosResponse, InternalAxiosRequestConfig } from 'axios';
import type { ClientOptions } from '../call/client-options.js';
import { asAnswer, forward } from '../call/failure.js';
import { isApiError } from '../error/api-error.js';
import { rethrowControlFlow } from '../error/control-flow.js';
import { toApiError } from '../error/to-api-error.js';
import { fromAxiosError, fromInvalidSuccess } from './from-axios.js';
import { prepareRequest } from './prepare-request.js';
import { noteResponse, replayOrThrow, watchCall } from './replay.js';
import { attachReporter } from './report-last.js';

/** The options of `attachErrorInterceptor`, which mean what they do for `safeFetch`. */
export interface ErrorInterceptorOptions extends ClientOptions {
  /** Called once for a call that fails, after every other interceptor has given up. Not for one that was cancelled. */
  onError?: ClientOptions['onError'];
}

/**
 * Makes an axios instance reject with the `ApiError` that `safeFetch` gives for the same response. `config`, `response`
 * and `isAxiosError` stay readable on it, so retry and token-refresh interceptors work before or after this one.
 *
 * @returns A function that detaches it.
 */
export function attachErrorInterceptor(
  instance: AxiosInstance,
  options: ErrorInterceptorOptions = {},
): () => void {
  const { request, response } = instance.interceptors;

  // axios asks `runWhen` as a call starts, before it runs any interceptor.
  function onStart(config: InternalAxiosRequestConfig): true {
    if (options.refresh) watchCall(instance, config, options.refresh);
    return true;
  }

  function onSuccess(reply: AxiosResponse<unknown>): AxiosResponse<unknown> {
    const error = fromInvalidSuccess(reply);
    if (error) throw error;
    noteResponse(reply);
    return reply;
  }

  async function onFailure(thrown: unknown): Promise<AxiosResponse> {
    rethrowControlFlow(thrown);
    if (isApiError(thrown)) throw thrown;
    if (!read(thrown, 'isAxiosError')) throw asAnswer(thrown) ?? toApiError(thrown);
    const error = await fromAxiosError(thrown as AxiosError, options.readError);
    if (options.forwardErrors) forward(error);
    return replayOrThrow(error, (thrown as AxiosError).config);
  }

  const preparer = request.use((config) => prepareRequest(instance, config, options), null, {
    synchronous: true,
    runWhen: onStart,
  });
  const converter = response.use(onSuccess, onFailure);
  const detachReporter = options.onError && attachReporter(instance, options.onError);

  return () => {
    request.eject(preparer);
    response.eject(converter);
    detachReporter?.();
  };
}
