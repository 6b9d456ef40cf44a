import { attempt, read } from '../values/read.js';

/** Whether an error has this field at all. Libraries leave many of theirs `undefined`. */
export function hasField(error: unknown, key: PropertyKey): boolean {
  return attempt(() => key in (error as object)) === true;
}

const NATIVE_PROTOTYPES: ReadonlySet<unknown> = /* @__PURE__ */ new Set(
  /* @__PURE__ */ [Error, TypeError, RangeError, SyntaxError, ReferenceError, URIError].map(
    (errorClass) => errorClass.prototype,
  ),
);

/** Whether this is a native error with nothing but a message, a stack trace and perhaps a cause, as most crashes are. */
export function isBareError(error: unknown): boolean {
  try {
    if (!NATIVE_PROTOTYPES.has(Object.getPrototypeOf(error))) return false;
    for (const key of Reflect.ownKeys(error as object)) {
      if (key !== 'stack' && key !== 'message' && key !== 'cause') return false;
    }
    return true;
  } catch {
    return false;
  }
}

/** The start of an error's message, for a pattern to search. The whole can be of any length. */
export function headOf(error: unknown): string {
  const message = read(error, 'message');
  return typeof message === 'string' ? message.slice(0, 1024) : '';
}

/** The first items of a field that should be a list. */
export function firstItemsOf(list: unknown): unknown[] {
  return attempt(() => (Array.isArray(list) ? (list as unknown[]).slice(0, 32) : undefined)) ?? [];
}
