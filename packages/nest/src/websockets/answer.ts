import { IncomingMessage } from 'node:http';
import * as nest from '@nestjs/common';
import { attempt, inputOf, read, requestIdHeaderOf } from '@errs/core/internal';
import type { Failure } from '@errs/core/server';
import { ownPayloadOf, toStockPayload } from '../exceptions/stock-payload.js';
import { handleFailure } from '../pipeline/handle-failure.js';
import type { ErrsOptions, ErrsRequest } from '../pipeline/options.js';

/** A socket.io socket emits; a ws socket has a `readyState` and sends. */
interface Client {
  readyState?: number;
  send(frame: string): void;
  emit(event: string, data: unknown): void;
}

const OPEN = 1;
/** This class came with Nest 11, as did the `cause` of an exception event. */
const NEST_SENDS_CAUSE = 'IntrinsicException' in nest;

/** An object for this message alone, so that each failure on a long-lived socket has an id of its own. */
function requestOf(client: unknown, options: ErrsOptions): ErrsRequest & { user: unknown; query: unknown } {
  const handshake = read(client, 'handshake');
  const idHeader = requestIdHeaderOf(options.requestId);
  const { [idHeader]: _, ...headers } = (read(handshake, 'headers') ?? {}) as ErrsRequest['headers'];
  return {
    headers,
    query: read(handshake, 'query'),
    user: read(read(client, 'data'), 'user') ?? read(client, 'user'),
  };
}

/** Nest repeats the message that failed, unless the exception brought a payload object of its own. */
function toStockEvent(failure: Failure, pattern: unknown, data: unknown): object {
  const payload = toStockPayload(failure);
  if (!NEST_SENDS_CAUSE || payload === ownPayloadOf(failure)) return payload;
  const isRepeatable = attempt(() => JSON.stringify([data])) !== undefined;
  return { ...payload, cause: isRepeatable ? { pattern, data } : { pattern } };
}

function emitException(client: Client | undefined, data: object): void {
  if (typeof client?.readyState !== 'number') client?.emit('exception', data);
  else if (client.readyState === OPEN) client.send(JSON.stringify({ event: 'exception', data }));
}

export function answerWebSocket(thrown: unknown, args: unknown[], options: ErrsOptions): void {
  const [client, second] = args as [Client | undefined, unknown];
  // On ws, `handleConnection` gets the request that opened the socket where a handler gets the message's data.
  const upgrade = second instanceof IncomingMessage ? second : undefined;
  const data = upgrade ? undefined : second;
  const pattern = args.at(-1);
  const ack = args.slice(1).find((argument) => typeof argument === 'function') as
    ((data: unknown) => void) | undefined;
  const path = typeof pattern === 'string' ? pattern : undefined;
  const input = [data, read(read(client, 'handshake'), 'auth'), upgrade && inputOf(upgrade)];
  const failure = handleFailure(
    thrown,
    { request: requestOf(client, options), method: 'WS', path, input },
    options,
  );

  try {
    if (options.format === 'nest') emitException(client, toStockEvent(failure, pattern, data));
    else if (ack) ack(failure.response);
    else emitException(client, failure.response);
  } catch (fault) {
    failure.logFault('Sending the reply', fault);
  }
}
