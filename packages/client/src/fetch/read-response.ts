import { localError } from '../error/api-error.js';
import { fromReply, type GetHeader, NOT_PROSE } from '../error/from-reply.js';
import { decode, readErrorBody } from '../error/read-body.js';
import type { SafeFetchInit } from './types.js';

/** The body of a success. It throws an `ApiError` for any other reply, and the runtime's own error for a cut body. */
export async function readResponse(
  response: Response,
  responseType: SafeFetchInit['responseType'],
): Promise<unknown> {
  const header: GetHeader = (name) => response.headers.get(name) ?? '';
  // An opaque response hides its status.
  if (!response.status) throw localError('INVALID_RESPONSE');
  if (!response.ok)
    throw fromReply(response.status, header, await readErrorBody(response.body?.getReader(), header));
  if (responseType === 'response') return response;
  if (responseType === 'blob' || responseType === 'arrayBuffer') return response[responseType]();

  const text = decode(await response.arrayBuffer(), header);
  if (responseType === 'text') return text;
  try {
    return text.trim() ? JSON.parse(text) : undefined;
  } catch (cause) {
    // Nest and Express send a returned string as text/html, and so does a captive portal its sign-in page.
    if (!responseType && /^text\//i.test(header('content-type')) && !NOT_PROSE.test(text)) return text;
    throw localError('INVALID_RESPONSE', cause);
  }
}
