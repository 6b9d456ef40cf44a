import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { types } from 'node:util';
import { ApolloDriver } from '@nestjs/apollo';
import { Controller, Get, Injectable, Sse, UseGuards } from '@nestjs/common';
import { ModulesContainer, NestApplication, NestApplicationContext } from '@nestjs/core';
import { CqrsModule } from '@nestjs/cqrs';
import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter';
import { GraphQLModule, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { ClientProxyFactory, MessagePattern, Transport } from '@nestjs/microservices';
import { AuthGuard } from '@nestjs/passport';
import { Cron, ScheduleModule, SchedulerRegistry } from '@nestjs/schedule';
import { Test } from '@nestjs/testing';
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets';
import { concat, map, of, timer } from 'rxjs';
import { io } from 'socket.io-client';
import { describe, expect, it, vi } from 'vitest';
import { ErrorReporter, ErrsModule, getRequestId } from '@errs/nest';
import { ApiErrors } from '@errs/nest/swagger';
import { safeFetch } from '../../client/src/index.js';
import { LIBRARIES, PATCHES } from '../src/patches/patch-list.js';
import { Errors, fail, freePort, moduleOf, recordingLogger, startApp } from './support/app.js';
import { startWorker } from './support/background.js';

const crash = () => fail(new Error('PRIVATE'));
const streamArguments = [];
class TokenGuard extends AuthGuard('token') {}

@Controller()
class Routes {
  client = ClientProxyFactory.create({ transport: Transport.TCP });
  @Get('crash') @ApiErrors(Errors) crash() {
    crash();
  }
  @Get('guarded') @UseGuards(TokenGuard) guarded() {}
  @Sse('events') events(...args) {
    streamArguments.push(args);
    return concat(of({ data: 'first' }), timer(10).pipe(map(crash)));
  }
  @MessagePattern('crash') message() {
    crash();
  }
}

@WebSocketGateway()
class Gateway {
  handleConnection(client) {
    if (client.handshake.query.refuse) crash();
  }
  @SubscribeMessage('crash') crash() {
    crash();
  }
}

@Resolver('Cat')
class Cats {
  @Query() cat() {
    return {};
  }
  @ResolveField() owner() {
    crash();
  }
}

@Injectable()
class Tasks {
  @Cron('0 0 1 1 *', { name: 'yearly' }) yearly() {
    crash();
  }
  @OnEvent('crash') listen() {
    crash();
  }
}

const typeDefs = 'type Cat { owner: String } type Query { cat: Cat }';
const everything = () => ({
  imports: [
    GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs }),
    ScheduleModule.forRoot(),
    EventEmitterModule.forRoot(),
    CqrsModule,
  ],
  controllers: [Routes],
  providers: [Gateway, Cats, Tasks],
});

async function connectService(app) {
  app.connectMicroservice({
    transport: Transport.TCP,
    options: { host: '127.0.0.1', port: await freePort() },
  });
  await app.startAllMicroservices();
}

async function exceptionOfSocket(url, query) {
  const socket = io(url, { transports: ['websocket'], forceNew: true, query });
  const exception = new Promise((resolve) => socket.on('exception', resolve));
  if (!query) socket.emit('crash');
  return exception.finally(() => socket.close());
}

/** Fails an app in every way, and gives all that its callers were told. */
async function failEverywhere(app) {
  const url = await app.getUrl();
  const textOf = async (path, init?) => (await fetch(url + path, init)).text();
  const headers = { 'content-type': 'application/json' };
  const told = [
    await textOf('/crash'),
    await textOf('/events'),
    await textOf('/graphql', { method: 'POST', headers, body: '{"query":"{ cat { owner } }"}' }),
    await exceptionOfSocket(url),
    await exceptionOfSocket(url, { refuse: 1 }),
  ];
  await app.get(SchedulerRegistry).getCronJob('yearly').fireOnTick();
  await app.get(EventEmitter2).emitAsync('crash');
  return JSON.stringify(told);
}

const EVERY_PATH = [
  '/crash',
  '/events',
  'Cat.owner',
  'crash',
  'handleConnection',
  'Tasks.yearly',
  'Tasks.listen',
];

/** Options whose `paths` fill with the failures that their own app has seen. */
function watching() {
  const paths = [];
  return { paths, errs: { onError: ({ response }) => paths.push(response.path) } };
}

async function expectAllHandled(app, { paths }) {
  expect(await failEverywhere(app)).not.toContain('PRIVATE');
  await expect.poll(() => paths.toSorted()).toEqual(EVERY_PATH.toSorted());
  paths.length = 0;
}

async function createApp(errs) {
  const { imports, ...metadata } = everything();
  const testing = await Test.createTestingModule({
    ...metadata,
    imports: [...imports, ErrsModule.forRoot(errs)],
  }).compile();
  return testing.createNestApplication({ logger: false, forceCloseConnections: true });
}

/** The members and the metadata of classes, of their prototypes and of their methods. */
function snapshotOf(classes) {
  const metadataOf = (holder, name?) =>
    Reflect.getOwnMetadataKeys(holder, name).map((key) => [key, Reflect.getOwnMetadata(key, holder, name)]);
  return classes.map((each) => {
    const members = Object.entries(Object.getOwnPropertyDescriptors(each.prototype));
    const methods = members.filter(([, { value }]) => typeof value === 'function');
    return [
      members,
      metadataOf(each),
      methods.map(([name, { value }]) => [metadataOf(value), metadataOf(each, name)]),
    ];
  });
}

/** The names of the patched methods among all that an app holds. A wrapper of errs's inherits from its method. */
function wrappersIn(app) {
  const names = [];
  const wrappers = [...app.get(ModulesContainer).values()].flatMap((module) => [
    ...module.providers.values(),
    ...module.controllers.values(),
  ]);
  const seen = new Set([app, ...wrappers.map(({ instance }) => Object(instance))]);
  for (const holder of seen) {
    const held = types.isMap(holder) ? [...holder.values()] : [];
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (typeof value === 'function' && String(value).includes('around(')) names.push(name);
      else if (name !== 'constructor') held.push(value);
    }
    for (const value of [...held, Object.getPrototypeOf(holder)]) {
      if (Object(value) === value && value !== globalThis && value !== process) seen.add(value);
    }
  }
  return [...new Set(names)].sort();
}

describe('when the last app has closed', () => {
  it.each(['express', 'fastify'])('every class and object is as it was, on %s', async (platform) => {
    const classes = [NestApplicationContext, NestApplication, Routes, Gateway, Cats, Tasks, TokenGuard];
    const before = snapshotOf(classes);
    const metadata = {
      ...everything(),
      ...(platform === 'fastify' && { imports: everything().imports.slice(1) }),
    };
    const errs = { requestContext: true, format: 'problem' };
    const first = await startApp({ platform, errs, ...metadata, setUp: connectService });
    const second = await startApp({ platform, errs, ...metadata });

    await second.app.close();
    expect(snapshotOf(classes)).not.toEqual(before);
    expect(wrappersIn(first.app)).toEqual(
      expect.arrayContaining([
        'addHandler',
        'createHandleResponseFn',
        'emitAsync',
        'handleConnection',
        'reply',
        'send',
      ]),
    );
    await first.app.close();
    expect(snapshotOf(classes)).toEqual(before);
    expect([wrappersIn(first.app), wrappersIn(second.app)]).toEqual([[], []]);
  });

  it("another library's wrapper around errs's stays, and still reaches the method", async () => {
    const worker = await startWorker({ imports: [EventEmitterModule.forRoot()] });
    const emitter = worker.app.get(EventEmitter2);
    const patched = emitter.emitAsync;
    const tracer = vi.fn((...args) => patched.apply(emitter, args));
    emitter.emitAsync = tracer;
    await worker.app.close();
    emitter.on('ping', () => 'pong');
    expect([emitter.emitAsync, await emitter.emitAsync('ping')]).toEqual([tracer, ['pong']]);
  });
});

describe('every app behaves like the first', () => {
  it('one after another', async () => {
    for (let count = 0; count < 3; count++) {
      const watched = watching();
      await using server = await startApp({ errs: watched.errs, ...everything() });
      await expectAllHandled(server.app, watched);
    }
  });

  it('side by side from @nestjs/testing, whichever starts or closes first', async () => {
    const [older, newer] = [watching(), watching()];
    const [olderApp, newerApp] = [await createApp(older.errs), await createApp(newer.errs)];
    for (const app of [olderApp, newerApp]) await app.listen(0, '127.0.0.1');
    await expectAllHandled(olderApp, older);
    await expectAllHandled(newerApp, newer);
    await newerApp.close();
    await expectAllHandled(olderApp, older);
    await olderApp.close();
    expect(newer.paths).toEqual([]);
  });

  it('a testing module makes another app after its first has closed', async () => {
    const imports = [ErrsModule.forRoot({ requestContext: true })];
    const testing = await Test.createTestingModule({ imports, controllers: [Routes] }).compile();
    for (let count = 0; count < 2; count++) {
      const app = testing.createNestApplication({ logger: false, forceCloseConnections: true });
      await app.listen(0, '127.0.0.1');
      const stream = await fetch(`${await app.getUrl()}/events`);
      expect(await stream.text()).toContain(stream.headers.get('x-request-id'));
      await app.close();
    }
  });

  it('an app without errs, beside one with it, behaves as it does alone', async () => {
    await using _withErrs = await startApp({ ...everything() });
    await using stock = await startApp({ errs: false, ...everything() });
    expect((await stock.call('/events')).text).toMatch(/event: error\n(id: .*\n)?data: [\w ]+\n/);
    expect(await exceptionOfSocket(stock.url)).not.toHaveProperty('errorCode');
  });

  it('each sends its own request-id header on', async () => {
    @Controller()
    class Relay {
      @Get('relay') async relay() {
        return { id: getRequestId(), sent: await safeFetch(`${first.url}/echo`, { forwardErrors: true }) };
      }
    }
    const setUp = (app) => app.use('/echo', (request, response) => response.json(request.headers));
    await using first = await startApp({ errs: { requestContext: true }, controllers: [Relay], setUp });
    const errs = { requestContext: true, requestId: { header: 'x-trace' } };
    const second = await startApp({ errs, controllers: [Relay] });
    const ofSecond = (await second.call('/relay')).body;
    await second.app.close();
    const ofFirst = (await first.call('/relay')).body;
    expect([ofSecond.sent['x-trace'], ofFirst.sent['x-request-id']]).toEqual([ofSecond.id, ofFirst.id]);
    expect(ofFirst.sent).not.toHaveProperty('x-trace');
  });
});

it('an @Sse method gets its own arguments, and is never replaced', async () => {
  const { events } = Routes.prototype;
  await using server = await startApp({ controllers: [Routes] });
  await server.call('/events');
  expect([streamArguments.at(-1), Routes.prototype.events]).toEqual([[], events]);
});

it('a patched method that is a spy stays one', async () => {
  const client = ClientProxyFactory.create({ transport: Transport.TCP });
  vi.spyOn(client, 'emit').mockReturnValue(of(1));
  await using worker = await startWorker({});
  worker.app.get(ErrorReporter).cover(client).emit('created', 1);
  expect(client.emit).toHaveBeenCalledWith('created', 1);
});

describe('skip', () => {
  it('leaves the named library alone, and no other', async () => {
    const { errs, paths } = watching();
    await using server = await startApp({ errs: { ...errs, skip: ['schedule'] }, ...everything() });
    await expectAllHandled(server.app, { paths: Object.assign(paths, ['Tasks.yearly']) });
    expect(server.logs.filter(({ fromNest }) => fromNest)).toHaveLength(1);
  });

  it('with every library, patches nothing, and the filter still answers', async () => {
    const errs = { skip: LIBRARIES, requestContext: true, format: 'problem' };
    await using server = await startApp({ errs, ...everything(), setUp: connectService });
    expect([wrappersIn(server.app), server.logs]).toEqual([[], []]);
    expect((await server.call('/crash')).body).toMatchObject({ status: 500, errorCode: 'INTERNAL_ERROR' });
  });

  it.each([[['bulmq']], ['bullmq'], [[undefined]]])(
    '%j fails the boot with the valid values',
    async (skip) => {
      await expect(startApp({ errs: { skip } })).rejects.toThrow(
        /"skip" must be .*'bull', 'bullmq', .*'websockets'/,
      );
    },
  );
});

it('each app warns once of a library that has changed, unless it skips that library', async () => {
  @Injectable()
  class ScheduleExplorer {}
  for (const [errs, count] of [
    [{}, 1],
    [{}, 1],
    [{ skip: ['schedule'] }, 0],
  ]) {
    const logger = recordingLogger();
    await using _server = await startApp({
      errs,
      logger,
      imports: [moduleOf({ providers: [ScheduleExplorer] })],
    });
    expect(logger.entries).toMatchObject(
      Array(count).fill({ msg: expect.stringContaining("skip: ['schedule']") }),
    );
  }
});

describe('the list of patches', () => {
  const source = join(import.meta.dirname, '../src');
  const files = readdirSync(source, { recursive: true })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => path.endsWith('.ts') && !path.startsWith('patches/'))
    .map((path) => [path, readFileSync(join(source, path), 'utf8')]);

  it('is the table in docs/patches.md', () => {
    const page = readFileSync(join(import.meta.dirname, '../../../docs/patches.md'), 'utf8');
    const rows = page.split('\n').filter((line) => line.startsWith('| `'));
    expect(
      rows.map((row) =>
        row
          .split('|')
          .slice(1, -1)
          .map((cell) => cell.trim()),
      ),
    ).toEqual(
      Object.values(PATCHES).map(({ library, member, gives, why }) => [`\`${library}\``, member, gives, why]),
    );
  });

  it('has only patches that are applied, and a patch for each library', () => {
    const code = files.map(([, text]) => text).join('\n');
    expect(Object.keys(PATCHES).filter((name) => !code.includes(`PATCHES.${name}`))).toEqual([]);
    expect(new Set(Object.values(PATCHES).map(({ library }) => library))).toEqual(new Set(LIBRARIES));
  });

  it("is the only way in which the adapters write to another library's object", () => {
    const adapters = files.filter(([path]) =>
      /^(discovery|graphql|http|jobs|microservices|websockets)\//.test(path),
    );
    const writes =
      /Reflect\.(set|defineProperty|defineMetadata)\(|Object\.defineProperty\(|\.prototype\.\w+ =/;
    expect(adapters.filter(([, text]) => writes.test(text)).map(([path]) => path)).toEqual([]);
  });
});
