import { REDACTED } from '../../values/hide.js';
import { attempt, read, readString } from '../../values/read.js';
import type { Library } from '../library.js';
import { withoutLiterals } from './statement.js';

export const drizzle: Library = {
  recognises: (error) =>
    readString(error, 'query') !== undefined &&
    attempt(() => Array.isArray(read(error, 'params'))) === true &&
    read(error, 'cause') !== undefined,
  unwrap: (error) => read(error, 'cause'),
  safeFields: [],
  quotations: [[/\nparams: /]],
  cleanMessage: (_, error) =>
    `Failed query: ${withoutLiterals(readString(error, 'query') ?? '')}\nparams: ${REDACTED}`,
};
