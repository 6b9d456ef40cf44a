import { stateOf } from '../../bag/state.js';
import { readFieldErrors } from '../../catalog/validators/field-errors.js';
import { isObject, read, readString } from '../../values/read.js';
import { toJsonSafe } from '../../values/to-json-safe.js';
import { toErrorCode } from '../../wire/app-error-response.js';
import type { Answer, Library } from '../library.js';
import { fastify } from './fastify.js';
import { httpErrors } from './http-errors.js';
import { multer } from './multer.js';
import { MALFORMED_BODY, MALFORMED_URL, UNEXPECTED_FILE } from './refusals.js';

/** Messages in which Nest itself quotes the request. They come with no code, and in Nest 11 with no cause. */
const ECHOES: readonly (readonly [RegExp, string])[] = [
  [/^(Cannot [A-Z-]+ [^\s?#]*)[?#]\S*$/, '$1'],
  [/^(Unexpected token .|").{0,80} is not valid JSON$/s, MALFORMED_BODY],
  [/^Failed to decode param '.*'$/s, MALFORMED_URL],
  [/^Unexpected (file )?field - .*$/s, UNEXPECTED_FILE],
];

const MASKED: Answer = { status: 500, body: 'Internal server error' };

interface HttpException {
  getStatus(): unknown;
  getResponse(): unknown;
}

export function isHttpException(error: unknown): error is HttpException {
  return typeof read(error, 'getStatus') === 'function' && typeof read(error, 'getResponse') === 'function';
}

function isSendableStatus(status: number): boolean {
  return Number.isInteger(status) && status >= 200 && status <= 599;
}

/** The answer for a body parser's, a router's or an upload's refusal of a request. */
export function fromRequestError(error: unknown): Answer | undefined {
  return [multer, fastify, httpErrors].find((library) => library.recognises(error))?.answerTo?.(error);
}

/** nestjs-zod lists Zod's issues under `errors`. They stay there, and become field errors too. */
function withFieldErrors(exception: HttpException, body: unknown): unknown {
  if (typeof read(exception, 'getZodError') !== 'function' || !isObject(body)) return body;
  const { fieldErrors } = readFieldErrors(body.errors);
  return fieldErrors.length > 0 ? { fieldErrors, ...body } : body;
}

function fromHttpException(exception: HttpException): Answer {
  const status = Number(exception.getStatus());
  const body = exception.getResponse();
  const errorCode = toErrorCode(read(exception, 'errorCode'));
  if (!isSendableStatus(status)) return MASKED;
  if (status === 500) {
    // `new InternalServerErrorException(error.message)` is the usual leak. A code is written for callers.
    return { ...MASKED, errorCode: toErrorCode(read(body, 'errorCode')) ?? errorCode };
  }

  // Nest rethrows a body parser's or an upload's error as an HttpException that repeats its message.
  const message = readString(exception, 'message') ?? '';
  const cause = read(exception, 'cause');
  const repeatsCause = !stateOf(cause) && message.startsWith(readString(cause, 'message') ?? '\0');
  const refusal = repeatsCause ? fromRequestError(cause) : undefined;
  if (refusal?.status === status) return refusal;

  const echo = (status === 400 || status === 404) && ECHOES.find(([pattern]) => pattern.test(message));
  return { status, body: echo ? message.replace(...echo) : withFieldErrors(exception, body), errorCode };
}

export const nest: Library = {
  recognises: isHttpException,
  answerTo: (error) => fromHttpException(error as HttpException),
};

/** What `new InternalServerErrorException()` holds, and so no text of the app's. */
function isGeneric(body: unknown): boolean {
  const values = isObject(body) ? Object.values(body) : [body];
  return values.every((value) => value === 500 || /^internal server error$/i.test(String(value)));
}

/** The body that Nest's own filter sends for an exception, unless errs masks it. */
export function stockBodyOf(exception: HttpException): object | undefined {
  const statusCode = exception.getStatus();
  const body = exception.getResponse();
  if (!isSendableStatus(Number(statusCode)) || (Number(statusCode) === 500 && !isGeneric(body)))
    return undefined;
  // An error in a body was not written for callers, and `toJsonSafe` leaves it out.
  if (isObject(body)) return toJsonSafe(body) as object | undefined;
  return { statusCode, message: body, errorCode: read(exception, 'errorCode') };
}
