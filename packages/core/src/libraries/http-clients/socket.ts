import { read, readString } from '../../values/read.js';
import { CONNECTION_FIELDS, isSocketError } from '../databases/connection.js';
import type { Library } from '../library.js';
import { headOf } from '../shape.js';
import { faultOfCall } from './call-failure.js';

/** Only a client makes these calls. A failed read or write may as well be on our own caller's socket. */
const CLIENT_CALLS: readonly unknown[] = ['connect', 'getaddrinfo'];
/** Node's words for those calls, and its HTTP client's for a server that closed without a response. */
const CLIENT_WORDING = /\b(?:connect|getaddrinfo) E[A-Z_]{4}|\bsocket hang up$/;

function isNodesOwn(error: unknown): boolean {
  return CLIENT_CALLS.includes(read(error, 'syscall') ?? read(read(read(error, 'errors'), 0), 'syscall'));
}

/**
 * A failure to reach a server: Node's own error, which undici and others hand on with no mark of theirs; an SDK's
 * that repeats its code and its words; or superagent's timeout.
 */
export const unreachable: Library = {
  reportsConnections: true,
  recognises(error) {
    const code = readString(error, 'code');
    if (code === undefined) return false;
    if (code === 'ECONNABORTED') return typeof read(error, 'timeout') === 'number';
    return isSocketError(error) && (isNodesOwn(error) || CLIENT_WORDING.test(headOf(error)));
  },
  faultOf: (error) => faultOfCall(readString(error, 'code')),
  safeFacts(error) {
    // An SDK's own fields say which call it was.
    if (!isNodesOwn(error)) return undefined;
    const keys = CONNECTION_FIELDS.filter((key) => key !== 'code');
    return Object.fromEntries(keys.map((key) => [key, read(error, key)]));
  },
};
