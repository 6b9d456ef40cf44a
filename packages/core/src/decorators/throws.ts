import { ExceptionBag } from '../bag/exception-bag.js';
import { findNextControlFlow } from '../bag/next-control-flow.js';
import { queueSignalOf } from '../bag/queue-signal.js';
import { attempt, classNameOf, isObject, readString } from '../values/read.js';
import { bagArgumentsOf } from './in-bag.js';
import { mapFailure } from './map-failure.js';
import { type Method, wrapMethod } from './wrap-method.js';

/** Any class. */
export type Constructable = abstract new (...args: never[]) => unknown;

/** The options of `@ThrowsExceptionBag`, and of the decorators that `createExceptionBagDecorator` makes. */
export interface ThrowsOptions<T extends Constructable = Constructable> {
  /** Defaults to `failed <Class> <method>`. */
  message?: string;
  /** Errors of these classes are rethrown untouched. */
  ignore?: T | readonly Constructable[];
}

/** A method decorator that works with `experimentalDecorators` and as a standard decorator. */
export interface DecoratedFunc {
  <Fn extends (...args: never[]) => unknown>(method: Fn, context: { kind: 'method' }): Fn;
  <T>(
    target: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<T>,
  ): TypedPropertyDescriptor<T>;
}

/** A static method's owner is the class itself. */
function ownerNameOf(owner: unknown): string {
  return typeof owner === 'function' ? (readString(owner, 'name') ?? '') : classNameOf(owner);
}

/**
 * Makes a decorator like `ThrowsExceptionBag` for your own kind of bag.
 *
 * @example
 * export const ThrowsBillingBag = createExceptionBagDecorator(BillingBag.from);
 */
export function createExceptionBagDecorator(
  factory: (description: string, cause: never) => ExceptionBag,
): (options?: string | ThrowsOptions) => DecoratedFunc {
  return (options) => {
    const { message, ignore = [] } = typeof options === 'string' ? { message: options } : (options ?? {});

    function isIgnored(error: unknown): boolean {
      return [ignore].flat().some((errorClass) => attempt(() => error instanceof errorClass));
    }

    /** `owner` is unknown to a standard decorator, which takes the class from the receiver. */
    function decorate(method: unknown, name: string | symbol, owner?: object): Method {
      if (typeof method !== 'function')
        throw new TypeError(`A Throws… decorator needs a method: ${String(name)}`);

      function toBag(error: unknown, self: unknown, args: unknown[]): ExceptionBag {
        const className = ownerNameOf(owner ?? self);
        const bag = factory(message ?? `failed ${className} ${String(name)}`, error as never).with(
          'class',
          className,
        );
        for (const { key, index } of owner ? bagArgumentsOf(owner, name) : []) bag.with(key, args[index]);
        return bag;
      }

      return wrapMethod(method as Method, (self, args) =>
        mapFailure(
          () => Reflect.apply(method, self, args),
          (error) => {
            if (isIgnored(error) || findNextControlFlow(error) || queueSignalOf(error)) return error;
            return attempt(() => toBag(error, self, args)) ?? error;
          },
        ),
      );
    }

    return ((target: object, key: unknown, descriptor?: PropertyDescriptor): unknown => {
      if (isObject(key)) return decorate(key.kind === 'method' ? target : undefined, key.name as string);
      const value = decorate(descriptor?.value, key as string, target);
      // Changed in place too, because Nest's applyDecorators drops what a decorator returns.
      return Object.assign(descriptor ?? {}, { value });
    }) as DecoratedFunc;
  };
}

/** Wraps what a method throws, rejects with or errors its Observable with in an `ExceptionBag`. */
export function ThrowsExceptionBag(options?: string | ThrowsOptions): DecoratedFunc {
  return createExceptionBagDecorator((description, cause) => ExceptionBag.from(description, cause))(options);
}
