import { attempt, isObject, read, readString } from '../../values/read.js';
import type { Library } from '../library.js';
import { MYSQL_FIELDS } from './mysql.js';
import { POSTGRES_FIELDS } from './postgres.js';

// TypeORM takes its errors' names from their classes, so only the fields survive minifying.
export const typeOrmQuery: Library = {
  recognises: (error) => isObject(read(error, 'driverError')) && readString(error, 'query') !== undefined,
  unwrap: (error) => read(error, 'driverError'),
  safeFields: [...POSTGRES_FIELDS, ...MYSQL_FIELDS],
  statementKey: 'query',
};

export const typeOrmNotFound: Library = {
  recognises: (error) =>
    read(error, 'entityClass') !== undefined && attempt(() => 'criteria' in (error as object)) === true,
  faultOf: () => 'missing',
  safeFields: [],
  quotations: [[/Could not find any entity of type "[^"]{0,256}" matching: /]],
};

const STALE_VERSION = /^The optimistic lock on entity \S{1,256} failed, version /;

/** It has no fields at all. */
export const typeOrmStale: Library = {
  recognises: (error) => STALE_VERSION.test(readString(error, 'message') ?? ''),
  faultOf: () => 'stale',
};
