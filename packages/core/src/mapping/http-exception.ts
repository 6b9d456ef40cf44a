import { stateOf } from '../bag/state.js';
import { type AppError, createAppError, INTERNAL } from '../catalog/app-error.js';
import { read, readString } from '../values/read.js';
import { fromBody, toErrorCode } from './from-body.js';
import { fromRequestError, MALFORMED_BODY, MALFORMED_URL, UNEXPECTED_FILE } from './request-errors.js';

/** Messages in which Nest itself quotes the request. They come with no code, and in Nest 11 with no cause. */
const ECHOES: readonly (readonly [RegExp, string])[] = [
  [/^(Cannot [A-Z-]+ [^\s?#]*)[?#]\S*$/, '$1'],
  [/^(Unexpected token .|").{0,80} is not valid JSON$/s, MALFORMED_BODY],
  [/^Failed to decode param '.*'$/s, MALFORMED_URL],
  [/^Unexpected (file )?field - .*$/s, UNEXPECTED_FILE],
];

/** Statuses below 200, and these, cannot carry a body. */
const BODILESS: readonly number[] = [204, 205, 304];

interface HttpException {
  getStatus(): unknown;
  getResponse(): unknown;
}

export function isHttpException(error: unknown): error is HttpException {
  return typeof read(error, 'getStatus') === 'function' && typeof read(error, 'getResponse') === 'function';
}

export function fromHttpException(exception: HttpException): AppError {
  const status = Number(exception.getStatus());
  const body = exception.getResponse();
  const errorCode = toErrorCode(read(exception, 'errorCode'));
  if (!Number.isInteger(status) || status < 200 || status > 599 || BODILESS.includes(status)) {
    return createAppError(INTERNAL);
  }
  if (status === 500) {
    // `new InternalServerErrorException(error.message)` is the usual leak. A code is written for callers.
    const code = toErrorCode(read(body, 'errorCode')) ?? errorCode ?? INTERNAL.code;
    return createAppError({ ...INTERNAL, code });
  }

  // Nest rethrows a body parser's or an upload's error as an HttpException that repeats its message.
  const message = readString(exception, 'message') ?? '';
  const cause = read(exception, 'cause');
  const repeatsCause = !stateOf(cause) && message.startsWith(readString(cause, 'message') ?? '\0');
  const refusal = repeatsCause ? fromRequestError(cause) : undefined;
  if (refusal?.statusCode === status) return refusal;

  const echo = (status === 400 || status === 404) && ECHOES.find(([pattern]) => pattern.test(message));
  return fromBody(status, echo ? message.replace(...echo) : body, errorCode);
}
