// Recognises the errors that deserve no event, where Sentry captures one that errs's pipeline does not handle.
import {
  attempt,
  findNextControlFlow,
  isObject,
  layersOf,
  queueSignalOf,
  read,
  readString,
  stateOf,
} from '@errs/core/internal';

/** What a server said about a failure. */
export interface Answer {
  statusCode: number;
  errorCode: string | undefined;
  requestId: string | undefined;
}

const API_ERROR = Symbol.for('errs.ApiError');
/** The digest in which Next carries errs's response from a Server Component. */
const DIGEST = /^errs:!?/;

export function isBrowser(): boolean {
  return 'document' in globalThis;
}

export function isApiError(error: unknown): boolean {
  return read(error, API_ERROR) !== undefined;
}

function toAnswer(fields: unknown): Answer {
  return {
    statusCode: Number(read(fields, 'statusCode')),
    errorCode: readString(fields, 'errorCode'),
    requestId: readString(fields, 'requestId'),
  };
}

/** A proxy's 502 and another company's API give an `ApiError` too, and nobody has reported those. */
function isFromOwnServer(error: unknown, { statusCode, requestId }: Answer): boolean {
  // An error without headers was rebuilt from errs's own response, such as a Server Action's result.
  if (read(error, 'headers') === undefined) return true;
  const body = read(error, 'body');
  if (readString(body, 'errorCode') && readString(body, 'requestId')) return true;
  // Under `format: 'nest'` or `render`, only the `x-request-id` header shows that errs made the body.
  return isBrowser() && (statusCode < 500 || (requestId !== undefined && isObject(body)));
}

/** The server's answer, if this error only repeats one. That server has reported the failure if it was a crash. */
export function answerIn(thrown: unknown): Answer | undefined {
  const [error] = layersOf(thrown).errors;
  const digest = readString(error, 'digest') ?? '';
  if (DIGEST.test(digest)) {
    return toAnswer(attempt((): unknown => JSON.parse(decodeURIComponent(digest.replace(DIGEST, '')))));
  }
  if (!isApiError(error)) return undefined;
  const answer = toAnswer(error);
  return answer.statusCode >= 400 && isFromOwnServer(error, answer) ? answer : undefined;
}

/** `UnrecoverableError` is a signal too, but its job has failed. */
function isQueueSignal(error: unknown): boolean {
  const signal = queueSignalOf(error);
  return signal !== undefined && read(signal, 'name') !== 'UnrecoverableError';
}

/** Whether this is a 4xx that the app threw on purpose, or a signal to a queue or to Next. */
export function isExpected(thrown: unknown): boolean {
  const [error] = layersOf(thrown).errors;
  if (isQueueSignal(error) || findNextControlFlow(thrown)) return true;
  const status = stateOf(error)?.declared
    ? read(error, 'statusCode')
    : attempt(() => (error as { getStatus?(): unknown }).getStatus?.());
  return typeof status === 'number' && status < 500;
}
