import { isObject, read, readString } from '../../values/read.js';
import type { Library } from '../library.js';
import { hasField } from '../shape.js';
import { callFacts, faultOfCall, isDeadline, queryOf } from './call-failure.js';

/** got's `RequestError` and its subclasses. */
export const got: Library = {
  recognises: (error) =>
    isObject(read(error, 'options')) && hasField(error, 'timings') && readString(error, 'code') !== undefined,
  faultOf(error) {
    const code = readString(error, 'code');
    if (code === 'ERR_ABORTED') return isDeadline(read(error, 'cause')) ? 'upstreamTimedOut' : undefined;
    return faultOfCall(code);
  },
  safeFacts(error) {
    const options = read(error, 'options');
    const status = read(read(error, 'response'), 'statusCode');
    return {
      ...callFacts(read(options, 'method'), read(options, 'url'), status),
      event: read(error, 'event'),
    };
  },
  callOf(error) {
    const options = read(error, 'options');
    const response = read(error, 'response');
    const bodies = ['json', 'form', 'body'].map((key) => read(options, key));
    return {
      data: [...bodies, queryOf(read(options, 'url'))],
      headers: [read(options, 'headers'), { password: read(options, 'password') }],
      status: read(response, 'statusCode'),
      responseBody: read(response, 'body'),
    };
  },
};
