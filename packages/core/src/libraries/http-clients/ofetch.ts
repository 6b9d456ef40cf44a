import { read, readString } from '../../values/read.js';
import { withoutQuery } from '../../values/url.js';
import type { Library } from '../library.js';
import { hasField } from '../shape.js';
import { callFacts, isDeadline, queryOf } from './call-failure.js';
import { fetchFailure } from './fetch.js';

/** `[GET] "url": …`. The URL is as it was given, so it may be relative or hold spaces. */
const QUOTED_URL = /^(\[\w{1,16}] ")((?:[^"\\]|\\.)*)/;

/** A URL whose query the general rules can read to its end. */
const WELL_FORMED_URL = /^https?:\/\/[^\s'<>\\]*$/;

/** ofetch, which wraps whatever `fetch` throws. */
export const ofetch: Library = {
  recognises: (error) =>
    read(error, 'name') === 'FetchError' && hasField(error, 'options') && hasField(error, 'statusMessage'),
  faultOf(error) {
    const cause = read(error, 'cause');
    if (isDeadline(cause)) return 'upstreamTimedOut';
    if (fetchFailure.recognises(cause)) return fetchFailure.faultOf?.(cause);
    return read(error, 'response') === undefined ? undefined : 'upstreamFailed';
  },
  safeFacts(error) {
    const request = read(error, 'request');
    const method = read(request, 'method') ?? read(read(error, 'options'), 'method') ?? 'GET';
    return callFacts(method, readString(request, 'url') ?? request, read(error, 'status'));
  },
  callOf(error) {
    const options = read(error, 'options');
    const request = read(error, 'request');
    return {
      data: [read(options, 'body'), queryOf(readString(request, 'url') ?? request)],
      headers: read(options, 'headers'),
      status: read(error, 'status'),
      responseBody: read(error, 'data'),
    };
  },
  cleanMessage: (message) =>
    message
      .slice(0, 16_384)
      .replace(QUOTED_URL, (whole, start: string, url: string) =>
        WELL_FORMED_URL.test(url) ? whole : start + withoutQuery(url),
      ),
};
