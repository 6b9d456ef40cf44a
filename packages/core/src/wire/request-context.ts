// The work that is running: a request, a message, a job or a timer's task. @errs/nest and Next's wrappers enter it.
// The clients read its id and send that on, and the redaction reads its secrets.

/** One piece of work that a server is doing. */
export interface Work {
  /** The request id. It may be chosen only when it is first read. */
  readonly id: string;
  /** The header that carries the id, if that is not `x-request-id`. */
  readonly header?: string | undefined;
  /** The `redact` option of the app that does the work. */
  readonly redact?: readonly (string | RegExp)[] | undefined;
  /** What the work was given, such as a request's headers and body. Its secrets stay out of the log. */
  input?(): unknown;
}

/** The part of `AsyncLocalStorage` that errs uses. The caller supplies it, because core imports nothing of Node's. */
interface Storage {
  getStore(): Work | undefined;
  run<Result>(work: Work, action: () => Result): Result;
}

/** Keeps track of the running work. A process has one, which every app in it shares. */
export class RequestContext {
  /** Each gives an id to code that runs outside any work, as the Server Components of one render do. */
  readonly otherIds = new Set<() => string | undefined>();
  /** Whether an outgoing call with these options must go without the id. */
  withholdsId: ((call: unknown) => boolean) | undefined;
  /** Told of each error from a call that is meant for the server's own caller. */
  onForward: ((error: Error) => void) | undefined;

  constructor(readonly storage: Storage) {}

  /** The header under which an outgoing call sends the id. */
  get header(): string | undefined {
    return this.storage.getStore()?.header;
  }

  /** The present request id, or the one to send with `call`. */
  getStore(call?: object): string | undefined {
    if (this.withholdsId?.(call)) return undefined;
    let id = this.storage.getStore()?.id;
    for (const otherId of this.otherIds) id ??= otherId();
    return id;
  }
}

/** The context is kept on the global object, so that every copy of every package finds the same one. */
const KEY = /* @__PURE__ */ Symbol.for('errs.requestContext');

/** The process's context. There is none in a browser, or before a server has opened it. */
export function requestContext(): RequestContext | undefined {
  return (globalThis as { [KEY]?: RequestContext })[KEY];
}

/** The process's context, which is made on first use. */
export function openRequestContext(AsyncLocalStorage: new () => Storage): RequestContext {
  const present = requestContext();
  if (present?.storage) return present;
  const context = new RequestContext(new AsyncLocalStorage());
  Reflect.set(globalThis, KEY, context);
  return context;
}

/** The work that is running, if its app has the `requestContext` option. */
export function currentWork(): Work | undefined {
  const context: Partial<RequestContext> | undefined = requestContext();
  return context?.storage?.getStore();
}
