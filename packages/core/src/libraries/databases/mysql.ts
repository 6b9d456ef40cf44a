import { hideQuoted } from '../../values/hide.js';
import { lookUp, read, readString } from '../../values/read.js';
import type { Fault, FaultTable, Library } from '../library.js';
import { isSocketError } from './connection.js';
import { tailOf } from './constraint-names.js';
import { isSqlKeyword, withoutLiterals } from './statement.js';

/** Refusals whose message quotes the value. */
const QUOTED_VALUE_FAULTS: FaultTable = {
  1292: 'invalid', // not a date or a number
  1366: 'invalid', // not of the column's type or character set
  1300: 'invalid', // bytes that are no text
  1367: 'invalid',
  1411: 'invalid',
  1525: 'invalid',
  1690: 'invalid', // out of range in an expression
  1298: 'invalid', // time zone
  1139: 'invalid', // regular expression, MariaDB
  3685: 'invalid', // regular expression, MySQL
  3688: 'invalid',
  3689: 'invalid',
  3691: 'invalid',
  3692: 'invalid',
  3693: 'invalid',
  3694: 'invalid',
  3695: 'invalid',
  3696: 'invalid',
  3697: 'invalid',
  3700: 'invalid',
  3140: 'invalid', // JSON
  3141: 'invalid',
  3069: 'invalid',
  3150: 'invalid',
  3151: 'invalid',
  3155: 'invalid',
  3156: 'invalid',
  3157: 'invalid',
  3158: 'invalid',
  3751: 'invalid', // does not fit a functional index
  3752: 'invalid',
  3903: 'invalid',
  3904: 'invalid',
  3907: 'invalid',
  3070: 'invalid', // GeoJSON
  3072: 'invalid',
  3048: 'invalid',
  3616: 'invalid', // longitude or latitude
  3617: 'invalid',
  3731: 'invalid',
  3732: 'invalid',
  1526: 'invalid', // in no partition
  1591: 'invalid',
  3854: 'invalid', // character set
  1761: 'duplicate', // in a child table
  1762: 'duplicate',
};

/** By error number. MySQL and MariaDB give some numbers different names, so `code` is not reliable. */
const FAULTS: FaultTable = {
  1022: 'duplicate',
  1062: 'duplicate',
  1169: 'duplicate',
  1586: 'duplicate',
  1859: 'duplicate',
  1048: 'invalid', // null
  1263: 'invalid',
  3673: 'invalid',
  1364: 'invalid', // no default
  1216: 'invalid', // foreign key
  1217: 'invalid',
  1451: 'invalid',
  1452: 'invalid',
  1264: 'invalid', // out of range
  1441: 'invalid',
  1265: 'invalid', // not in the enum, or a number with text after it
  1406: 'invalid', // too long
  1153: 'invalid', // over max_allowed_packet
  1416: 'invalid', // geometry
  3037: 'invalid',
  3988: 'invalid', // a parameter's character set
  3819: 'invalid', // check, MySQL
  4025: 'invalid', // check, MariaDB
  1369: 'invalid', // a view's check option
  1040: 'unavailable', // too many connections
  1203: 'unavailable',
  1226: 'unavailable',
  1021: 'unavailable', // out of disk, memory, threads or transactions
  1037: 'unavailable',
  1041: 'unavailable',
  1114: 'unavailable',
  1135: 'unavailable',
  1637: 'unavailable',
  3015: 'unavailable',
  3675: 'unavailable',
  1053: 'unavailable', // shutting down
  3032: 'unavailable', // offline
  1836: 'unavailable', // read-only, as during a failover
  1874: 'unavailable',
  1129: 'unavailable', // host blocked after failed connections
  1152: 'unavailable', // connection aborted
  1184: 'unavailable',
  1158: 'unavailable', // network
  1159: 'unavailable',
  1160: 'unavailable',
  1161: 'unavailable',
  1205: 'unavailable', // lock wait timeout
  1613: 'unavailable',
  3133: 'unavailable',
  1689: 'unavailable', // wait for a lock aborted
  3572: 'unavailable', // lock not available
  1213: 'unavailable', // deadlock
  1614: 'unavailable',
  3058: 'unavailable',
  3132: 'unavailable',
  1020: 'unavailable', // changed since the snapshot
  1317: 'unavailable', // query killed
  1927: 'unavailable', // connection killed, MariaDB
  3169: 'unavailable', // connection killed, MySQL
  1969: 'unavailable', // statement timeout, MariaDB
  3024: 'unavailable', // statement timeout, MySQL
  3699: 'unavailable', // a regular expression's timeout
  4031: 'unavailable', // idle for too long
  45009: 'unavailable', // the mariadb package: socket closed
  45012: 'unavailable', // connect timeout
  45013: 'unavailable', // connection closed
  45026: 'unavailable', // socket timeout
  45028: 'unavailable', // pool timeout
};

/** Numbers that also stand for mistakes of ours, so that only the wording tells. */
const FAULTS_BY_WORDING: readonly (readonly [errno: number, wording: RegExp, fault: Fault])[] = [
  // A column is compared with a value that its character set cannot hold, and not with another column.
  [1267, /,COERCIBLE\)/, 'invalid'],
  [1270, /,COERCIBLE\)/, 'invalid'],
  // The parser of a full-text search words it so. The parser of statements does not.
  [1064, /(^| - |: `?)syntax error, unexpected /, 'invalid'],
  // MariaDB has this number for a mistake in a recursive query.
  [4007, /regular expression/, 'invalid'],
  [1290, /read-only/, 'unavailable'],
  // A node of a Galera cluster that has lost its quorum.
  [1047, /WSREP has not yet prepared node/, 'unavailable'],
];

/** The fault for an error number, by whichever client it came. */
export function mysqlFaultOf(errno: unknown, message: string | undefined): Fault | undefined {
  return (
    lookUp(FAULTS, errno) ??
    lookUp(QUOTED_VALUE_FAULTS, errno) ??
    FAULTS_BY_WORDING.find(
      ([number, wording]) => number === Number(errno) && wording.test(tailOf(message)),
    )?.[2]
  );
}

export const MYSQL_FIELDS: readonly string[] = ['code', 'errno', 'sqlState', 'fatal'];

/** Access denied; an unknown, ambiguous or repeated database, table, column or index; a mistake in a GROUP BY. */
const QUOTES_ONLY_NAMES: readonly unknown[] = [
  1044, 1045, 1142, 1143, 1049, 1050, 1051, 1052, 1054, 1060, 1061, 1066, 1072, 1091, 1146, 1055, 1140,
];

/** A syntax error quotes the statement from the word at which the parser stopped. */
const SYNTAX_ERROR = /^([^']{1,256} near ')((\w*)[^]{0,256})(' at line \d+)$/;

/** The rest of the statement stays only if it starts at a keyword, since otherwise it may start inside a string. */
function cleanSyntaxError(message: string): string | undefined {
  const [, start, rest = '', firstWord = '', end = ''] = SYNTAX_ERROR.exec(message.slice(0, 1024)) ?? [];
  const hasWholeStrings = rest.split("'").length % 2 === 1;
  if (start === undefined || !isSqlKeyword(firstWord) || !hasWholeStrings) return undefined;
  return start + withoutLiterals(rest) + end;
}

/** The server's own words. Knex and the mariadb package add the statement to `message`, with its values. */
function serverMessageOf(error: unknown): string | undefined {
  return readString(error, 'sqlMessage') ?? readString(error, 'message');
}

export function mysqlConstraintsIn(message: string | undefined): (string | undefined)[] {
  const tail = tailOf(message);
  // MySQL 8 puts the table before the key's name.
  const key = /for key '([^']{1,256})'$/.exec(tail)?.[1];
  return [key, key?.slice(key.indexOf('.') + 1), /constraint [`']([^`']{1,256})[`']/i.exec(tail)?.[1]];
}

/** mysql2 and the mariadb package, against MySQL or MariaDB. */
export const mysql: Library = {
  recognises: (error) =>
    typeof read(error, 'errno') === 'number' && readString(error, 'sqlState') !== undefined,
  // The mariadb package gives a socket's error a state too.
  faultOf: (error) =>
    isSocketError(error) ? 'unavailable' : mysqlFaultOf(read(error, 'errno'), serverMessageOf(error)),
  constraintsOf: (error) => mysqlConstraintsIn(serverMessageOf(error)),
  safeFields: MYSQL_FIELDS,
  statementKey: 'sql',
  quotations: [
    [/Duplicate entry /, " for key '"],
    [/Table has no partition for value /],
    [/Incorrect \w{1,16} value: (?=')/, ' for column '],
  ],
  cleanMessage(whole, error) {
    const errno = read(error, 'errno');
    const message = readString(error, 'sqlMessage') ?? whole;
    // Of these only a duplicate quotes a value, and `quotations` hides that one.
    if (lookUp(FAULTS, errno) || QUOTES_ONLY_NAMES.includes(errno)) return message;
    const syntaxError = cleanSyntaxError(message);
    if (syntaxError) return syntaxError;
    const column = / for column [\w`'.]{1,256} at row \d+$/.exec(tailOf(message))?.[0] ?? '';
    return hideQuoted(message.slice(0, message.length - column.length)) + column;
  },
};
