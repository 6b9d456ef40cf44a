import { once } from 'node:events';
import { UseGuards } from '@nestjs/common';
import { WsAdapter } from '@nestjs/platform-ws';
import { SubscribeMessage, WebSocketGateway, WsException } from '@nestjs/websockets';
import { throwError } from 'rxjs';
import { io } from 'socket.io-client';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { UseAppErrors } from '@errs/nest';
import { CAT_404, fail, MASKED, noCat, startApp } from './support/app.js';

let refuseConnections = false;

@WebSocketGateway()
@UseAppErrors()
class Gateway {
  handleConnection() {
    if (refuseConnections) fail(noCat());
  }
  @SubscribeMessage('cat') cat() {
    fail(noCat());
  }
  @SubscribeMessage('crash') crash() {
    return throwError(() => new Error('PRIVATE'));
  }
  @SubscribeMessage('own') own() {
    fail(new WsException('Room is full'));
  }
  @SubscribeMessage('guarded') @UseGuards({ canActivate: () => false }) guarded() {}
}

const CASES = [
  ['cat', CAT_404],
  ['crash', MASKED],
  ['own', { statusCode: 400, message: 'Room is full' }],
  ['guarded', { statusCode: 403, errorCode: 'FORBIDDEN' }],
];

describe('socket.io', () => {
  let server, socket;
  beforeAll(async () => {
    server = await startApp({ providers: [Gateway] });
    socket = io(server.url, { transports: ['websocket'] });
  });
  afterAll(() => socket.close() && server.app.close());

  it.each(CASES)(
    'answers %s in the ack if there is one, and otherwise as an event',
    async (event, expected) => {
      const exceptions = [];
      socket.off('exception').on('exception', (response) => exceptions.push(response));
      server.logs.length = 0;
      const acked = await socket.emitWithAck(event, 'PRIVATE');
      socket.emit(event, 'PRIVATE');
      await expect.poll(() => exceptions).toMatchObject([expected]);
      expect(acked).toMatchObject({ ...expected, path: event });
      expect(JSON.stringify([acked, exceptions])).not.toContain('PRIVATE');
      expect(server.logs.map(({ requestId }) => requestId)).toEqual([
        acked.requestId,
        exceptions[0].requestId,
      ]);
      expect(acked.requestId).not.toBe(exceptions[0].requestId);
    },
  );

  it('answers a failing connection hook', async () => {
    refuseConnections = true;
    const refused = io(server.url, { transports: ['websocket'], forceNew: true });
    const response = await new Promise((resolve) => refused.on('exception', resolve));
    refuseConnections = false;
    refused.close();
    expect(response).toMatchObject(CAT_404);
  });
});

it.each(CASES)('ws answers %s with an error frame', async (event, expected) => {
  await using server = await startApp({
    providers: [Gateway],
    setUp: (app) => app.useWebSocketAdapter(new WsAdapter(app)),
  });
  const socket = new WebSocket(server.url.replace('http', 'ws'));
  await once(socket, 'open');
  socket.send(JSON.stringify({ event, data: 'PRIVATE' }));
  const frame = String((await once(socket, 'message'))[0]);
  socket.close();
  expect(JSON.parse(frame)).toMatchObject({ event: 'exception', data: expected });
  expect(frame).not.toContain('PRIVATE');
  expect(server.logs).toHaveLength(1);
});
