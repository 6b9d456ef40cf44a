import { read, readString } from '../../values/read.js';
import type { Library } from '../library.js';
import { hasField } from '../shape.js';
import { CONNECTION_FIELDS, isSocketError } from './connection.js';

/** Its other codes are for misuse, and for a client that we have ended. */
const OUTAGES: readonly unknown[] = [
  'CONNECTION_CLOSED',
  'CONNECT_TIMEOUT',
  'QUERY_TIMEOUT',
  'CANCEL_UNANSWERED',
  '57014',
];

/** What postgres.js itself reports, and the socket's errors, to which it adds the query and its values. */
export const postgresJs: Library = {
  recognises(error) {
    const code = readString(error, 'code');
    if (code === undefined) return false;
    if (read(error, 'errno') === code && OUTAGES.includes(code)) return true;
    return hasField(error, 'query') && hasField(error, 'parameters') && hasField(error, 'types');
  },
  faultOf(error) {
    const isOutage = OUTAGES.includes(read(error, 'code')) || read(error, 'syscall') === 'connect';
    return isOutage || isSocketError(error) ? 'unavailable' : undefined;
  },
  safeFields: CONNECTION_FIELDS,
  statementKey: 'query',
};
