import { localError } from '../error/local-error.js';
import { fromReply } from '../reply/from-reply.js';
import { contentTypeOf, readErrorBody, readText } from '../reply/read-body.js';
import { isMisreadAsNumber, isPlainText } from '../reply/text.js';
import type { SafeFetchOptions } from './types.js';

function parse(text: string, contentType: string): unknown {
  // Trimming also drops a byte-order mark, which a polyfill's `text()` keeps.
  const trimmed = text.trim();
  if (!trimmed) return undefined;
  try {
    const parsed: unknown = JSON.parse(trimmed);
    return isMisreadAsNumber(parsed, trimmed, contentType) ? text : parsed;
  } catch (cause) {
    if (isPlainText(text, contentType)) return text;
    throw localError('INVALID_RESPONSE', cause);
  }
}

/** The body of a success. It throws an `ApiError` for any other response, and the runtime's own error for a cut body. */
export async function readResponse(
  response: Response,
  { responseType, readError }: SafeFetchOptions,
): Promise<unknown> {
  // A stub of `fetch` can resolve `Response.error()`, which is the standard's own value for a lost connection.
  if (response.type === 'error') throw localError('NETWORK_ERROR');
  // An opaque response hides its status.
  if (!response.status) throw localError('INVALID_RESPONSE');
  if (!response.ok) throw fromReply(response, await readErrorBody(response), readError);
  if (responseType === 'response') return response;
  if (responseType === 'blob' || responseType === 'arrayBuffer') return response[responseType]();
  const text = await readText(response);
  return responseType === 'text' ? text : parse(text, responseType ?? contentTypeOf(response.headers));
}
