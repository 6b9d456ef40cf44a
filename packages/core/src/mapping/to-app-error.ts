import { ownState, setCause } from '../bag/exception-bag.js';
import { stateOf } from '../bag/state.js';
import { copyBag } from '../bag/wrap.js';
import type { AppError } from '../catalog/app-error.js';
import { attempt, isError, lookUp } from '../values/read.js';
import { isAppErrorResponse } from '../wire/app-error-response.js';
import { isErrorStatus } from '../wire/status.js';
import { commonAnswer } from './common-answer.js';
import { constraintNamesOf, fromDatabaseError } from './database.js';
import { fromBody } from './from-body.js';
import { fromHttpException, isHttpException } from './http-exception.js';
import { type Layers, layersOf } from './layers.js';
import { fromRequestError } from './request-errors.js';
import { fromUpstreamError } from './upstream.js';

/**
 * Returns the answer for an error that it knows, and `undefined` for any other. It is offered the original error
 * first, then a driver's error inside it, then the bags around it.
 */
export type ErrorMapper = (error: unknown) => AppError | undefined;

export interface MappingOptions {
  /** Tried in order, before the built-in table. One that throws is skipped. */
  mappers?: readonly ErrorMapper[] | undefined;
  /** Domain errors for violated database constraints, by the constraint's name. */
  constraints?: Readonly<Record<string, () => AppError>> | undefined;
}

export function isDeclared(value: unknown): value is AppError {
  return stateOf(value)?.declared === true;
}

function copyOf(error: AppError): AppError {
  const copy = copyBag(error, ownState(error), error.message);
  // The copy stands in for the error, and does not wrap it.
  Object.assign(ownState(copy), ownState(error));
  return Object.defineProperty(copy, 'cause', { value: error.cause });
}

function fromTable(errors: Layers['errors']): AppError | undefined {
  const [error] = errors;
  if (isHttpException(error)) return fromHttpException(error);
  if (!isError(error) && isAppErrorResponse(error)) {
    return isErrorStatus(error.statusCode) ? fromBody(error.statusCode, error) : commonAnswer('BadGateway');
  }
  return fromUpstreamError(error) ?? fromRequestError(error) ?? fromDatabaseError(errors);
}

function fromUser(
  { errors, bags }: Layers,
  options: MappingOptions,
  faults: unknown[],
): AppError | undefined {
  function ask(question: () => unknown): AppError | undefined {
    try {
      const answer = question();
      // It may be a shared constant, which must not collect causes.
      if (isDeclared(answer)) return copyOf(answer);
      if (!answer) return undefined;
      // An async mapper's rejection would otherwise end the process.
      Promise.resolve(answer).catch(() => undefined);
      throw new TypeError(
        'A mapper or a constraint must return an AppError or undefined, and cannot be async',
      );
    } catch (fault) {
      faults.push(fault);
      return undefined;
    }
  }

  const { mappers = [], constraints } = options;
  for (const layer of mappers.length > 0 ? [...errors, ...bags] : []) {
    for (const mapper of mappers) {
      const answer = ask(() => mapper(layer));
      if (answer) return answer;
    }
  }
  const createDomainError =
    constraints &&
    constraintNamesOf(errors)
      .map((name) => lookUp(constraints, name))
      .find(Boolean);
  return createDomainError && ask(createDomainError);
}

/**
 * `toAppError`, for a framework package: it logs the `faults` of the user's mappers, and may add rows to the table.
 *
 * @param extraRows - Must return a new error each time.
 */
export function decide(
  thrown: unknown,
  options: MappingOptions,
  faults: unknown[],
  extraRows?: ErrorMapper,
): AppError {
  const layers = layersOf(thrown);
  const [original] = layers.errors;
  let answer = attempt(() => fromUser(layers, options, faults));
  if (!answer && isDeclared(original)) {
    if (original === thrown) return original;
    answer = attempt(() => copyOf(original));
    // The outer bag has the original's entries already.
    if (answer) ownState(answer).entries = undefined;
  }
  answer ??= attempt(() => extraRows?.(original) ?? fromTable(layers.errors)) ?? commonAnswer('Internal');
  if (thrown !== undefined && answer.cause !== thrown) setCause(answer, thrown, true);
  return answer;
}

/**
 * Decides what the caller is told about anything that was thrown. It looks through bags and ORM wrappers, never
 * throws, and leaves `thrown` unchanged. What it does not know is a masked 500.
 */
export function toAppError(thrown: unknown, options: MappingOptions = {}): AppError {
  const faults: unknown[] = [];
  const error = decide(thrown, options, faults);
  return faults.length === 0 ? error : (attempt(() => copyOf(error).with('mapperError', faults[0])) ?? error);
}
