import { read, readString } from '../../values/read.js';
import type { Library } from '../library.js';
import { headOf } from '../shape.js';
import { connection, CONNECTION_FIELDS, isConnectionMessage, isSocketError } from './connection.js';
import { tailOf } from './constraint-names.js';
import { mysql, MYSQL_FIELDS } from './mysql.js';
import { postgres, POSTGRES_FIELDS, quotesOnlyNames } from './postgres.js';
import { sqlite, SQLITE_FIELDS } from './sqlite.js';
import { withoutLiterals } from './statement.js';

// Knex throws the driver's own error, with the statement and this separator put before its message.
const SEPARATOR = ' - ';

/** As the query builder writes it, and no sentence does. */
const BUILT_STATEMENT =
  /^(select (distinct )?([*`"]|\w{1,16}\()|(insert (ignore )?into|update|delete from|with) [`"])/;
const RAW_STATEMENT =
  /^\s{0,64}(\/\*|--|\(|(select|insert|update|delete|with|replace|merge|call|do|set|create|alter|drop|truncate|lock|copy|explain|values|begin|commit)\b)/i;

const DRIVERS: readonly Library[] = [postgres, mysql, sqlite, connection];

/** The fields that are safe in the error of any SQL driver. */
export const SQL_DRIVER_FIELDS: readonly string[] = [
  ...new Set([...POSTGRES_FIELDS, ...MYSQL_FIELDS, ...SQLITE_FIELDS, ...CONNECTION_FIELDS]),
];

/** The SQL driver whose error this is, or whose fields it has copied. */
export function sqlDriverOf(error: unknown): Library | undefined {
  return DRIVERS.find((driver) => driver.recognises(error));
}

/** Whether Knex has put a statement before this message of the error. */
export function startsWithStatement(message: string, error: unknown): boolean {
  if (!RAW_STATEMENT.test(message) || !message.includes(SEPARATOR)) return false;
  return BUILT_STATEMENT.test(message) || sqlDriverOf(error) !== undefined || lostConnection(message, error);
}

function lostConnection(message: string, error: unknown): boolean {
  return isSocketError(error) || isConnectionMessage(tailOf(message).split(SEPARATOR).at(-1));
}

/** The first separator that is in no string and is no minus. PostgreSQL's strings double their quotes. */
function firstSeparatorIn(message: string): number {
  let isInString = false;
  for (const { 0: mark, index } of message.matchAll(/'| - (?=[A-Za-z])/g)) {
    if (mark === "'") isInString = !isInString;
    else if (!isInString) return index;
  }
  return -1;
}

/** Both the statement and the reason may hold the separator inside a value. */
function separatorIn(message: string, error: unknown): number {
  const serverMessage = readString(error, 'sqlMessage');
  if (serverMessage !== undefined && message.endsWith(SEPARATOR + serverMessage))
    return message.length - serverMessage.length - SEPARATOR.length;
  const mayQuoteValue = postgres.recognises(error) && !quotesOnlyNames(readString(error, 'code'));
  return mayQuoteValue ? firstSeparatorIn(message) : message.lastIndexOf(SEPARATOR);
}

/** A driver's error with a statement in its message. On MySQL and SQLite, and under MikroORM 6, that has the values. */
export const knexStatement: Library = {
  throwsBareErrors: true,
  recognises: (error) => startsWithStatement(readString(error, 'message') ?? '', error),
  faultOf(error) {
    if (isSocketError(error)) return 'unavailable';
    const driver = sqlDriverOf(error);
    if (driver) return driver.faultOf?.(error);
    return lostConnection(readString(error, 'message') ?? '', error) ? 'unavailable' : undefined;
  },
  constraintsOf: (error) => sqlDriverOf(error)?.constraintsOf?.(error) ?? [],
  safeFields: SQL_DRIVER_FIELDS,
  safeFacts: (error) => sqlDriverOf(error)?.safeFacts?.(error),
  cleanMessage(message, error) {
    const at = separatorIn(message, error);
    if (at < 0) return withoutLiterals(message);
    const rawReason = message.slice(at + SEPARATOR.length);
    const reason = sqlDriverOf(error)?.cleanMessage?.(rawReason, error) ?? rawReason;
    const statement = withoutLiterals(message.slice(0, at));
    if (statement + SEPARATOR + reason === message) return message;
    // The reason comes first, so that a rule which hides the rest of a statement cannot take the reason along.
    return `${reason}\nStatement: ${statement}`;
  },
};

/** A full pool, or a query's `.timeout()`. The wording tells where MikroORM has replaced the name. */
export const knexTimeout: Library = {
  recognises: (error) =>
    read(error, 'name') === 'KnexTimeoutError' ||
    headOf(error).startsWith('Knex: Timeout acquiring a connection'),
  faultOf: () => 'unavailable',
  safeFields: ['timeout'],
  statementKey: 'sql',
};
