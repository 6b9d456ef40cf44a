import { readString } from '../../values/read.js';
import type { Library } from '../library.js';

/** The first four are ioredis's words, and the others node-redis's. Neither gives these errors a code or a cause. */
const OUTAGE =
  /^(?:Reached the max retries per request limit |Connection is closed\.$|Stream isn't writeable and enableOfflineQueue |Command timed out$|The client is offline$|Socket closed unexpectedly$)/;

/** A Redis client whose server is down or too slow. */
export const redis: Library = {
  throwsBareErrors: true,
  reportsConnections: true,
  recognises: (error) => OUTAGE.test(readString(error, 'message') ?? ''),
  faultOf: () => 'unavailable',
};
