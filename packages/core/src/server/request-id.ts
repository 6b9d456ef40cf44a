import { read, readString } from '../values/read.js';
import { acceptRequestId, createRequestId, REQUEST_ID_HEADER } from '../wire/request-id.js';
import { callHook, type OnFault } from './call-hook.js';
import type { RequestIdOptions } from './options.js';
import { headerOf } from './request-facts.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** An id of the app's own may be base64 or in braces, so any that a header and a log line can hold is taken. */
const OWN_ID = /^[\x21-\x7e]{1,128}$/;

export function requestIdHeaderOf(options: RequestIdOptions<never> | undefined): string {
  return options?.header?.toLowerCase() ?? REQUEST_ID_HEADER;
}

function generateId<Request>(
  request: Request,
  options: RequestIdOptions<Request>,
  onFault: OnFault,
): string | undefined {
  const id = callHook('requestId.generate', () => options.generate?.(request), onFault);
  if (id === undefined || id === null) return undefined;
  if ((typeof id === 'string' || typeof id === 'number') && OWN_ID.test(String(id))) return String(id);
  onFault(
    'requestId.generate',
    new TypeError('It must return undefined, or 1 to 128 visible ASCII characters'),
  );
  return undefined;
}

/** pino-http and Fastify number requests by default, which is not unique. So their id is taken only if it is a UUID. */
function uuidOn(request: unknown): string | undefined {
  const id = readString(request, 'id');
  return id && UUID.test(id) ? id : undefined;
}

/** The id in the request's header, or else the app's own for it, or else a new one. */
export function chooseRequestId<Request>(
  request: Request,
  options: RequestIdOptions<Request> | undefined,
  onFault: OnFault,
): string {
  return (
    acceptRequestId(headerOf(request, requestIdHeaderOf(options))) ??
    (options?.generate && generateId(request, options, onFault)) ??
    uuidOn(read(request, 'raw')) ??
    uuidOn(request) ??
    createRequestId()
  );
}
