import { isError, isObject, put, read } from './read.js';

const MAX_DEPTH = 64;
/** Objects that refer to each other can unfold into exponentially many values. */
const MAX_VALUES = 100_000;

/**
 * A copy of public data that `JSON.stringify` accepts. A bigint becomes its digits. Cycles and unreadable
 * values are left out, and so are errors, whose fields are private.
 */
export function toJsonSafe(data: unknown): unknown {
  const ancestors: unknown[] = [];
  let valuesLeft = MAX_VALUES;

  function copy(value: unknown): unknown {
    if (valuesLeft-- <= 0 || typeof value === 'function' || typeof value === 'symbol') return undefined;
    if (typeof value === 'bigint') return value.toString();
    if (typeof value === 'number') return Number.isFinite(value) ? value : null;
    if (!isObject(value)) return value;
    if (ancestors.length >= MAX_DEPTH || ancestors.includes(value) || isError(value)) return undefined;

    ancestors.push(value);
    try {
      if (Array.isArray(value)) return copyItems(value);
      const json: unknown = typeof value.toJSON === 'function' ? (value.toJSON as () => unknown)() : value;
      return json === value ? copyFields(value) : copy(json);
    } catch {
      return undefined;
    } finally {
      ancestors.pop();
    }
  }

  function copyItems(items: unknown[]): unknown[] {
    const copies: unknown[] = [];
    for (let index = 0; index < items.length && valuesLeft > 0; index++) {
      copies.push(copy(read(items, index)) ?? null);
    }
    return copies;
  }

  function copyFields(fields: object): Record<string, unknown> {
    const copies: Record<string, unknown> = {};
    for (const key of Object.keys(fields)) {
      if (valuesLeft <= 0) break;
      const field = copy(read(fields, key));
      if (field !== undefined) put(copies, key, field);
    }
    return copies;
  }

  return copy(data);
}
