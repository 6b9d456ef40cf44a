import { type AppError, createAppError } from '../catalog/app-error.js';
import { isSocketError } from './databases/connection.js';
import type { Fault } from './databases/driver.js';
import { driverOf } from './databases/drivers.js';
import { commonAnswer } from './common-answer.js';

const ANSWERS: Readonly<Record<Fault, () => AppError>> = {
  duplicate: () => commonAnswer('Conflict'),
  missing: () => commonAnswer('NotFound'),
  invalid: () =>
    createAppError({
      code: 'BAD_USER_INPUT',
      status: 400,
      message: 'The data could not be saved as it was given',
    }),
  unavailable: () => commonAnswer('ServiceUnavailable').withRetryAfter(1),
};

/** @param layers - An error, then the errors that ORM wrappers hold inside it. */
export function fromDatabaseError(layers: readonly unknown[]): AppError | undefined {
  for (const [depth, layer] of layers.entries()) {
    // Inside an ORM's wrapper, a socket can only be the database's.
    const fault =
      driverOf(layer)?.faultOf?.(layer) ?? (depth > 0 && isSocketError(layer) ? 'unavailable' : undefined);
    if (fault) return ANSWERS[fault]();
  }
  return undefined;
}

/** Every name that the violated constraint may go by; none if the error is not a violation. */
export function constraintNamesOf(layers: readonly unknown[]): string[] {
  const isViolation = layers.some((layer) =>
    /duplicate|invalid/.test(driverOf(layer)?.faultOf?.(layer) ?? ''),
  );
  if (!isViolation) return [];
  return layers
    .flatMap((layer) => driverOf(layer)?.constraintsOf?.(layer) ?? [])
    .filter((name) => name !== undefined);
}
