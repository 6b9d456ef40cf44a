// The one way in which errs changes another library's objects. patch-list.ts declares each change.
import { type Method, read } from '@errs/core/internal';
import { logWarning } from '../logging/write-log.js';
import type { ErrsOptions } from '../pipeline/options.js';
import type { Patch } from './patch-list.js';
import { type Around, openMetadata, openMethod, openProperty, type Slot, slotOf } from './slot.js';

type HeldSlot = WeakRef<Pick<Slot<unknown>, 'release'>>;

/** Applies the patches of one app, and undoes them when it closes. */
export class Patcher {
  /** Stands for the app in a slot, so that a shared prototype does not keep the app in memory. */
  private readonly app = Symbol('app');
  /** Held weakly, because an app may patch many objects that do not last, such as a broker's channels. */
  private readonly slots = new Set<HeldSlot>();
  private readonly collected = new FinalizationRegistry<HeldSlot>((held) => this.slots.delete(held));
  private readonly warned = new Set<Patch>();
  private known = new WeakSet<object>();

  constructor(readonly options: ErrsOptions) {}

  /** Whether the app has patches in force. A patch on a shared prototype leaves a closed app's objects alone. */
  get isOpen(): boolean {
    return this.slots.size > 0;
  }

  /** Whether the `skip` option leaves this patch in. */
  allows(patch: Patch): boolean {
    return !this.options.skip?.includes(patch.library);
  }

  /**
   * Has `around` run in place of a method. On a prototype, only the newest app's `around` runs, so it must find the
   * app from the call and not from a closure.
   */
  wrap<Args extends unknown[]>(patch: Patch, target: unknown, name: string, around: Around<Args>): void {
    if (typeof read(target, name) !== 'function') this.warnOfChange(patch);
    else this.take(patch, slotOf(target as object, name, openMethod), around as unknown as Around);
  }

  /** Gives a property that exists another value. */
  set(patch: Patch, target: unknown, name: string, value: unknown): void {
    if (read(target, name) === undefined) this.warnOfChange(patch);
    else this.take(patch, slotOf(target as object, name, openProperty), value);
  }

  /** Replaces what a decorator has left on a class or a method. */
  setMetadata(patch: Patch, target: object, key: string, value: unknown): void {
    this.take(patch, slotOf(target, key, openMetadata), value);
  }

  /** Replaces a method of one request's own object. That ends with the request, so there is nothing to undo. */
  setForRequest<Target extends object>(
    patch: Patch,
    target: Target,
    name: keyof Target,
    method: Method,
  ): void {
    if (this.allows(patch)) (target as Record<keyof Target, unknown>)[name] = method;
  }

  /** Gives one request's own object a property that is worked out when it is read. */
  defineForRequest(patch: Patch, target: object, name: string, accessors: PropertyDescriptor): void {
    if (this.allows(patch))
      Object.defineProperty(target, name, { ...accessors, configurable: true, enumerable: true });
  }

  /** Says, once, that a library is not built as a patch expects. The library then behaves as it does without errs. */
  warnOfChange(patch: Patch): void {
    if (!this.allows(patch) || this.warned.has(patch)) return;
    this.warned.add(patch);
    logWarning(
      `errs cannot ${patch.gives}, because it cannot patch this version of the library (${patch.member}). ` +
        `Update errs, or set skip: ['${patch.library}'] to turn this warning off`,
    );
  }

  undoAll(): void {
    for (const held of this.slots) held.deref()?.release(this.app);
    this.slots.clear();
    this.known = new WeakSet();
  }

  private take<Value>(patch: Patch, slot: Slot<Value>, value: Value): void {
    if (!this.allows(patch)) return;
    try {
      slot.take(this.app, value);
    } catch {
      // The object is frozen.
      this.warnOfChange(patch);
      return;
    }
    if (this.known.has(slot)) return;
    this.known.add(slot);
    const held = new WeakRef(slot);
    this.slots.add(held);
    this.collected.register(slot, held);
  }
}

const patchers = new WeakMap<ErrsOptions, Patcher>();

/** The patcher of the app that has these options. Each app has its own copy of them. */
export function patcherOf(options: ErrsOptions): Patcher {
  const known = patchers.get(options);
  if (known) return known;
  const patcher = new Patcher(options);
  patchers.set(options, patcher);
  return patcher;
}
