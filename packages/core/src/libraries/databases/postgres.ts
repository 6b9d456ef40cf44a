import { hideQuoted } from '../../values/hide.js';
import { lookUp, read, readString } from '../../values/read.js';
import type { Fault, FaultTable, Library } from '../library.js';
import { hasField } from '../shape.js';
import { tailOf } from './constraint-names.js';
import { isSqlKeyword } from './statement.js';

/** By SQLSTATE. */
const FAULTS: FaultTable = {
  '23505': 'duplicate',
  '23P01': 'duplicate', // exclusion constraint
  '23001': 'invalid', // restrict
  '23502': 'invalid', // not null
  '23503': 'invalid', // foreign key
  '23514': 'invalid', // check
  '23000': 'invalid', // any other constraint, as a trigger raises it
  '44000': 'invalid', // a view's check option
  '22000': 'invalid', // such as a range that ends before it starts
  '22001': 'invalid', // too long
  '22003': 'invalid', // number out of range
  '22004': 'invalid', // null
  '22007': 'invalid', // not a date
  '22008': 'invalid', // date out of range
  '22009': 'invalid', // time zone
  '22015': 'invalid', // interval out of range
  '22021': 'invalid', // a NUL, or bytes that are no text
  '22023': 'invalid', // a function's argument
  '22025': 'invalid', // an escape in a pattern
  '22026': 'invalid', // length of a bit string
  '2200M': 'invalid', // XML
  '2200L': 'invalid',
  '2200N': 'invalid',
  '2200S': 'invalid',
  '2200T': 'invalid',
  '2201B': 'invalid', // regular expression
  '2201W': 'invalid', // negative limit
  '2201X': 'invalid', // negative offset
  '22030': 'invalid', // JSON
  '22032': 'invalid',
  '22P02': 'invalid', // not of the column's type: a UUID, a number, an enum, JSON
  '22P03': 'invalid', // the same, sent as bytes
  '22P05': 'invalid', // a character that the encoding lacks
  '40002': 'invalid', // a constraint, at the commit
  '40000': 'unavailable', // rolled back
  '40001': 'unavailable', // serialization failure
  '40003': 'unavailable', // outcome unknown
  '40P01': 'unavailable', // deadlock
  '55P03': 'unavailable', // lock not available
  '53000': 'unavailable', // out of resources
  '53100': 'unavailable', // disk full
  '53200': 'unavailable', // out of memory
  '53300': 'unavailable', // too many connections
  '53400': 'unavailable', // a configured limit, such as temp_file_limit
  '72000': 'unavailable', // snapshot too old
  '57000': 'unavailable', // an operator stepped in
  '57014': 'unavailable', // statement_timeout, or cancelled
  '25P03': 'unavailable', // idle_in_transaction_session_timeout
  '25P04': 'unavailable', // transaction_timeout
  '57P05': 'unavailable', // idle_session_timeout
  '25006': 'unavailable', // read-only, as during a failover
  '57P01': 'unavailable', // shut down
  '57P02': 'unavailable', // crashed
  '57P03': 'unavailable', // starting up
  '57P04': 'unavailable', // dropped under a standby's session
  '58000': 'unavailable', // the operating system failed
  '58030': 'unavailable', // I/O error
  '08000': 'unavailable', // connection
  '08001': 'unavailable',
  '08003': 'unavailable',
  '08004': 'unavailable',
  '08006': 'unavailable',
  '08007': 'unavailable',
};

/** States that also stand for mistakes of ours, so that only the wording tells. */
const FAULTS_BY_WORDING: readonly (readonly [sqlState: string, wording: RegExp, fault: Fault])[] = [
  ['54000', /index row (size|requires) |is too long (for|in) ts(vector|query)/, 'invalid'],
  // These types report a malformed value as a syntax error.
  ['42601', /(syntax error|no operand) in ts(query|vector): | of jsonpath input/, 'invalid'],
  // A NUL in a value that an ORM wrote into the statement ends the statement early.
  ['08P01', /invalid message format$/, 'invalid'],
  // PgBouncer's refusals.
  ['08P01', /(no more connections allowed[\w ()]{0,32}|_timeout|server conn crashed\?)$/, 'unavailable'],
];

/** The fault for a SQLSTATE, by whichever client it came. */
export function postgresFaultOf(sqlState: unknown, message: string | undefined): Fault | undefined {
  return (
    lookUp(FAULTS, sqlState) ??
    FAULTS_BY_WORDING.find(([state, wording]) => state === sqlState && wording.test(tailOf(message)))?.[2]
  );
}

export const POSTGRES_FIELDS: readonly string[] = [
  ...['code', 'severity', 'position', 'routine', 'schema', 'table', 'column', 'dataType', 'constraint'],
  ...['schema_name', 'table_name', 'column_name', 'constraint_name'],
];

/** Integrity and schema errors quote names. Any other kind, a syntax error included, may quote a value. */
export function quotesOnlyNames(sqlState: string | undefined): boolean {
  return /^(23...|42(?!601)...|28...|3D000)$/.test(sqlState ?? '');
}

/** The word at which the parser stopped. A name in lower case is taken for a part of the statement, and not of a value. */
const STOPPED_AT = /\bsyntax error at or near "(\w{1,64})"`?$/;

/** A message of the server without the values that it quotes. */
export function cleanPostgresMessage(message: string, sqlState: string | undefined): string {
  if (quotesOnlyNames(sqlState)) return message;
  const word = STOPPED_AT.exec(tailOf(message))?.[1] ?? '';
  const isOnlyQuote = message.split('"', 4).length === 3;
  return isOnlyQuote && (isSqlKeyword(word) || /^[a-z_]+$/.test(word)) ? message : hideQuoted(message);
}

/** The standard's classes and PostgreSQL's own. `RAISE` can make up any other. */
const SQLSTATE_CLASS = /^(\d|F0|HV|P0|XX)/;

/** An app's own errors have severities and codes too. The server's severity is in capitals, in any language. */
function isServerReport(error: unknown): boolean {
  const severity = readString(error, 'severity');
  if (severity === undefined || /[a-z]/.test(severity)) return false;
  const code = readString(error, 'code') ?? '';
  return /^[0-9A-Z]{5}$/.test(code) && (SQLSTATE_CLASS.test(code) || hasField(error, 'routine'));
}

/** What the server reports through pg, PGlite and postgres.js. */
export const postgres: Library = {
  recognises: isServerReport,
  faultOf: (error) => postgresFaultOf(read(error, 'code'), readString(error, 'message')),
  constraintsOf: (error) => [readString(error, 'constraint') ?? readString(error, 'constraint_name')],
  safeFields: POSTGRES_FIELDS,
  safeFacts: (error) => ({
    // A generated name of a constraint does not say which columns it is on.
    columns: /^Key \(([^=]{1,256})\)=\(/.exec(readString(error, 'detail') ?? '')?.[1],
    hint: /^42(?!601)/.test(readString(error, 'code') ?? '') ? read(error, 'hint') : undefined,
  }),
  statementKey: 'query',
  quotations: [
    [/Failing row contains /],
    [/Key \([^=]{1,256}\)=/],
    [/invalid input (?:syntax|value) for [^:]{1,128}: /],
    [/value (?="[^"]{0,256}" is out of range)/, ' is out of range'],
  ],
  cleanMessage: (message, error) => cleanPostgresMessage(message, readString(error, 'code')),
};
