import { read } from '../../values/read.js';
import { isErrorStatus } from '../../wire/status.js';
import type { Library } from '../library.js';
import { hasField } from '../shape.js';

function statusOf(error: unknown): unknown {
  return read(read(error, 'output'), 'statusCode');
}

/** Wreck, hapi's HTTP client, throws another service's response as a Boom with that response's status. */
function isUpstreamReply(error: unknown): boolean {
  const data = read(error, 'data');
  // `res` alone marks a response that it could not read.
  return read(data, 'isResponseError') === true || hasField(read(data, 'res'), 'statusMessage');
}

/** @hapi/boom. */
export const boom: Library = {
  recognises: (error) => read(error, 'isBoom') === true && isErrorStatus(statusOf(error)),
  marksOthers: true,
  answerTo(error) {
    const status = statusOf(error) as number;
    if (status === 500 || isUpstreamReply(error)) return undefined;
    const output = read(error, 'output');
    // Only Boom's constructor sets `typeof`. A message that it took over from an error was not written for callers.
    const body = hasField(error, 'typeof') ? read(output, 'payload') : undefined;
    return { status, body, headers: read(output, 'headers') };
  },
  faultOf: (error) => (isUpstreamReply(error) ? 'upstreamFailed' : undefined),
  // Wreck keeps the response in `data`, and the request with its headers in `trace`.
  safeFacts: (error) =>
    isUpstreamReply(error) || hasField(error, 'trace') ? { status: statusOf(error) } : undefined,
  callOf: (error) => ({
    data: [],
    headers: undefined,
    status: statusOf(error),
    responseBody: isUpstreamReply(error) ? read(read(error, 'data'), 'payload') : undefined,
  }),
};
