import { read } from '@errs/core/internal';
import type { AxiosError, AxiosInstance, AxiosResponse } from 'axios';
import { type ApiError, BRAND, hide, isApiError, notify } from '../error/api-error.js';
import { toApiError } from '../error/to-api-error.js';
import { rethrowControlFlow } from '../error/to-result.js';
import { fromAxiosError, fromInvalidSuccess } from './from-axios.js';

export interface ErrorInterceptorOptions {
  /** Called once for a call that fails, after every other interceptor has given up. Not for one that was cancelled. */
  onError?: ((error: ApiError) => unknown) | undefined;
  /** On a server: lets this API's error replies reach your own caller as they are, and not as 502. */
  forwardErrors?: boolean | undefined;
}

/** Reports failures from the end of the chain, since an interceptor further on may still rescue the call. */
function attachReporter(
  { interceptors }: AxiosInstance,
  onError: ErrorInterceptorOptions['onError'],
): () => void {
  // A retry is a call within a call, and its failure passes the end of both chains.
  const reported = new WeakSet<ApiError>();
  function report(error: unknown): never {
    if (isApiError(error) && !reported.has(error)) {
      reported.add(error);
      notify(onError, error);
    }
    throw error;
  }

  let reporter = interceptors.response.use(null, report);
  // axios asks `runWhen` just before it lists the response interceptors: the last moment to move behind newer ones.
  function keepLast(): false {
    const handlers = read(interceptors.response, 'handlers') as ({ rejected?: unknown } | null)[] | undefined;
    if (handlers?.findLast(Boolean)?.rejected !== report) {
      interceptors.response.eject(reporter);
      reporter = interceptors.response.use(null, report);
    }
    return false;
  }
  const watcher = interceptors.request.use((config) => config, null, { runWhen: keepLast });

  return () => {
    interceptors.request.eject(watcher);
    interceptors.response.eject(reporter);
  };
}

/**
 * Makes an axios instance reject with the `ApiError` that `safeFetch` gives for the same reply. `config`, `response`
 * and `isAxiosError` stay readable on it, so retry and token-refresh interceptors work before or after this one.
 *
 * @returns A function that detaches it.
 */
export function attachErrorInterceptor(
  instance: AxiosInstance,
  options: ErrorInterceptorOptions = {},
): () => void {
  const converter = instance.interceptors.response.use(
    (response: AxiosResponse<unknown>) => {
      const error = fromInvalidSuccess(response);
      if (error) throw error;
      return response;
    },
    async (thrown: unknown) => {
      rethrowControlFlow(thrown);
      if (isApiError(thrown)) throw thrown;
      if (!read(thrown, 'isAxiosError')) throw toApiError(thrown);
      const error = await fromAxiosError(thrown as AxiosError);
      hide(error, BRAND, !!options.forwardErrors);
      throw error;
    },
  );
  const detachReporter = options.onError && attachReporter(instance, options.onError);

  return () => {
    instance.interceptors.response.eject(converter);
    detachReporter?.();
  };
}
