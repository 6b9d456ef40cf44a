import { type AppError, createAppError } from '../catalog/app-error.js';
import { isSocketError } from '../libraries/databases/connection.js';
import { isPlainError, libraryOf, markerOf } from '../libraries/libraries.js';
import type { Answer, Fault } from '../libraries/library.js';
import { isObject } from '../values/read.js';
import { commonAnswer } from './common-answer.js';
import { fromBody } from './from-body.js';
import { faultOfHeldConnection } from './held-connection.js';

const ANSWERS: Readonly<Record<Fault, () => AppError>> = {
  duplicate: () => commonAnswer('Conflict'),
  missing: () => commonAnswer('NotFound'),
  stale: () => commonAnswer('Conflict'),
  badToken: () => commonAnswer('Unauthorized'),
  invalid: () =>
    createAppError({
      code: 'BAD_USER_INPUT',
      status: 400,
      message: 'The request could not be carried out with the data that was given',
    }),
  unavailable: () => commonAnswer('ServiceUnavailable').withRetryAfter(1),
  upstreamFailed: () => commonAnswer('BadGateway'),
  upstreamTimedOut: () => commonAnswer('GatewayTimeout'),
};

function fromAnswer({ status, body, errorCode, headers }: Answer): AppError {
  const error = fromBody(status, body, errorCode);
  return isObject(headers) ? error.withHeaders(headers as Record<string, string>) : error;
}

/** A status that was put on an error is the app's decision and stands, unless a call to another service failed. */
function markedAnswerTo(error: unknown, fault: Fault | undefined): Answer | undefined {
  const isUpstream = fault === 'upstreamFailed' || fault === 'upstreamTimedOut';
  return isUpstream ? undefined : markerOf(error)?.answerTo?.(error);
}

/** @param layers - An error, then the errors that ORM wrappers hold inside it. */
export function fromLibrary(layers: readonly unknown[]): AppError | undefined {
  if (isPlainError(layers[0])) return undefined;
  for (const [depth, layer] of layers.entries()) {
    const library = libraryOf(layer);
    // Inside an ORM's wrapper, a socket can only be the database's.
    const fault = depth > 0 && isSocketError(layer) ? 'unavailable' : library?.faultOf?.(layer);
    const answer = library?.answerTo?.(layer) ?? markedAnswerTo(layer, fault);
    if (answer) return fromAnswer(answer);
    if (fault) return ANSWERS[fault]();
  }
  const held = faultOfHeldConnection(layers[0]);
  return held && ANSWERS[held]();
}

const FAULTS_OF_DATA: readonly (Fault | undefined)[] = ['duplicate', 'missing', 'stale', 'invalid'];

/** Whether a database or an ORM refused the data. It cannot say whether the caller or the app supplied that data. */
export function isRefusalOfData(layers: readonly unknown[]): boolean {
  return layers.some((layer) => FAULTS_OF_DATA.includes(libraryOf(layer)?.faultOf?.(layer)));
}

function isViolation(layer: unknown): boolean {
  const fault = libraryOf(layer)?.faultOf?.(layer);
  return fault === 'duplicate' || fault === 'invalid';
}

/** Every name that the violated constraint may go by; none if the error is not a violation. */
export function constraintNamesOf(layers: readonly unknown[]): string[] {
  if (!layers.some(isViolation)) return [];
  return layers
    .flatMap((layer) => libraryOf(layer)?.constraintsOf?.(layer) ?? [])
    .filter((name) => name !== undefined);
}
