import { REDACTED } from '../../record/redact-text.js';
import { attempt, isObject, read, readString } from '../../values/read.js';
import type { Driver } from './driver.js';
import { mysql } from './mysql.js';
import { postgres } from './postgres.js';

// TypeORM takes its errors' names from their classes, so only the fields survive minifying.
export const typeOrmQuery: Driver = {
  recognises: (error) => isObject(read(error, 'driverError')) && readString(error, 'query') !== undefined,
  unwrap: (error) => read(error, 'driverError'),
  safeFields: [...postgres.safeFields, ...mysql.safeFields],
};

export const typeOrmNotFound: Driver = {
  recognises: (error) =>
    read(error, 'entityClass') !== undefined && attempt(() => 'criteria' in (error as object)) === true,
  faultOf: () => 'missing',
  safeFields: [],
};

export const drizzle: Driver = {
  recognises: (error) =>
    readString(error, 'query') !== undefined &&
    attempt(() => Array.isArray(read(error, 'params'))) === true &&
    read(error, 'cause') !== undefined,
  unwrap: (error) => read(error, 'cause'),
  safeFields: [],
  cleanMessage: (_, error) =>
    `Failed query: ${readString(error, 'query')?.slice(0, 4096) ?? ''}\nparams: ${REDACTED}`,
};
