// The channel through which @errs/sentry and @errs/otel learn of each failure. It is not public API.
import type { FailureEvent } from './options.js';

/** One failure, as an observer gets it. */
export interface ObservedFailure extends FailureEvent {
  readonly requestId: string;
  /** The request's path or the work's name, redacted as in the log line. */
  readonly path: string | undefined;
  /** The adapter's own facts for the log line, such as a job's attempt. */
  readonly fields: Readonly<Record<string, unknown>> | undefined;
  /** Whether it is logged as `fatal`, as a failure that ends the process is. */
  readonly isFatal: boolean;
  /** Whether errs has made this response before, here or in another service, and reported the failure there. */
  readonly isForwarded: boolean;
  /** A safe copy of any value, under the app's `redact` rules and without the secrets of the failed work's input. */
  redact(value: unknown): unknown;
}

interface FailureObserver {
  /** Stands in the log line about a fault of the observer's. */
  readonly name: string;
  /**
   * Called once for every failure, before the log line is written and the response is sent.
   *
   * @returns The id of the trace that the failure belongs to, for the log line.
   */
  onFailure(failure: ObservedFailure): string | undefined;
  /** Sends what the observer still holds, because the process is about to end. */
  flush(timeoutMs: number): PromiseLike<unknown>;
}

declare function setTimeout(callback: () => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;

// The list is on the global object, so that the ESM and CommonJS copies of core, and those in bundles, share it.
const OBSERVERS = /* @__PURE__ */ Symbol.for('errs.observers');
const shared = globalThis as { [OBSERVERS]?: readonly FailureObserver[] };
const NOBODY: readonly FailureObserver[] = [];

export function currentObservers(): readonly FailureObserver[] {
  return shared[OBSERVERS] ?? NOBODY;
}

/** Subscribes to the failures of every error handler in the process. Returns the function that unsubscribes. */
export function observeFailures(observer: FailureObserver): () => void {
  shared[OBSERVERS] = [...currentObservers(), observer];
  return () => {
    shared[OBSERVERS] = currentObservers().filter((other) => other !== observer);
  };
}

/** Waits until every observer has sent what it holds, but no longer than `timeoutMs`. It never rejects. */
export async function flushObservers(timeoutMs: number): Promise<void> {
  const flushes = currentObservers().map(async (observer) => observer.flush(timeoutMs));
  let timer: unknown;
  const timeout = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, timeoutMs);
  });
  await Promise.race([Promise.allSettled(flushes), timeout]);
  clearTimeout(timer);
}
