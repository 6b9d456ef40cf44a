import { read } from '../values/read.js';

/** The `from` that is constructing a bag, so that a captured stack starts at its caller and not inside errs. */
export let runningFrom: unknown;

/**
 * Makes a class of ours behave alike in every copy of the package and after minifying: a literal name,
 * `instanceof` by brand, and a `from` that can be passed around without `bind`.
 */
export function brandClass(bagClass: { prototype: Error; from: unknown }, name: string): void {
  const brand = Symbol.for(`errs.${name}`);
  const from = bagClass.from as (...args: unknown[]) => unknown;
  Object.defineProperties(bagClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [brand]: { value: true },
  });
  Object.defineProperties(bagClass, {
    [Symbol.hasInstance]: {
      value(this: unknown, value: unknown): boolean {
        if (this === bagClass) return read(value, brand) === true;
        return Function.prototype[Symbol.hasInstance].call(this, value);
      },
    },
    from: {
      get(this: unknown): unknown {
        const bound = (...args: unknown[]): unknown => {
          const outer = runningFrom;
          runningFrom ??= bound;
          try {
            return from.apply(this, args);
          } finally {
            runningFrom = outer;
          }
        };
        return bound;
      },
      set(this: object, value: unknown): void {
        Object.defineProperty(this, 'from', { value, writable: true, configurable: true });
      },
    },
  });
}
