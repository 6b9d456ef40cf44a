import { read, readString } from '../../values/read.js';
import type { Library } from '../library.js';
import { hasField } from '../shape.js';
import { faultOfCall } from './call-failure.js';

/** undici's own API. Through `fetch`, these errors are the cause. */
export const undici: Library = {
  reportsConnections: true,
  recognises: (error) =>
    readString(error, 'code')?.startsWith('UND_ERR') === true ||
    (read(error, 'name') === 'HTTPParserError' && hasField(error, 'data')),
  faultOf: (error) =>
    read(error, 'name') === 'AbortError' ? undefined : faultOfCall(readString(error, 'code')),
  safeFields: ['code', 'statusCode', 'socket'],
  callOf: (error) => ({
    data: [],
    headers: undefined,
    status: read(error, 'statusCode'),
    responseBody: read(error, 'body'),
  }),
};
