import { read } from '@errs/core/internal';
import { Failure } from '../filter/failure.js';
import type { ErrsOptions, ErrsRequest } from '../module/options.js';

/** A socket.io socket emits; a ws socket has a `readyState` and sends. */
interface Client {
  readyState?: number;
  send(frame: string): void;
  emit(event: string, data: unknown): void;
}

const OPEN = 1;

export function answerWebSocket(thrown: unknown, args: unknown[], options: ErrsOptions): void {
  const client = args[0] as Client | undefined;
  const pattern = args.at(-1);
  const ack = args.slice(1).find((argument) => typeof argument === 'function') as
    ((data: unknown) => void) | undefined;
  // An object for this message alone, so that each failure on a long-lived socket has an id of its own.
  const { 'x-request-id': _, ...headers } = (read(read(client, 'handshake'), 'headers') ??
    {}) as ErrsRequest['headers'];
  const request = { headers, user: read(read(client, 'data'), 'user') ?? read(client, 'user') };
  const path = typeof pattern === 'string' ? pattern : undefined;
  const failure = new Failure(thrown, { request, method: 'WS', path }, options).report();

  try {
    if (ack) ack(failure.response);
    else if (typeof client?.readyState !== 'number') client?.emit('exception', failure.response);
    else if (client.readyState === OPEN)
      client.send(JSON.stringify({ event: 'exception', data: failure.response }));
  } catch (fault) {
    failure.logFault('Sending the reply', fault);
  }
}
