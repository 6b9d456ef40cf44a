import { type AppError, createAppError } from '../catalog/app-error.js';
import { isError, isObject, lookUp, read, readString } from '../values/read.js';
import { defaultCode, isErrorStatus, reasonPhrase } from '../wire/status.js';

export const MALFORMED_BODY = 'The request body is malformed';
export const MALFORMED_URL = 'The request URL is malformed';
export const UNEXPECTED_FILE = 'The upload has a file in an unexpected field';
const TOO_LARGE = 'The request body is too large';
const UNSUPPORTED = 'The type or encoding of the request body is not supported';

/** By body-parser's `type`, and by Fastify's and multer's `code`. Their own messages quote the request. */
const MESSAGES: Readonly<Record<string, string>> = {
  'entity.parse.failed': MALFORMED_BODY,
  'entity.too.large': TOO_LARGE,
  'parameters.too.many': TOO_LARGE,
  'charset.unsupported': UNSUPPORTED,
  'encoding.unsupported': UNSUPPORTED,
  FST_ERR_CTP_INVALID_JSON_BODY: MALFORMED_BODY,
  FST_ERR_CTP_EMPTY_JSON_BODY: MALFORMED_BODY,
  FST_ERR_CTP_BODY_TOO_LARGE: TOO_LARGE,
  FST_ERR_CTP_INVALID_MEDIA_TYPE: UNSUPPORTED,
  FST_ERR_BAD_URL: MALFORMED_URL,
  FST_REQ_FILE_TOO_LARGE: 'An uploaded file is too large',
  LIMIT_FILE_SIZE: 'An uploaded file is too large',
  LIMIT_FILE_COUNT: 'The upload has too many files',
  LIMIT_UNEXPECTED_FILE: UNEXPECTED_FILE,
};

function statusOf(error: unknown): unknown {
  const name = read(error, 'name');
  const code = readString(error, 'code');
  const status = read(error, 'status');
  const statusCode = read(error, 'statusCode');
  if (name === 'MulterError') return code === 'LIMIT_FILE_SIZE' ? 413 : 400;
  if (code?.startsWith('FST_') || name === 'FastifyError') return statusCode;
  if (typeof read(error, 'expose') === 'boolean' && status === statusCode) return status;
  // Express's router and Fastify 4's JSON parser put a status on a native error.
  return (name === 'URIError' || name === 'SyntaxError') && (status ?? statusCode) === 400 ? 400 : undefined;
}

/** The server's own refusal of a request: http-errors, Fastify, body parsers and uploads. */
export function fromRequestError(error: unknown): AppError | undefined {
  const status = isError(error) ? statusOf(error) : undefined;
  if (!isErrorStatus(status) || status >= 500) return undefined;

  const message =
    lookUp(MESSAGES, read(error, 'type')) ??
    lookUp(MESSAGES, read(error, 'code')) ??
    lookUp({ URIError: MALFORMED_URL, SyntaxError: MALFORMED_BODY }, read(error, 'name')) ??
    reasonPhrase(status);
  const answer = createAppError({ code: defaultCode(status), status, message });
  const headers = read(error, 'headers');
  return isObject(headers) ? answer.withHeaders(headers as Record<string, string>) : answer;
}
