import { REDACTED } from '../../values/hide.js';
import { isError, lookUp, read } from '../../values/read.js';
import type { Library } from '../library.js';
import { hasField } from '../shape.js';
import { uploadMessageOf } from './multer.js';
import { MALFORMED_BODY, MALFORMED_URL, refusal, TOO_LARGE, UNSUPPORTED } from './refusals.js';

/** By body-parser's `type`. */
const MESSAGES: Readonly<Record<string, string>> = {
  'entity.parse.failed': MALFORMED_BODY,
  'entity.too.large': TOO_LARGE,
  'parameters.too.many': TOO_LARGE,
  'charset.unsupported': UNSUPPORTED,
  'encoding.unsupported': UNSUPPORTED,
};

/** Express's router and Fastify 4's JSON parser put a status on a native error. */
const NATIVE_MESSAGES: Readonly<Record<string, string>> = {
  URIError: MALFORMED_URL,
  SyntaxError: MALFORMED_BODY,
};

/** An HTTP client that cannot parse a response puts that response's status and headers on the parser's error. */
function holdsReply(error: unknown): boolean {
  return hasField(error, 'rawResponse') || hasField(error, 'response');
}

function statusOf(error: unknown): unknown {
  const status = read(error, 'status');
  const statusCode = read(error, 'statusCode');
  if (typeof read(error, 'expose') === 'boolean' && status === statusCode) return status;
  const isNative = (status ?? statusCode) === 400 && lookUp(NATIVE_MESSAGES, read(error, 'name'));
  return isNative && !holdsReply(error) ? 400 : undefined;
}

/** http-errors and its convention, which Express and its body parsers follow. */
export const httpErrors: Library = {
  recognises: (error) => statusOf(error) !== undefined && isError(error),
  answerTo(error) {
    const message =
      lookUp(MESSAGES, read(error, 'type')) ??
      uploadMessageOf(error) ??
      lookUp(NATIVE_MESSAGES, read(error, 'name'));
    return refusal(error, statusOf(error), message);
  },
  safeFacts(error) {
    const type = read(error, 'type');
    // body-parser keeps the text that it could not parse.
    return type === 'entity.parse.failed' ? { statusCode: statusOf(error), type, body: REDACTED } : undefined;
  },
  quotations: [[/Unexpected token '.', (?=\.{0,3}")/s, ' is not valid JSON']],
};
