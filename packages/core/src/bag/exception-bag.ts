import { attempt, isObject, keysOf, put, read } from '../values/read.js';
import { brandClass, runningFrom } from './brand.js';
import { printBag, toBagJson } from './printing.js';
import { captureFrames, frameSourceOf, resumeCapture, suspendCapture, useLazyStack } from './stack.js';
import { attachCause, type BagState, STATE, stateOf } from './state.js';
import {
  adoptFields,
  composeMessage,
  conceal,
  copyBag,
  primitiveFieldsOf,
  repeatControlFlow,
  toText,
} from './wrap.js';

/** An error's private context, by key. */
export type Bag = Record<string, unknown>;

const MAX_CHAIN = 10_000;

export function ownState(bag: ExceptionBag): BagState {
  return (bag as unknown as Record<symbol, BagState>)[STATE] as BagState;
}

/**
 * An error that carries private context (the bag) and the error that caused it. Wrap a failure at each layer
 * that knows something; the log gets all of it and the caller none.
 *
 * Subclasses keep their state in ordinary fields: wrapping copies a bag, and `#private` fields cannot be copied.
 *
 * @example
 * throw ExceptionBag.from('failed fetching user', error).with({ userId });
 */
export class ExceptionBag extends Error {
  /** The original error, however many times it was wrapped. */
  declare cause?: unknown;

  /** Takes the message as it is. `from` also adds the cause's message to it. */
  constructor(message: string, cause?: unknown) {
    const text = toText(message);
    const limit = suspendCapture();
    super(text);
    resumeCapture(limit);

    const frameSource =
      frameSourceOf(cause) ?? (stateOf(cause) ? undefined : captureFrames(runningFrom ?? new.target));
    const state: BagState = { entries: undefined, frameSource, inner: undefined, declared: false };
    (this as unknown as Record<symbol, BagState>)[STATE] = state;
    useLazyStack(this);
    if (cause === undefined) return;
    attachCause(this, state, cause);
    repeatControlFlow(this, cause);
    // An AppError has an answer of its own, and takes no fields from its cause.
    if (state.inner && !read(this, Symbol.for('errs.AppError'))) adoptFields(this, state.inner);
  }

  /**
   * Wraps `cause` under the message `description: <the cause's message>`. Wrapping a bag gives a new error of
   * that bag's class with the same fields, and leaves the inner one unchanged.
   */
  static from<T extends ExceptionBag>(this: { prototype: T }, description: string, cause?: unknown): T;
  static from(description: string, cause?: unknown): ExceptionBag;
  static from(description: string, cause?: unknown): ExceptionBag {
    return wrap(this, description, cause, (message) => {
      // A longer constructor has something other than the cause in second place.
      const bag = this.length > 2 ? new this(message) : new this(message, cause);
      if (cause !== undefined && bag.cause === undefined) setCause(bag, cause, true);
      return bag;
    });
  }

  /** Adds private context. If a key is repeated, the later value wins. */
  with(key: string, value: unknown): this;
  with(context: object): this;
  with(keyOrContext: string | object, value?: unknown): this {
    const state = ownState(this);
    if (!isObject(keyOrContext)) {
      const key: unknown = keyOrContext;
      if (key !== undefined && key !== null)
        state.entries = { key: toText(key), value, older: state.entries };
      return this;
    }
    for (const key of keysOf(keyOrContext)) {
      state.entries = { key, value: read(keyOrContext, key), older: state.entries };
    }
    return this;
  }

  /** One value of the bag. */
  get(key: string): unknown {
    const bag = this.getBag();
    return Object.hasOwn(bag, key) ? bag[key] : undefined;
  }

  /** Whether the bag holds this key. */
  has(key: string): boolean {
    return Object.hasOwn(this.getBag(), key);
  }

  /** A copy of the bag, unredacted. It also holds the cause's own primitive fields, such as `code`. */
  getBag(): Bag {
    const added: [string, unknown][] = [];
    for (let entry = ownState(this).entries; entry; entry = entry.older) added.push([entry.key, entry.value]);
    const bag: Bag = {};
    for (const [key, value] of primitiveFieldsOf(this.cause).concat(added.reverse())) put(bag, key, value);
    return bag;
  }

  /** Whether any error down the chain of causes is an instance of this class. */
  isCauseInstanceOf(errorClass: abstract new (...args: never[]) => unknown): boolean {
    const below = (error: unknown): unknown => stateOf(error)?.inner ?? read(error, 'cause');
    const seen = new Set<unknown>();
    for (let cause = below(this); cause && !seen.has(cause); cause = below(cause)) {
      if (attempt(() => cause instanceof errorClass)) return true;
      // Wrappers are finite, but a getter can invent causes without end.
      if (!stateOf(cause)?.inner && seen.add(cause).size > MAX_CHAIN) break;
    }
    return false;
  }

  /** Records the present call site in place of the cause's frames. For errors that arrive in callbacks. */
  captureStackTrace(): this {
    ownState(this).frameSource = captureFrames(read(ExceptionBag.prototype, 'captureStackTrace'));
    useLazyStack(this);
    return this;
  }

  /**
   * The error's redacted record, which is for the log and not for callers. In a browser bundle it is only the name and
   * the message.
   */
  toJSON(): { name: string; message: string } {
    return toBagJson(this);
  }
}

/** Gives an existing bag its cause, and the cause's frames if it has none or `preferCauseFrames` is set. */
export function setCause(bag: ExceptionBag, cause: unknown, preferCauseFrames: boolean): void {
  const state = ownState(bag);
  const frameSource = frameSourceOf(cause);
  attachCause(bag, state, cause);
  repeatControlFlow(bag, cause);
  if (!frameSource || (state.frameSource && !preferCauseFrames)) return;
  state.frameSource = frameSource;
  useLazyStack(bag);
}

/** What every `from` does: copies a bag that is of this class already, and otherwise has `create` make one. */
export function wrap<T extends ExceptionBag>(
  bagClass: abstract new (...args: never[]) => T,
  description: string,
  cause: unknown,
  create: (message: string) => T,
): T {
  const message = composeMessage(description, cause);
  const innerState = stateOf(cause);
  if (!innerState) return create(message);

  let bag = attempt(() => (cause instanceof bagClass ? copyBag(cause, innerState, message) : undefined));
  if (bag) repeatControlFlow(bag, cause);
  else adoptFields((bag = create(message)), cause as object);
  ownState(bag).loggedCause = innerState.inner ? innerState.loggedCause : read(cause, 'cause');
  conceal(bag);
  return bag;
}

brandClass(ExceptionBag, 'ExceptionBag');
Object.defineProperty(ExceptionBag.prototype, Symbol.for('nodejs.util.inspect.custom'), { value: printBag });
