// Hands a field resolver's failure to a function that may answer it. This code runs for every field of every row, so
// it does as little as it can for a field that succeeds. docs/performance.md has the benchmark.
import { isObservable } from 'rxjs';
import type { Method } from '@errs/core/internal';

/** graphql-js passes the parent, the arguments, the context and the info. A reference resolver gets no arguments. */
export type Resolve = (first: unknown, second: unknown, third: unknown, fourth?: unknown) => unknown;

/** Gives the field another result, or throws. */
export type Recover = (thrown: unknown, args: unknown[]) => unknown;

type Settle = ((value: unknown) => unknown) | null | undefined;

/** Stands for `result.catch(recover)`, which would cost each field a promise and a turn of the microtask queue. */
class RecoveringResult {
  private recovery: Promise<unknown> | undefined;

  constructor(
    private readonly result: PromiseLike<unknown>,
    private readonly recover: Recover,
    // The arguments are kept one by one. V8 would move an array that is made here to its old space, and the whole
    // query would follow.
    private readonly first: unknown,
    private readonly second: unknown,
    private readonly third: unknown,
    private readonly fourth: unknown,
  ) {}

  then(onValue?: Settle, onError?: Settle): PromiseLike<unknown> {
    // A bound function takes less memory than a closure.
    return this.result.then(onValue, this.afterFailure.bind(this, onValue, onError));
  }

  private afterFailure(onValue: Settle, onError: Settle, thrown: unknown): Promise<unknown> {
    const args = argumentsOf(this.first, this.second, this.third, this.fourth);
    // A tracing plugin waits for the result too, and the failure must be handled only once.
    this.recovery ??= new Promise((resolve) => resolve(this.recover(thrown, args)));
    return this.recovery.then(onValue, onError);
  }
}
// For code that calls `catch` or `finally` on a resolver's result, or asks whether it is a promise.
Object.setPrototypeOf(RecoveringResult.prototype, Promise.prototype);

function argumentsOf(first: unknown, second: unknown, third: unknown, fourth: unknown): unknown[] {
  return fourth === undefined ? [first, second, third] : [first, second, third, fourth];
}

/** Core's `isThenable` would take a `then` getter that throws for a value, and that field is going to fail. */
function isPending(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/**
 * Nest returns a promise for every method that has a decorated parameter. If the method has returned its value by
 * then, that promise cannot fail, and nothing needs to wait for it.
 */
export class MethodWatch {
  private hasValue = false;

  /** The method, made to note when it returns a value that cannot fail any more. */
  attachTo(method: Method): Method {
    const note = (value: unknown): unknown => {
      this.hasValue = !isPending(value) && !isObservable(value);
      return value;
    };
    // The proxy that `wrapMethod` makes would allocate an array for each call.
    function watched(this: unknown, ...args: unknown[]): unknown {
      return note(method.apply(this, args));
    }
    // Nest finds the method's metadata, such as its pipes, through the prototype.
    return Object.setPrototypeOf(watched, method) as Method;
  }

  /** Whether the method has returned such a value since the last call. */
  takeNote(): boolean {
    const { hasValue } = this;
    this.hasValue = false;
    return hasValue;
  }
}

export function recovering(resolve: Resolve, recover: Recover, watch: MethodWatch): Resolve {
  return (first, second, third, fourth) => {
    // A note that is there already is about another row, whose pipes made the method run late.
    watch.takeNote();
    let result: unknown;
    try {
      result = fourth === undefined ? resolve(first, second, third) : resolve(first, second, third, fourth);
    } catch (thrown) {
      return recover(thrown, argumentsOf(first, second, third, fourth));
    }
    if (watch.takeNote() || !isPending(result)) return result;
    // A lazy result, such as a Prisma query, must be started only once.
    const promise = result instanceof Promise ? result : Promise.resolve(result);
    return new RecoveringResult(promise, recover, first, second, third, fourth);
  };
}
