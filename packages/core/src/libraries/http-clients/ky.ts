import { read, readString, tagOf } from '../../values/read.js';
import type { Library } from '../library.js';
import { hasField, headOf } from '../shape.js';
import { callFacts, queryOf } from './call-failure.js';
import { fetchFailure } from './fetch.js';

function isTimeout(error: unknown): boolean {
  return read(error, 'name') === 'TimeoutError' && headOf(error).startsWith('Request timed out');
}

/** ky. Version 1 has no brand, and a `beforeError` hook may reword and rename its `HTTPError`. */
export const ky: Library = {
  recognises(error) {
    if (read(error, 'isKyError') === true) return true;
    const request = read(error, 'request');
    if (request === undefined || tagOf(request) !== 'Request') return false;
    return isTimeout(error) || (tagOf(read(error, 'response')) === 'Response' && hasField(error, 'options'));
  },
  faultOf(error) {
    const cause = read(error, 'cause');
    if (fetchFailure.recognises(cause)) return fetchFailure.faultOf?.(cause);
    return read(error, 'name') === 'TimeoutError' ? 'upstreamTimedOut' : 'upstreamFailed';
  },
  safeFacts(error) {
    const request = read(error, 'request');
    return callFacts(read(request, 'method'), read(request, 'url'), read(read(error, 'response'), 'status'));
  },
  callOf(error) {
    const request = read(error, 'request');
    return {
      data: [read(read(error, 'options'), 'body'), queryOf(read(request, 'url'))],
      headers: read(request, 'headers'),
      status: read(read(error, 'response'), 'status'),
      // Version 1 leaves the body unread.
      responseBody: read(error, 'data'),
    };
  },
};

/** A response that does not fit the schema given to `.json()`. got throws the same error as ky. */
export const replySchema: Library = {
  recognises: (error) =>
    readString(error, 'message') === 'Response schema validation failed' && hasField(error, 'issues'),
  faultOf: () => 'upstreamFailed',
};
