// An error that reaches the caller of `emitAsync` is that caller's to handle or to fail with. But `emitAsync` rejects
// with the first error of its listeners and drops the others, so errs has to find out which ones arrived.
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';

export class AwaitedEvents {
  private callsInFlight = 0;
  /** How to log each error that a listener has just failed with, and that no caller has received yet. */
  private undelivered = new Map<unknown, (() => void)[]>();
  private isCheckDue = false;

  patch(emitter: unknown, patcher: Patcher): void {
    patcher.wrap(PATCHES.awaitedEvents, emitter, 'emitAsync', (original, args) => {
      const result = original(args);
      return result instanceof Promise ? this.watch(result) : result;
    });
  }

  /** Calls `log`, unless a caller of `emitAsync` receives this error. */
  logUnlessDelivered(thrown: unknown, log: () => void): void {
    if (this.callsInFlight === 0) {
      log();
      return;
    }
    const logs = this.undelivered.get(thrown) ?? [];
    logs.push(log);
    this.undelivered.set(thrown, logs);
    if (this.isCheckDue) return;
    this.isCheckDue = true;
    // The error travels to its caller in microtasks. A tick that a microtask asks for comes after all of them, and
    // before Node ends the process for a rejection that nobody handles.
    void Promise.resolve().then(() => process.nextTick(() => this.logUndelivered()));
  }

  private async watch(call: Promise<unknown>): Promise<unknown> {
    this.callsInFlight++;
    try {
      return await call;
    } catch (thrown) {
      this.undelivered.delete(thrown);
      throw thrown;
    } finally {
      this.callsInFlight--;
    }
  }

  private logUndelivered(): void {
    const { undelivered } = this;
    this.undelivered = new Map();
    this.isCheckDue = false;
    for (const logs of undelivered.values()) for (const log of logs) log();
  }
}
