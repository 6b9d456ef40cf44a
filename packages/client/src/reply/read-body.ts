import { attempt } from '@errs/core/internal';
import { waitAtMost } from '../call/wait.js';

/** The most of an error's body that is read. */
export const MAX_ERROR_BYTES = 2 ** 20;
const MAX_ERROR_WAIT_MS = 5000;

const CHARSET_BY_FIRST_BYTE: Readonly<Record<number, string>> = { 0xfe: 'utf-16be', 0xff: 'utf-16le' };

type Reader = ReadableStreamDefaultReader<Uint8Array>;

/** A response's content type; empty if it has none. */
export function contentTypeOf(headers: Headers): string {
  return headers.get('content-type') ?? '';
}

/** React Native and the polyfills have no web streams or no `TextDecoder`. There a body is read with `text()`. */
function readerOf(response: Response): Reader | undefined {
  return typeof TextDecoder === 'undefined' ? undefined : attempt(() => response.body?.getReader());
}

/** By the byte-order mark, else by the declared charset, else for UTF-8. */
function decoderFor(start: Uint8Array, response: Response): TextDecoder {
  const declared = /charset="?([\w-]+)/i.exec(contentTypeOf(response.headers))?.[1];
  return (
    attempt(() => new TextDecoder(CHARSET_BY_FIRST_BYTE[start[0] as number] ?? declared)) ?? new TextDecoder()
  );
}

/** A body as text, or nothing if it is longer than `limit`. */
export async function readText(
  response: Response,
  limit = Infinity,
  reader = readerOf(response),
): Promise<string> {
  let text = reader ? '' : await response.text();
  let decoder: TextDecoder | undefined;
  while (text.length <= limit) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return text;
    decoder ??= decoderFor(chunk, response);
    text += decoder.decode(chunk, { stream: true });
  }
  return '';
}

/** An error's body, or nothing if it is too large, cut or stalled. Its stream is always released. */
export async function readErrorBody(response: Response): Promise<string> {
  const reader = readerOf(response);
  const reading = readText(response, MAX_ERROR_BYTES, reader).catch(() => undefined);
  const text = await waitAtMost(MAX_ERROR_WAIT_MS, undefined, reading);
  // Not awaited: cancelling a body that Next has teed for its cache does not settle.
  reader?.cancel().catch(() => undefined);
  return text ?? '';
}
