import type { ApiError } from '../error/api-error.js';
import type { RetryOptions } from './types.js';

/** How many ms to wait before trying again, or `false` to give up. */
export function retryDelay(
  error: ApiError,
  method: string,
  retried: number,
  retry: number | RetryOptions,
): number | false {
  const {
    count = 2,
    methods = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE'],
    statuses = [408, 429, 502, 503, 504],
    delay = 300,
    maxDelay = 30_000,
  } = typeof retry === 'number' ? { count: retry } : retry;
  const mayPass = error.statusCode
    ? statuses.includes(error.statusCode)
    : error.errorCode === 'NETWORK_ERROR';
  const backoff = Math.min(maxDelay, delay * 2 ** retried) * (1 - Math.random() / 2);
  const wait = Math.max(1, backoff, (error.retryAfter ?? 0) * 1000);
  return mayPass && retried < count && methods.includes(method.toUpperCase()) && wait <= maxDelay && wait;
}

/** Calls `then` once: after `ms`, or when the signal is aborted. The function that it returns cancels that. */
export function whenDue(ms: number, signal: AbortSignal | null | undefined, then: () => void): () => void {
  const cancel = (): void => {
    clearTimeout(timer);
    signal?.removeEventListener('abort', fire);
  };
  const fire = (): void => {
    cancel();
    then();
  };
  // A delay that does not fit 32 bits would fire at once.
  const timer = setTimeout(fire, Math.min(ms, 2e9));
  signal?.addEventListener('abort', fire);
  if (signal?.aborted) fire();
  return cancel;
}
