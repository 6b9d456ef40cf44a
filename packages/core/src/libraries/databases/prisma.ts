import { hideQuoted, REDACTED } from '../../values/hide.js';
import { attempt, isError, lookUp, read, readString } from '../../values/read.js';
import { connection, isSocketError } from './connection.js';
import type { Fault, FaultTable, Library } from '../library.js';
import { headOf } from '../shape.js';
import { namesByColumns, tailOf } from './constraint-names.js';
import { mysqlConstraintsIn, mysqlFaultOf } from './mysql.js';
import { cleanPostgresMessage, postgresFaultOf } from './postgres.js';
import { SQLITE_FAULTS, sqliteConstraintsIn } from './sqlite.js';

const FAULTS: FaultTable = {
  P2002: 'duplicate',
  P2001: 'missing',
  P2015: 'missing',
  P2018: 'missing',
  P2025: 'missing',
  P2000: 'invalid', // too long
  P2003: 'invalid', // foreign key
  P2004: 'invalid', // check
  P2006: 'invalid', // not a value for this field
  P2007: 'invalid', // not of the column's type
  P2011: 'invalid', // null
  P2014: 'invalid', // required relation
  P2017: 'invalid', // records that are not related
  P2020: 'invalid', // out of range
  P2033: 'invalid',
  P1001: 'unavailable', // unreachable
  P1002: 'unavailable',
  P1008: 'unavailable',
  P1017: 'unavailable', // connection closed
  P2024: 'unavailable', // pool exhausted
  P2034: 'unavailable', // deadlock or write conflict
  P2037: 'unavailable', // too many connections
};

/** By a driver adapter's `kind`. A raw query's code is P2010 whatever happened, so only this tells. */
const ADAPTER_FAULTS: FaultTable = {
  UniqueConstraintViolation: 'duplicate',
  ForeignKeyConstraintViolation: 'invalid',
  RestrictViolation: 'invalid',
  NullConstraintViolation: 'invalid',
  LengthMismatch: 'invalid',
  ValueOutOfRange: 'invalid',
  InvalidInputValue: 'invalid',
  DatabaseNotReachable: 'unavailable',
  ConnectionClosed: 'unavailable',
  SocketTimeout: 'unavailable',
  TooManyConnections: 'unavailable',
  TransactionWriteConflict: 'unavailable',
};

/** Failures that have no code, or share one with mistakes of ours. */
const FAULTS_BY_WORDING: readonly (readonly [RegExp, Fault])[] = [
  // Prisma 6 loses the code when the first query opens the connection.
  [/\nCan't reach database server at /, 'unavailable'],
  // P2028
  [
    /Unable to start a transaction in the given time|cannot be executed on an expired transaction/,
    'unavailable',
  ],
  // P2023, which also stands for stored data that does not fit the schema.
  [/Inconsistent column data: (Error creating UUID|Malformed ObjectID)/, 'invalid'],
  [/Unable to fit integer value /, 'invalid'],
];

function faultOfNativeCode(code: unknown, message: string | undefined): Fault | undefined {
  return postgresFaultOf(code, message) ?? mysqlFaultOf(code, message) ?? lookUp(SQLITE_FAULTS, code);
}

/** What the database itself reported: through an adapter, in Prisma 6's `meta`, or only in its message. */
function nativeCodeOf(error: unknown): string | undefined {
  const meta = read(error, 'meta');
  return (
    readString(read(read(meta, 'driverAdapterError'), 'cause'), 'originalCode') ??
    readString(meta, 'code') ??
    /(?:PostgresError|MysqlError) \{ code: "?(\w+)/.exec(
      readString(error, 'message')?.slice(0, 4096) ?? '',
    )?.[1]
  );
}

function constraintsInMessage(message: string | undefined): (string | undefined)[] {
  const postgresName = /constraint \\?"([^"\\]{1,256})\\?"/.exec(message?.slice(0, 4096) ?? '')?.[1];
  return [postgresName, ...mysqlConstraintsIn(message), ...sqliteConstraintsIn(message)];
}

function columnsIn(fields: unknown): string[] {
  return attempt(() => (fields as string[]).slice(0, 32).map((field) => field.replace(/["`]/g, ''))) ?? [];
}

/** What follows the heading and the excerpt of source code. */
function explanationIn(body: string): string {
  const lines = body.slice(0, 8192).split('\n');
  const excerptEnd = lines.slice(0, 10).findLastIndex((line) => /^[→ ] {0,8}\d+ /.test(line));
  return lines
    .slice(excerptEnd + 1)
    .join('\n')
    .trim();
}

/** An app's own error may have a `clientVersion` too, such as the one that asks a caller to upgrade. */
function isPrismaError(error: unknown): boolean {
  if (readString(error, 'clientVersion') === undefined) return false;
  return (
    readString(error, 'name')?.startsWith('Prisma') === true ||
    /^P\d{4}$/.test(readString(error, 'code') ?? '') ||
    read(read(error, 'meta'), 'driverAdapterError') !== undefined ||
    isSocketError(error) ||
    connection.recognises(error)
  );
}

/** The last line of a message, where it is one of the explanations that quote only names. */
const REASON_WITHOUT_VALUES =
  /\n(?:(?:Unique|Foreign key|Null) constraint |Argument `|Unknown (?:argument|field) `|The (?:table|column) `|Can't reach database |An operation failed because |Timed out fetching )[^\n"]*$/;

/** Prisma Client 6 and 7. */
export const prisma: Library = {
  recognises: isPrismaError,
  unwrap: (error) => read(read(error, 'meta'), 'driverAdapterError'),
  faultOf(error) {
    // Prisma passes on what an adapter does not convert, such as the pool's timeout, with `clientVersion` added.
    if (isSocketError(error) || connection.recognises(error)) return 'unavailable';
    const fault = lookUp(FAULTS, read(error, 'code') ?? read(error, 'errorCode'));
    // A validation error's message holds the caller's data, which must not decide the answer.
    if (fault || read(error, 'name') === 'PrismaClientValidationError') return fault;
    const explanation = tailOf(readString(error, 'message'));
    return (
      faultOfNativeCode(nativeCodeOf(error), explanation) ??
      FAULTS_BY_WORDING.find(([wording]) => wording.test(explanation))?.[1]
    );
  },
  constraintsOf(error) {
    const meta = read(error, 'meta');
    const fields = read(read(read(read(meta, 'driverAdapterError'), 'cause'), 'constraint'), 'fields');
    return [
      readString(meta, 'target'),
      readString(meta, 'constraint') ?? readString(meta, 'field_name')?.replace(/ \(index\)$/, ''),
      ...namesByColumns(readString(meta, 'modelName'), columnsIn(fields ?? read(meta, 'target'))),
      ...constraintsInMessage(readString(meta, 'message') ?? readString(error, 'message')),
    ];
  },
  safeFields: ['code', 'errorCode', 'clientVersion'],
  safeFacts: (error) => ({
    modelName: readString(read(error, 'meta'), 'modelName'),
    callSite: /^\s{0,4}Invalid `[^`]{1,256}` invocation in\n([^\n]{1,512}:\d+)\n/.exec(headOf(error))?.[1],
  }),
  quotations: [[/Invalid .{0,8}`[^`]{1,256}`.{0,16} invocation/, REASON_WITHOUT_VALUES]],
  cleanMessage(message, error) {
    // With `errorFormat: 'pretty'` the message is coloured.
    // eslint-disable-next-line no-control-regex
    const plain = (text: string): string => text.replace(/\u001b\[\d{1,3}m/g, '');
    const start = plain(message.slice(0, 16_384));
    const heading = /^\s{0,4}Invalid `([^`]{1,256})` invocation(?: in|:)/.exec(start);
    const call = heading ? `${heading[1] ?? ''} failed: ` : '';
    if (read(error, 'name') === 'PrismaClientValidationError') {
      const tail = plain(tailOf(message)).trimEnd();
      const lastLine = heading && !tail.includes('\n') ? '' : tail.slice(tail.lastIndexOf('\n') + 1);
      return `${call}${hideQuoted(lastLine)} Arguments: ${REDACTED}`;
    }
    const explanation = explanationIn(start.slice(heading?.[0].length ?? 0));
    const code = readString(error, 'code') ?? '';
    const quotesOnlyNames = /^P1|^P20(02|03|11|14|21|22|24|25|28|34)$/.test(code);
    return call + (quotesOnlyNames ? explanation : cleanPostgresMessage(explanation, nativeCodeOf(error)));
  },
};

function cleanAdapterMessage(message: string, facts: unknown): string {
  return cleanPostgresMessage(message, readString(facts, 'originalCode'));
}

/** The error of a Prisma driver adapter, inside a Prisma error or alone: from a commit, or from Prisma 6. */
export const prismaAdapter: Library = {
  recognises: (error) =>
    read(error, 'name') === 'DriverAdapterError' && readString(read(error, 'cause'), 'kind') !== undefined,
  unwrap: (error) => read(error, 'cause'),
  safeFields: [],
  cleanMessage: (message, error) => cleanAdapterMessage(message, read(error, 'cause')),
};

/** The plain object in which an adapter's error keeps its facts. */
export const prismaAdapterFacts: Library = {
  recognises: (facts) =>
    readString(facts, 'kind') !== undefined &&
    !isError(facts) &&
    (readString(facts, 'originalMessage') !== undefined ||
      lookUp(ADAPTER_FAULTS, read(facts, 'kind')) !== undefined),
  faultOf: (facts) =>
    lookUp(ADAPTER_FAULTS, read(facts, 'kind')) ??
    faultOfNativeCode(read(facts, 'originalCode'), readString(facts, 'originalMessage')),
  constraintsOf: (facts) => [
    readString(read(facts, 'constraint'), 'index'),
    ...constraintsInMessage(readString(facts, 'originalMessage')),
  ],
  safeFields: ['kind', 'originalCode', 'code', 'severity', 'constraint', 'table', 'column', 'host', 'port'],
  messageKey: 'originalMessage',
  cleanMessage: cleanAdapterMessage,
};
