// Hands a field resolver's failure to a function that may answer it. This code runs for every field of every row, so
// it does as little as it can for a field that succeeds. docs/performance.md has the benchmark.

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
    return this.result.then(onValue, (thrown: unknown) => {
      const args = argumentsOf(this.first, this.second, this.third, this.fourth);
      // A tracing plugin waits for the result too, and the failure must be handled only once.
      this.recovery ??= new Promise((resolve) => resolve(this.recover(thrown, args)));
      return this.recovery.then(onValue, onError);
    });
  }
}
// For code that calls `catch` or `finally` on a resolver's result, or asks whether it is a promise.
Object.setPrototypeOf(RecoveringResult.prototype, Promise.prototype);

function argumentsOf(first: unknown, second: unknown, third: unknown, fourth: unknown): unknown[] {
  return fourth === undefined ? [first, second, third] : [first, second, third, fourth];
}

export function recovering(resolve: Resolve, recover: Recover): Resolve {
  return (first, second, third, fourth) => {
    let result: unknown;
    try {
      result = fourth === undefined ? resolve(first, second, third) : resolve(first, second, third, fourth);
    } catch (thrown) {
      return recover(thrown, argumentsOf(first, second, third, fourth));
    }
    if (typeof (result as Partial<PromiseLike<unknown>> | null | undefined)?.then !== 'function')
      return result;
    // A lazy result, such as a Prisma query, must be started only once.
    const promise = result instanceof Promise ? result : Promise.resolve(result);
    return new RecoveringResult(promise, recover, first, second, third, fourth);
  };
}
