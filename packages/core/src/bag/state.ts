import { read } from '../values/read.js';

/** Registered, so that every copy of this package (ESM, CommonJS, another realm) reads the same state. */
export const STATE: unique symbol = /* @__PURE__ */ Symbol.for('errs.bag');

/**
 * One `.with()` call. Entries form a list, newest first, that a wrapper shares with the bag inside it:
 * wrapping copies nothing, and neither sees what is added to the other afterwards.
 */
interface Entry {
  readonly key: string;
  readonly value: unknown;
  readonly older: Entry | undefined;
}

export interface BagState {
  entries: Entry | undefined;
  /** The object whose `stack` holds the frames. It is read on demand, since formatting a stack is slow. */
  frameSource: object | undefined;
  /** The bag that this one wraps, if it wraps one. */
  inner: object | undefined;
  /** Set with `inner`: the nearest cause whose message is not part of this one's, and so needs a record of its own. */
  loggedCause?: unknown;
  /** Whether this layer has a public side of its own, as an `AppError` does. */
  declared: boolean;
}

export function stateOf(value: unknown): BagState | undefined {
  // Every failure asks this many times, and the engine is much faster with a fixed key than with `read`.
  try {
    const state = (value as { [STATE]?: BagState } | undefined)?.[STATE];
    return typeof state?.declared === 'boolean' ? state : undefined;
  } catch {
    return undefined;
  }
}

/** Points a bag at its cause. A bag as the cause hands on its entries, its frames and the original error. */
export function attachCause(bag: Error, state: BagState, cause: unknown): void {
  const inner = stateOf(cause);
  const original = inner ? (read(cause, 'cause') ?? cause) : cause;
  Object.defineProperty(bag, 'cause', { value: original, writable: true, configurable: true });
  state.inner = inner && (cause as object);
  if (!inner) return;

  state.loggedCause = cause;
  const own: Entry[] = [];
  for (let entry = state.entries; entry; entry = entry.older) own.push(entry);
  state.entries = own.reduceRight<Entry | undefined>((older, entry) => ({ ...entry, older }), inner.entries);
}
