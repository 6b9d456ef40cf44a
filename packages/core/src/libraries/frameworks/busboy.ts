import { isError, readString } from '../../values/read.js';
import type { Library } from '../library.js';
import { headOf } from '../shape.js';
import { MALFORMED_BODY, refusal, UNSUPPORTED } from './refusals.js';

const MALFORMED =
  /^(?:Multipart: Boundary not found|Malformed part header|Unexpected end of (?:form|multipart data)|(?:Part|Preamble) terminated early due to unexpected end of multipart data|The needle cannot (?:be an empty String\/Buffer|have a length bigger than 256)\.)$/;
const UNSUPPORTED_TYPE = /^Unsupported (?:Content-Type\.$|content type: multipart\/)/;

/** busboy and its fork, which parse uploads for multer and @fastify/multipart. Their errors have only a message. */
export const busboy: Library = {
  throwsBareErrors: true,
  recognises(error) {
    const message = readString(error, 'message') ?? '';
    return (MALFORMED.test(message) || UNSUPPORTED_TYPE.test(message)) && isError(error);
  },
  answerTo: (error) =>
    MALFORMED.test(headOf(error)) ? refusal(error, 400, MALFORMED_BODY) : refusal(error, 415, UNSUPPORTED),
};
