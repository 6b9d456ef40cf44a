import { isError, readString } from '../values/read.js';
import { stateOf } from './state.js';

/** V8's extensions, which other engines lack. */
const engine = Error as {
  stackTraceLimit?: unknown;
  captureStackTrace?: (target: object, above?: unknown) => void;
};

const MAX_FRAMES_LENGTH = 16_384;

function setStackTraceLimit(limit: unknown): void {
  try {
    engine.stackTraceLimit = limit;
  } catch {
    // Frozen built-ins: the engine captures a stack that nobody reads, which only costs time.
  }
}

/** Stops the engine from capturing stacks. Hand the result to `resumeCapture` before anything else runs. */
export function suspendCapture(): unknown {
  const limit = engine.stackTraceLimit;
  // V8 skips more work for a limit that is not a number than for 0.
  if (limit !== undefined) setStackTraceLimit(undefined);
  return limit;
}

export function resumeCapture(limit: unknown): void {
  if (limit !== undefined) setStackTraceLimit(limit);
}

/** A native error of the given class, made without running its constructor or capturing a stack. */
export function createBareError<T extends Error>(errorClass: { prototype: T }, message: string): T {
  const limit = suspendCapture();
  try {
    return Reflect.construct(Error, [message], errorClass as unknown as ErrorConstructor) as T;
  } finally {
    resumeCapture(limit);
  }
}

/** Records in `target.stack` the call site of the function `above`. On V8 it adds no frame that has to be skipped. */
export const captureStackInto: (target: { stack?: string | undefined }, above: unknown) => void =
  engine.captureStackTrace ?? ((target) => (target.stack = new Error().stack));

/** An object whose `stack` holds the call site of the function `above`. */
export function captureFrames(above: unknown): object {
  const holder = {};
  captureStackInto(holder, above);
  return holder;
}

/** The object that holds a cause's frames, if the cause is of a kind that has any. */
export function frameSourceOf(cause: unknown): object | undefined {
  const state = stateOf(cause);
  return state ? state.frameSource : isError(cause) ? cause : undefined;
}

/** The part of a stack below its `name: message` line, starting with a line break; empty if there is none. */
export function framesOf(error: unknown): string {
  const state = stateOf(error);
  const source = state ? state.frameSource : error;
  const stack = readString(source, 'stack') ?? '';
  const message = readString(source, 'message') ?? '';

  // A message can hold lines that look like frames, so the search starts behind it where it can be found.
  const messageAt = message ? stack.slice(0, 512).indexOf(message.slice(0, 128)) : -1;
  const headerEnd = messageAt < 0 ? 0 : messageAt + message.length;
  const restAt = headerEnd >= stack.length || stack[headerEnd] === '\n' ? headerEnd : 0;
  const rest = stack.slice(restAt, restAt + MAX_FRAMES_LENGTH);

  const firstFrame = rest.search(/\n {1,8}at /);
  if (firstFrame >= 0) return rest.slice(firstFrame);
  // Firefox and Safari write `function@file:line` and no header.
  return restAt === 0 && /^[^\s@]{0,256}@[^\n]{1,1024}:\d/.test(rest) ? `\n${rest}` : '';
}

const LAZY_STACK: PropertyDescriptor & ThisType<Error> = {
  configurable: true,
  get(): string {
    return `${this.name}: ${this.message}${framesOf(this)}`;
  },
  set(stack: unknown): void {
    const state = stateOf(this);
    if (state) state.frameSource = this;
    Object.defineProperty(this, 'stack', { value: stack, writable: true, configurable: true });
  },
};

/** Makes `bag.stack` its current name and message above the frames of `state.frameSource`. */
export function useLazyStack(bag: Error): void {
  Object.defineProperty(bag, 'stack', LAZY_STACK);
}
