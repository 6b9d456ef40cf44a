import { stateOf } from '../bag/state.js';
import { libraryOf } from '../libraries/libraries.js';
import type { Fault } from '../libraries/library.js';
import { firstItemsOf, headOf, isBareError } from '../libraries/shape.js';
import { isError, isObject, read } from '../values/read.js';

/** The fields in which SDKs keep the error that made theirs. */
const INNER_KEYS: readonly string[] = [
  ...['cause', 'err', 'error', 'detail', 'reason', 'inner', 'original', 'source'],
  ...['originalError', 'chainedError', 'innerError', 'lastError', 'networkError'],
];
const MAX_ERRORS = 16;

/** Node's words for a connection that could not be opened, with the address. Some SDKs keep nothing else of it. */
const FAILED_TO_CONNECT =
  /\b(?:connect|getaddrinfo) (?:(ETIMEDOUT)|ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(?:HOST|NET)UNREACH) \S/;

function errorsInside(error: unknown): unknown[] {
  const held = INNER_KEYS.map((key) => read(error, key));
  return [...held, firstItemsOf(read(error, 'errors'))[0]].filter(isError);
}

/**
 * The fault of an unknown SDK's error that holds a failed connection, at any depth. A native
 * `new Error(message, { cause })` is the app's own new error, and has none.
 */
export function faultOfHeldConnection(outer: unknown): Fault | undefined {
  if (!isObject(outer) || isBareError(outer) || stateOf(outer) || libraryOf(outer)) return undefined;

  const errors = errorsInside(outer);
  for (const error of errors) {
    const library = libraryOf(error);
    if (library?.reportsConnections) return library.faultOf?.(error);
    if (errors.length < MAX_ERRORS && !stateOf(error)?.declared) errors.push(...errorsInside(error));
  }

  const words = FAILED_TO_CONNECT.exec(headOf(outer));
  if (!words) return undefined;
  return words[1] ? 'upstreamTimedOut' : 'upstreamFailed';
}
