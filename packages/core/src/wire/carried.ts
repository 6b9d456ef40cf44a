import { read } from '../values/read.js';

const CARRIED = /* @__PURE__ */ Symbol.for('errs.carried');

/** The parts of a body written elsewhere (an `HttpException`, a forwarded response) that `AppError` has no field for. */
export interface Carried {
  error: string | undefined;
  requestId: string | undefined;
  /** Keys outside the wire format, which stay at the top level of the response. */
  extras: Record<string, unknown>;
}

export function carry(error: Error, carried: Carried): void {
  Reflect.set(error, CARRIED, carried);
}

export function readCarried(error: Error): Carried | undefined {
  return read(error, CARRIED) as Carried | undefined;
}
