import { attempt } from '@errs/core/internal';
import { type GetHeader, MAX_ERROR_BYTES } from './from-reply.js';

/** Text by its byte-order mark, else by its declared charset, else as UTF-8. */
export function decode(buffer: ArrayBuffer, header: GetHeader): string {
  const byMark = ['utf-16be', 'utf-16le'][(new Uint8Array(buffer)[0] as number) - 0xfe];
  const charset = byMark ?? /charset="?([\w-]+)/i.exec(header('content-type'))?.[1];
  return (attempt(() => new TextDecoder(charset)) ?? new TextDecoder()).decode(buffer);
}

export interface ChunkReader {
  read(): Promise<{ value?: Uint8Array | undefined }>;
  cancel(): Promise<unknown>;
}

/** An error's body, or nothing if it is too large or cut. It is read for 5 s at most. The stream is always released. */
export async function readErrorBody(reader: ChunkReader | undefined, header: GetHeader): Promise<string> {
  const chunks: Uint8Array[] = [];
  // Not awaited: cancelling a body that Next has teed for its cache does not settle.
  const cancel = (): void => void reader?.cancel().catch(() => undefined);
  const timer = setTimeout(cancel, 5000);
  try {
    for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
      if ((size += chunk.length) > MAX_ERROR_BYTES) return '';
    }
    return decode(await new Blob(chunks as BlobPart[]).arrayBuffer(), header);
  } catch {
    return '';
  } finally {
    clearTimeout(timer);
    cancel();
  }
}
