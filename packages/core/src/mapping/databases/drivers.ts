import { isObject } from '../../values/read.js';
import { connection } from './connection.js';
import type { Driver } from './driver.js';
import { mongodb } from './mongodb.js';
import { mysql } from './mysql.js';
import { drizzle, typeOrmNotFound, typeOrmQuery } from './orms.js';
import { postgres } from './postgres.js';
import { prisma, prismaAdapter, prismaAdapterFacts } from './prisma.js';
import { sqlite } from './sqlite.js';

/** Wrappers come first, since they copy the fields of the error inside them. */
const DRIVERS: readonly Driver[] = [
  prisma,
  prismaAdapter,
  prismaAdapterFacts,
  typeOrmQuery,
  typeOrmNotFound,
  drizzle,
  postgres,
  mysql,
  sqlite,
  mongodb,
  connection,
];

export function driverOf(error: unknown): Driver | undefined {
  return isObject(error) ? DRIVERS.find((driver) => driver.recognises(error)) : undefined;
}
