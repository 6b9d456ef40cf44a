import { type AppError, createAppError } from '../catalog/app-error.js';
import { isObject, read, readString } from '../values/read.js';
import type { NodeResponse } from './send.js';

/** How streams, body parsers, uploads and aborted calls say that the other end went away. */
const HANG_UP_CODE =
  /^(ERR_STREAM_(PREMATURE_CLOSE|DESTROYED|UNABLE_TO_PIPE)|ERR_HTTP2_(STREAM_CANCEL|INVALID_STREAM)|FST_MP_PREMATURE_CLOSE|ABORT_ERR|ERR_CANCELED|ABORTED)$/;
const HANG_UP_MESSAGE =
  /^(request )?(aborted|closed)$|^Multipart: Unexpected end of form$|^Unexpected end of (form|multipart data)$/i;
const MAX_CAUSES = 8;

/** Whether the caller closed the response. A stream pipeline whose source fails closes it too, but with an error. */
function hasCallerGone(response: NodeResponse): boolean {
  const isClosed = response.destroyed || read(read(read(response, 'req'), 'socket'), 'destroyed') === true;
  return isClosed && !response.writableEnded && !read(response, 'errored');
}

function saysHangUp(error: unknown): boolean {
  return (
    read(error, 'name') === 'AbortError' ||
    HANG_UP_CODE.test(readString(error, 'errorCode') ?? readString(error, 'code') ?? '') ||
    HANG_UP_MESSAGE.test(readString(error, 'message') ?? '')
  );
}

/** The error to log for a failure that only says that the caller has gone. 499 is nginx's status for that. */
export function fromHangUp(original: unknown, response: NodeResponse | undefined): AppError | undefined {
  if (!response || !hasCallerGone(response)) return undefined;
  let error = original;
  for (let depth = 0; isObject(error) && depth < MAX_CAUSES; depth++, error = read(error, 'cause')) {
    if (saysHangUp(error))
      return createAppError({ code: 'CLIENT_CLOSED_REQUEST', status: 499, message: 'The caller went away' });
  }
  return undefined;
}
