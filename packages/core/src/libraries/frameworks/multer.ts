import { isError, lookUp, read, readString } from '../../values/read.js';
import type { Library } from '../library.js';
import { hasField } from '../shape.js';
import { FILE_TOO_LARGE, refusal, UNEXPECTED_FILE } from './refusals.js';

const MESSAGES: Readonly<Record<string, string>> = {
  LIMIT_FILE_SIZE: FILE_TOO_LARGE,
  LIMIT_FILE_COUNT: 'The upload has too many files',
  LIMIT_UNEXPECTED_FILE: UNEXPECTED_FILE,
};

const CODE = /^(?:LIMIT_(?:PART|FILE|FIELD|UNEXPECTED)_[A-Z_]+|(?:MISSING|INVALID)_FIELD_NAME)$/;

/** multer takes its error's name from the class, so in a minified app only its fields tell. */
function isMulterError(error: unknown): boolean {
  if (read(error, 'name') === 'MulterError') return true;
  return CODE.test(readString(error, 'code') ?? '') && hasField(error, 'storageErrors');
}

export const multer: Library = {
  recognises: (error) => isMulterError(error) && isError(error),
  answerTo(error) {
    const code = read(error, 'code');
    return refusal(error, code === 'LIMIT_FILE_SIZE' ? 413 : 400, lookUp(MESSAGES, code));
  },
};

/** Nest's upload interceptors for Fastify use multer's codes. */
export function uploadMessageOf(error: unknown): string | undefined {
  return lookUp(MESSAGES, read(error, 'code'));
}
