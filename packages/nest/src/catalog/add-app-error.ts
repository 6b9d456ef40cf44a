// An object has one prototype, and an app's tests compare it with Nest's class. So the exception stays exactly what
// Nest made, and gets the members of an `AppError` as its own. They are not enumerable, which keeps them out of
// `toEqual`, snapshots and `JSON.stringify`.
import type { HttpException } from '@nestjs/common';
import { AppError, ExceptionBag } from '@errs/core';
import { read, stateOf } from '@errs/core/internal';

/** The exception keeps its own value for these. */
const KEPT: ReadonlySet<PropertyKey> = new Set([
  'constructor',
  'name',
  'message',
  'stack',
  'status',
  Symbol.for('nodejs.util.inspect.custom'),
]);

function addMembers(descriptors: PropertyDescriptorMap, source: object): void {
  for (const key of Reflect.ownKeys(source)) {
    if (KEPT.has(key)) continue;
    descriptors[key] = { value: read(source, key), enumerable: false, writable: true, configurable: true };
  }
}

const NEST_BEHAVIOUR = {
  /** Also stores the cause in `options`, where Nest's constructor does. */
  causedBy(this: AppError, cause: unknown): AppError {
    AppError.prototype.causedBy.call(this, cause);
    if (cause === undefined || cause === this) return this;
    Object.defineProperty(this, 'cause', { enumerable: true });
    return Object.assign(this, { options: { ...(read(this, 'options') as object), cause } });
  },

  /** The JSON of a Nest exception is its enumerable fields. */
  toJSON(this: object): object {
    return { ...this };
  },
};

const METHODS: PropertyDescriptorMap = {};
for (const source of [ExceptionBag.prototype, AppError.prototype, NEST_BEHAVIOUR])
  addMembers(METHODS, source);

/** Gives a Nest exception the code, the details, the bag and the methods of `error`, which is used up by this. */
export function addAppError(exception: HttpException, error: AppError): HttpException {
  const fields: PropertyDescriptorMap = {};
  addMembers(fields, error);
  Object.defineProperties(exception, METHODS);
  Object.defineProperties(exception, fields);

  const state = stateOf(exception);
  if (state) state.frameSource = exception;
  return exception;
}
