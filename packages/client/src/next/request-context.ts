import {
  attempt,
  createRequestId,
  currentWork,
  isErrorStatus,
  openRequestContext,
  read,
  type RequestContext,
  requestContext,
} from '@errs/core/internal';
import { type ApiError, hide } from '../error/api-error.js';
import { toDigest } from '../error/digest.js';

/** Next makes `AsyncLocalStorage` a global on all its runtimes, so nothing of Node's is imported. */
const runtime = globalThis as { AsyncLocalStorage?: Parameters<typeof openRequestContext>[0] };

/** Next's data cache is keyed by the headers, so an id in them would make every request a miss. */
function isCachedByNext(call: unknown): boolean {
  return read(call, 'cache') === 'force-cache' || (read(read(call, 'next'), 'revalidate') ?? 0) !== 0;
}

/** Nothing else of an error gets out of a `'use cache'` function. */
function addDigest(error: ApiError): void {
  if (!isErrorStatus(error.statusCode)) return;
  // The path is the API's, and no business of the page's visitor.
  const { path, ...response } = error.toJSON();
  hide(
    error,
    'digest',
    attempt(() => toDigest(response, false)),
  );
}

/** The process's context, which is made on first use. There is none where the runtime cannot keep one. */
function openContext(): RequestContext | undefined {
  const { AsyncLocalStorage } = runtime;
  const context = AsyncLocalStorage ? openRequestContext(AsyncLocalStorage) : requestContext();
  if (!context) return undefined;
  context.withholdsId ??= isCachedByNext;
  context.onForward ??= (error) => addDigest(error as ApiError);
  return context;
}

/**
 * With Cache Components, Next replaces `crypto.randomUUID` with one that fails a prerender, lest a random value be
 * kept in a page. An id is only sent to the API, so it is made with the runtime's own method.
 */
export function createId(): string {
  return (
    attempt(() => (Object.getPrototypeOf(crypto) as Crypto).randomUUID.call(crypto)) ?? createRequestId()
  );
}

/** The id of the wrapper or the render around this one, or else a new one. */
export function presentOrNewId(): string {
  return openContext()?.getStore() ?? createId();
}

/** Makes `id` the one that `forwardErrors` clients send during `work`, under `header` if one is named. */
export function runWithId<Result>(id: string, work: () => Result, header?: string): Result {
  const context = openContext();
  if (!context) return work();
  return context.storage.run({ id, header: header ?? currentWork()?.header }, work);
}

/** Has all of a render, inside a wrapper or not, share the id that `idOfRender` gives. */
export function shareRenderId(idOfRender: () => string | undefined): void {
  openContext()?.otherIds.add(idOfRender);
}
