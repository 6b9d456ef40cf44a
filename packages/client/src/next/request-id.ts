import { attempt, chooseRequestId } from '@errs/core/internal';
import type { RequestIdOptions } from '@errs/core/server';
import { presentOrNewId } from './request-context.js';

/**
 * The real request behind the proxy that Next hands to a route handler. Reading headers or `json` from the proxy makes
 * the route dynamic, which a wrapper must not do. The proxy binds methods to the real request, so `valueOf` returns
 * that request. On any other object `valueOf` returns the object itself.
 */
export function untracked(request: unknown): unknown {
  return attempt(() => (request as object).valueOf()) ?? request;
}

/** The id in the request's header, or else the app's own for it, or else the present one or a new one. */
export function idOfRequest(
  request: unknown,
  options: RequestIdOptions | undefined,
  onFault: (culprit: string, fault: unknown) => void,
): string {
  const generate = (incoming: unknown): string | number => options?.generate?.(incoming) ?? presentOrNewId();
  return chooseRequestId(untracked(request), { header: options?.header, generate }, onFault);
}
