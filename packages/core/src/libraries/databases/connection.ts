import { framesOf } from '../../bag/stack.js';
import { read, readString } from '../../values/read.js';
import type { Library } from '../library.js';

const SOCKET_CODE =
  /^(ECONNREFUSED|ECONNRESET|ETIMEDOUT|EPIPE|ENOTFOUND|EAI_AGAIN|E(HOST|NET)(UNREACH|DOWN)|EADDRNOTAVAIL)$/;
const DATABASE_PORTS: readonly unknown[] = [5432, 5433, 6432, 6543, 3306, 3307];
const DATABASE_SOCKET_FILE = /(\.s\.PGSQL\.\d+|mysqld?\.sock)$/;
const DRIVER_FRAME = /[\\/](pg|pg-pool|mysql2|node_modules[\\/](knex|kysely|mariadb|postgres))[\\/]/;

/** mysql2's. */
const CONNECTION_CODES: readonly unknown[] = [
  'PROTOCOL_CONNECTION_LOST',
  'PROTOCOL_SEQUENCE_TIMEOUT',
  'POOL_NONEONLINE',
];

/** pg and mysql2 give these no code. */
const CONNECTION_MESSAGES: ReadonlySet<unknown> = /* @__PURE__ */ new Set([
  'Connection terminated unexpectedly',
  'Connection terminated due to connection timeout',
  'timeout exceeded when trying to connect',
  'Query read timeout',
  'Client has encountered a connection error and is not queryable',
  'Queue limit reached.',
  'No connections available.',
  "Can't add new command when connection is in closed state",
  "Can't write in closed state",
]);

export const CONNECTION_FIELDS: readonly string[] = [
  'code',
  'errno',
  'syscall',
  'address',
  'hostname',
  'port',
  'fatal',
];

export function isSocketError(error: unknown): boolean {
  return SOCKET_CODE.test(readString(error, 'code') ?? '');
}

/** Whether these are a driver's words for a connection that is lost, slow or not to be had. */
export function isConnectionMessage(message: string | undefined): boolean {
  return message !== undefined && message.length < 128 && CONNECTION_MESSAGES.has(message);
}

function isDatabaseSocket(error: unknown): boolean {
  const port = read(error, 'port') ?? read(read(read(error, 'errors'), 0), 'port');
  return read(error, 'fatal') === true || DATABASE_PORTS.includes(port) || DRIVER_FRAME.test(framesOf(error));
}

/**
 * A connection that failed. pg hands on Node's socket error as it is, so this needs a sign that the socket was a
 * database's: mysql2's `fatal`, a database's usual port or socket file, or the driver's own frames.
 */
export const connection: Library = {
  throwsBareErrors: true,
  reportsConnections: true,
  recognises(error) {
    const code = read(error, 'code');
    const message = readString(error, 'message');
    if (CONNECTION_CODES.includes(code) || isConnectionMessage(message)) return true;
    if (code === 'ENOENT') return DATABASE_SOCKET_FILE.test(readString(error, 'address') ?? '');
    return (isSocketError(error) || message === 'timeout expired') && isDatabaseSocket(error);
  },
  faultOf: () => 'unavailable',
  safeFields: CONNECTION_FIELDS,
};
