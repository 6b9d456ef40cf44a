import { read, readString } from '../../values/read.js';
import type { Library } from '../library.js';
import { faultOfCall, isDeadline } from './call-failure.js';

/** A failed fetch is a plain TypeError in Node, Chromium, Firefox and Safari, told apart only by its wording. */
const FETCH_FAILED =
  /^(fetch failed|terminated|Failed to fetch|NetworkError when attempting to fetch resource\.|Load failed)$/;

export const fetchFailure: Library = {
  throwsBareErrors: true,
  reportsConnections: true,
  recognises: (error) =>
    read(error, 'name') === 'TypeError' && FETCH_FAILED.test(readString(error, 'message') ?? ''),
  faultOf(error) {
    const cause = read(error, 'cause');
    return read(cause, 'message') === 'unknown scheme' ? undefined : faultOfCall(readString(cause, 'code'));
  },
  // A key with a line break in it.
  quotations: [[/Headers\.(?:append|set): (?=")/, ' is an invalid header ']],
};

/** The reason of an `AbortSignal.timeout`. */
export const fetchTimeout: Library = {
  reportsConnections: true,
  recognises: isDeadline,
  faultOf: () => 'upstreamTimedOut',
};
