import { readString } from '../values/read.js';
import { type HttpReply, isStaleHeader } from '../wire/http-reply.js';

/** The part of Node's `ServerResponse`, and so of Express's response, that errs uses. */
export interface NodeResponse {
  statusCode: number;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  readonly destroyed: boolean;
  getHeaderNames(): string[];
  getHeader(name: string): unknown;
  setHeader(name: string, value: string): unknown;
  removeHeader(name: string): void;
  end(body?: string): unknown;
  destroy(): unknown;
}

declare const Buffer: { byteLength(text: string): number };

function isEventStream(response: NodeResponse): boolean {
  // Node keeps the headers that were given to writeHead only in the text that it sent.
  const sent =
    readString(response, '_header') ?? `content-type: ${String(response.getHeader('content-type'))}`;
  return /^content-type: text\/event-stream/im.test(sent);
}

/** What a response can still take: a whole body, a last server-sent event, only a break, or nothing. */
export function roomIn(response: NodeResponse): 'reply' | 'event' | 'break' | 'nothing' {
  if (response.writableEnded || response.destroyed) return 'nothing';
  if (!response.headersSent) return 'reply';
  return isEventStream(response) ? 'event' : 'break';
}

export function writeReply(response: NodeResponse, { status, headers, body }: HttpReply): void {
  for (const name of response.getHeaderNames()) if (isStaleHeader(name, status)) response.removeHeader(name);
  response.statusCode = status;
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  if (body !== null) response.setHeader('content-length', String(Buffer.byteLength(body)));
  response.end(body ?? undefined);
}

export function writeLastEvent(response: NodeResponse, data: string): void {
  const lines = data.split(/\r\n|\r|\n/).map((line) => `data: ${line}\n`);
  response.end(`\nevent: error\n${lines.join('')}\n`);
}
