import { readFieldErrors } from '../../catalog/validators/field-errors.js';
import { isError, lookUp, read, readString } from '../../values/read.js';
import type { Library } from '../library.js';
import { uploadMessageOf } from './multer.js';
import {
  FILE_TOO_LARGE,
  MALFORMED_BODY,
  MALFORMED_URL,
  refusal,
  TOO_LARGE,
  UNSUPPORTED,
} from './refusals.js';

const MESSAGES: Readonly<Record<string, string>> = {
  FST_ERR_CTP_INVALID_JSON_BODY: MALFORMED_BODY,
  FST_ERR_CTP_EMPTY_JSON_BODY: MALFORMED_BODY,
  FST_ERR_CTP_BODY_TOO_LARGE: TOO_LARGE,
  FST_ERR_CTP_INVALID_MEDIA_TYPE: UNSUPPORTED,
  FST_ERR_BAD_URL: MALFORMED_URL,
  FST_REQ_FILE_TOO_LARGE: FILE_TOO_LARGE,
};

/** Fastify, and the plugins that make their errors with @fastify/error. */
export const fastify: Library = {
  recognises: (error) =>
    (readString(error, 'code')?.startsWith('FST_') || read(error, 'name') === 'FastifyError') &&
    isError(error),
  answerTo(error) {
    const message = lookUp(MESSAGES, read(error, 'code')) ?? uploadMessageOf(error);
    const answer = refusal(error, read(error, 'statusCode'), message);
    // A request that fails a route's schema comes with Ajv's errors.
    const { fieldErrors } = readFieldErrors(read(error, 'validation'));
    return answer && fieldErrors.length > 0 ? { ...answer, body: { message, fieldErrors } } : answer;
  },
};
