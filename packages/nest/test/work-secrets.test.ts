// Each failure here repeats a secret that only its work's input tells from any other word.
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { ApolloDriver } from '@nestjs/apollo';
import { Body, Controller, Inject, Injectable, Post, Query as QueryString, Sse } from '@nestjs/common';
import { CqrsModule, EventBus, Saga } from '@nestjs/cqrs';
import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter';
import { Args, GraphQLModule, Query, Resolver, Subscription } from '@nestjs/graphql';
import { MercuriusDriver } from '@nestjs/mercurius';
import {
  ClientProxyFactory,
  GrpcMethod,
  GrpcStreamCall,
  GrpcStreamMethod,
  Transport,
} from '@nestjs/microservices';
import { WsAdapter } from '@nestjs/platform-ws';
import { WebSocketGateway } from '@nestjs/websockets';
import { concat, lastValueFrom, map, NEVER, of, timer } from 'rxjs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { ErrorReporter } from '@errs/nest';
import { fail, freePort, PLATFORMS, startApp } from './support/app.js';
import { startWorker } from './support/background.js';
import { NEST } from './support/major.js';

const SECRET = 'tangerinewalrus';
const quote = (value = SECRET) => new Error(`nothing matches ${value} in Lisbon`);

async function expectHidden(logs) {
  await expect
    .poll(() => logs)
    .toMatchObject([{ error: { message: 'nothing matches [REDACTED] in Lisbon' } }]);
  expect(JSON.stringify(logs)).not.toContain(SECRET);
}

@Resolver()
class Logins {
  @Query() items() {
    return [Promise.reject(quote())];
  }
  @Query() session() {
    return { user: () => fail(quote()) };
  }
  @Subscription() async *watch(@Args() _args) {
    yield await Promise.resolve({ watch: { user: () => fail(quote()) } });
  }
}

const typeDefs = `
  input Login { password: String, city: String }
  type Session { user: String }
  type Query { items(password: String, city: String, logins: [Login]): [String], session(password: String): Session }
  type Subscription { watch(password: String): Session }`;

describe.each([
  ['Apollo', 'express', { driver: ApolloDriver, subscriptions: { 'graphql-ws': true } }],
  ['Mercurius', 'fastify', { driver: MercuriusDriver, subscription: true }],
])('GraphQL on %s', (_, platform, settings) => {
  let server;
  beforeAll(async () => {
    const imports = [GraphQLModule.forRoot({ typeDefs, ...settings })];
    server = await startApp({ platform, imports, providers: [Logins] });
  });
  afterAll(() => server.app.close());

  it.each([
    ['inline', `{ items(password: "${SECRET}", city: "Lisbon") }`],
    ['with an escape', `{ items(password: "\\u0074${SECRET.slice(1)}") }`],
    ['in a block string', `{ items(password: """\n  ${SECRET}\n""") }`],
    [
      'in a variable',
      'query ($p: String, $c: String) { items(password: $p, city: $c) }',
      { p: SECRET, c: 'Lisbon' },
    ],
    ["as a variable's default", `query ($p: String = "${SECRET}") { items(password: $p) }`],
    [
      'in a list of inputs',
      'query ($p: String) { items(logins: [{ city: "Lisbon", password: $p }]) }',
      { p: SECRET },
    ],
    ['beside an alias and a comment', `# password: "Lisbon"\n{ password: items(password: "${SECRET}") }`],
    ['given to the parent field', 'query ($p: String) { session(password: $p) { user } }', { p: SECRET }],
    ['in a fragment', `{ ...all } fragment all on Query { session(password: "${SECRET}") { user } }`],
  ])('hides an argument %s, and keeps a harmless one', async (_, query, variables) => {
    await server.post('/graphql', { query, variables });
    await expectHidden(server.logs);
  });

  it('hides a variable of a GET request', async () => {
    const query = 'query ($p: String) { items(password: $p) }';
    const search = new URLSearchParams({ query, variables: JSON.stringify({ p: SECRET }) });
    await server.call(`/graphql?${search}`, { headers: { 'apollo-require-preflight': '1' } });
    await expectHidden(server.logs);
  });

  it.each([
    ['variable', {}, { p: SECRET }],
    ["connection's parameter", { token: SECRET }, {}],
  ])("hides a subscription's %s", async (_, connectionParams, variables) => {
    server.logs.length = 0;
    const socket = new WebSocket(`${server.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
    await once(socket, 'open');
    socket.send(JSON.stringify({ type: 'connection_init', payload: connectionParams }));
    await once(socket, 'message');
    const query = 'subscription ($p: String) { watch(password: $p) { user } }';
    socket.send(JSON.stringify({ id: '1', type: 'subscribe', payload: { query, variables } }));
    await expectHidden(server.logs).finally(() => socket.close());
  });
});

describe.each(PLATFORMS)('on %s', (platform) => {
  @Injectable()
  class Listener {
    @OnEvent('signed-in') listen() {
      fail(quote());
    }
  }
  @Controller()
  class Routes {
    constructor(
      @Inject(EventEmitter2) private readonly emitter,
      @Inject(ErrorReporter) private readonly reporter,
    ) {}
    @Post('event') emit() {
      this.emitter.emit('signed-in', {});
    }
    @Post('report') report(@Body('password') password) {
      this.reporter.report(quote(password));
    }
    @Sse('stream') stream(@QueryString('token') token) {
      return concat(of({ data: 'first' }), timer(10).pipe(map(() => fail(quote(token)))));
    }
  }

  it("work that a request causes knows the request's secrets, and so does a started stream", async () => {
    const metadata = {
      imports: [EventEmitterModule.forRoot()],
      providers: [Listener],
      controllers: [Routes],
    };
    await using server = await startApp({ platform, errs: { requestContext: true }, ...metadata });
    for (const path of ['/event', '/report']) {
      await server.post(path, { password: SECRET });
      await expectHidden(server.logs);
    }
    await server.call(`/stream?token=${SECRET}`);
    await expectHidden(server.logs);
  });
});

it('a connection hook on ws knows the request that opened the socket', async () => {
  @WebSocketGateway()
  class Gateway {
    handleConnection() {
      fail(quote());
    }
  }
  const setUp = (app) => app.useWebSocketAdapter(new WsAdapter(app));
  await using server = await startApp({ providers: [Gateway], setUp });
  const socket = new WebSocket(`${server.url.replace('http', 'ws')}/?token=${SECRET}`);
  await once(socket, 'message');
  socket.close();
  await expectHidden(server.logs);
});

it("a saga's stream knows the event that it failed on", async () => {
  class SignedIn {
    password = SECRET;
  }
  @Injectable()
  class Sagas {
    @Saga() welcome = (events) => events.pipe(map(({ password }) => fail(quote(password))));
  }
  await using worker = await startWorker({ imports: [CqrsModule], providers: [Sagas] });
  worker.app.get(EventBus).publish(new SignedIn());
  await expectHidden(worker.logs);
});

it('a gRPC handler knows its message, and the messages of its stream', async () => {
  @Controller()
  class Vault {
    @GrpcMethod() open({ password }) {
      fail(quote(password));
    }
    @GrpcStreamMethod() feed(logins) {
      return logins.pipe(map(({ password }) => fail(quote(password))));
    }
    @GrpcStreamCall() async pour(call) {
      await new Promise((resolve) => setTimeout(resolve, 20));
      const [{ password }] = await once(call, 'data');
      fail(quote(password));
    }
  }
  const protoPath = fileURLToPath(new URL('support/vault.proto', import.meta.url));
  const url = `127.0.0.1:${await freePort()}`;
  const transport = { transport: Transport.GRPC, options: { package: 'vault', protoPath, url } };
  const setUp = (app) => app.connectMicroservice(transport) && app.startAllMicroservices();
  await using server = await startApp({ controllers: [Vault], setUp });
  const client = ClientProxyFactory.create(transport);
  const vault = client.getService('Vault');
  const login = { password: SECRET };
  for (const call of [vault.open(login), vault.feed(concat(of(login), NEVER))]) {
    await expect(lastValueFrom(call)).rejects.toThrow('Internal server error');
    await expectHidden(server.logs.splice(0));
  }
  // Before version 12, Nest leaves the failure of a handler that takes the call itself as an unhandled rejection.
  if (NEST === 12) {
    await expect(lastValueFrom(vault.pour(of(login)))).rejects.toThrow('Internal server error');
    await expectHidden(server.logs);
  }
  client.close();
});
