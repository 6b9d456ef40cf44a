import { fileURLToPath } from 'node:url';
import { CommonErrors } from '@errs/core';
import {
  Catch,
  ConflictException,
  Controller,
  Get,
  Inject,
  NotFoundException,
  Scope,
  UseFilters,
} from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import {
  ClientProxy,
  ClientProxyFactory,
  ClientsModule,
  EventPattern,
  GrpcMethod,
  KafkaContext,
  MessagePattern,
  RpcException,
  Server,
  Transport,
} from '@nestjs/microservices';
import { KafkaRequestSerializer } from '@nestjs/microservices/serializers/kafka-request.serializer.js';
import { catchError, lastValueFrom, of } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { ErrorReporter, getRequestId } from '@errs/nest';
import { fail, freePort, noCat, startApp } from './support/app.js';
import { itCarriesFailuresAndIds, startGateway, startService, withId } from './support/broker.js';

const tcp = async () => ({
  transport: Transport.TCP,
  options: { host: '127.0.0.1', port: await freePort() },
});
const requestContext = { requestContext: true };

describe('TCP', () => {
  itCarriesFailuresAndIds(tcp);

  it('replaces an id that is not safe to log', async () => {
    const transport = await tcp();
    await using service = await startService(transport, { errs: requestContext });
    for (const requestId of ['forged\nline', 'x'.repeat(200), { a: 1 }]) {
      const serializer = { serialize: (packet) => ({ ...packet, requestId }) };
      const client = ClientProxyFactory.create({
        ...transport,
        options: { ...transport.options, serializer },
      });
      expect((await lastValueFrom(client.send('echo', {}))).id).toMatch(/^[\da-f-]{36}$/);
      await client.close();
    }
    expect(service.logs).toEqual([]);
  });

  it('sends nothing more without requestContext', async () => {
    const transport = await tcp();
    const packets = [];
    const deserializer = { deserialize: (packet) => (packets.push(packet), packet) };
    await using _service = await startService(
      { ...transport, options: { ...transport.options, deserializer } },
      { errs: {} },
    );
    await using gateway = await startGateway(transport, {});
    await gateway.call('/send/echo', withId('r-1'));
    expect(Object.keys(packets[0]).sort()).toEqual(['data', 'id', 'pattern']);
  });

  it("gives each of an event's handlers the id, request-scoped ones too", async () => {
    const ids = [];
    function listener(scope) {
      @Controller({ scope })
      class Listener {
        @EventPattern('created') created() {
          ids.push(getRequestId());
        }
      }
      return Listener;
    }
    const transport = await tcp();
    const controllers = [Scope.REQUEST, Scope.DEFAULT, Scope.REQUEST].map(listener);
    await using _service = await startService(transport, { errs: requestContext, controllers });
    await using gateway = await startGateway(transport);
    await gateway.call('/emit/created', withId('r-1'));
    await expect.poll(() => ids).toEqual(['r-1', 'r-1', 'r-1']);
  });
});

describe("a client's failure", () => {
  it('is a 503 when the service is down, and a 502 when it has no such handler', async () => {
    const transport = await tcp();
    await using gateway = await startGateway(transport, {});
    for (const path of ['/send/cat', '/emit/created']) {
      expect((await gateway.call(path)).body.errorCode).toBe('SERVICE_UNAVAILABLE');
      expect(gateway.logs.at(-1)).toMatchObject({ statusCode: 503, error: { code: 'ECONNREFUSED' } });
    }
    await using _service = await startService(transport, { errs: {} });
    expect((await gateway.call('/send/unknown')).body.errorCode).toBe('BAD_GATEWAY');
  });

  it('is known for a client that is made later, once it is covered', async () => {
    const transport = await tcp();
    @Controller()
    class Routes {
      constructor(@Inject(ErrorReporter) private readonly reporter) {}
      @Get() get() {
        return this.reporter.cover(ClientProxyFactory.create(transport)).send('cat', {});
      }
      @Get('mistake') mistake() {
        return this.reporter.cover(ClientProxyFactory.create(transport)).send('cat', undefined);
      }
    }
    await using server = await startApp({ controllers: [Routes] });
    expect([(await server.call('/')).status, (await server.call('/mistake')).status]).toEqual([503, 500]);
  });

  it("is a 502 inside an RpcException too, unless its text is a developer's", async () => {
    const [outer, inner] = [await tcp(), await tcp()];
    @Controller()
    class Relay {
      constructor(@Inject('inner') private readonly client) {}
      @MessagePattern('relay') relay(pattern) {
        return this.client.send(pattern, {}).pipe(catchError((error) => fail(new RpcException(error))));
      }
    }
    const imports = [ClientsModule.register([{ name: 'inner', ...inner }])];
    await using _relay = await startService(outer, { errs: {}, imports, controllers: [Relay] });
    const client = ClientProxyFactory.create(outer);
    const statusOf = (pattern) =>
      lastValueFrom(client.send('relay', pattern)).catch(({ statusCode }) => statusCode);
    expect(await statusOf('crash')).toBe(503);
    await using _stock = await startService(inner, { errs: false });
    expect([await statusOf('crash'), await statusOf('unknown'), await statusOf('refuse')]).toEqual([
      502, 502, 400,
    ]);
    await client.close();
  });
});

describe.each([false, true])('a hybrid app with inheritAppConfig: %s', (inheritAppConfig) => {
  function answering(text, ...types) {
    @Catch(...types)
    class Own {
      catch(_thrown, host) {
        return host.getType() === 'rpc' ? of(text) : host.switchToHttp().getResponse().status(418).json(text);
      }
    }
    return Own;
  }

  it.each([Scope.DEFAULT, Scope.REQUEST])(
    "is covered behind the app's own filters, in scope %s",
    async (scope) => {
      @Controller({ scope })
      @UseFilters(answering('class', RangeError))
      class Both {
        @MessagePattern('fail') message(name) {
          fail(
            { conflict: new ConflictException(), range: new RangeError(), missing: new NotFoundException() }[
              name
            ],
          );
        }
        @Get() route() {
          fail(new NotFoundException());
        }
      }
      const transport = await tcp();
      await using server = await startApp({
        controllers: [Both],
        providers: [{ provide: APP_FILTER, useClass: answering('global', NotFoundException) }],
        setUp: (app) =>
          app.connectMicroservice(transport, { inheritAppConfig }) && app.startAllMicroservices(),
      });
      const client = ClientProxyFactory.create(transport);
      const send = (name) => lastValueFrom(client.send('fail', name)).catch(({ statusCode }) => statusCode);

      expect(await send('conflict')).toBe(409);
      expect(server.logs).toMatchObject([{ method: 'RPC', statusCode: 409 }]);
      expect(await send('range')).toBe('class');
      expect((await server.call('/')).body).toBe('global');
      // Nest applies APP_FILTER only when the app starts, which is after a static handler has been bound.
      if (!inheritAppConfig) expect(await send('missing')).toBe(404);
      await client.close();
    },
  );
});

it("lets a hybrid app's global filter win where the service inherits it", async () => {
  @Catch()
  class Own {
    catch() {
      return of('own');
    }
  }
  @Controller()
  class Service {
    @MessagePattern('fail') message() {
      fail(noCat());
    }
  }
  const transport = await tcp();
  await using server = await startApp({
    controllers: [Service],
    setUp: (app) =>
      app.useGlobalFilters(new Own()).connectMicroservice(transport, { inheritAppConfig: true }) &&
      app.startAllMicroservices(),
  });
  const client = ClientProxyFactory.create(transport);
  expect([await lastValueFrom(client.send('fail', {})), server.logs]).toEqual(['own', []]);
  await client.close();
});

it("carries the id, and a 401's challenge, across gRPC", async () => {
  const protoPath = fileURLToPath(new URL('support/cats.proto', import.meta.url));
  const url = `127.0.0.1:${await freePort()}`;
  const transport = { transport: Transport.GRPC, options: { package: 'cats', protoPath, url } };
  @Controller()
  class Cats {
    constructor(@Inject('cats') private readonly client) {}
    onModuleInit() {
      this.cats = this.client.getService('Cats');
    }
    @GrpcMethod() find() {
      fail(
        CommonErrors.Unauthorized()
          .withHeaders({ 'WWW-Authenticate': 'Bearer' })
          .with('seen', getRequestId()),
      );
    }
    @Get() gateway() {
      return this.cats.find({});
    }
  }
  await using server = await startApp({
    errs: requestContext,
    imports: [ClientsModule.register([{ name: 'cats', ...transport }])],
    controllers: [Cats],
    setUp: (app) => app.connectMicroservice(transport) && app.startAllMicroservices(),
  });
  const { status, headers } = await server.call('/', withId('g-1'));
  expect([status, headers['www-authenticate']]).toEqual([401, 'Bearer']);
  expect(server.logs).toMatchObject([
    { method: 'GRPC', requestId: 'g-1', error: { bag: { seen: 'g-1' } } },
    { method: 'GET', requestId: 'g-1' },
  ]);
});

it("puts the id in a Kafka message's headers and reads it there, with Nest's serializer and context but no broker", async () => {
  class Consumer extends Server {
    listen = (done) => done();
    close() {}
  }
  const strategy = new Consumer();
  class Producer extends ClientProxy {
    serializer = new KafkaRequestSerializer();
    subscribeToResponseOf() {}
    async connect() {}
    close() {}
    async dispatchEvent({ pattern, data }) {
      const headers = {
        'x-request-id': Buffer.from(this.serializer.serialize(data).headers['x-request-id']),
      };
      await strategy.handleEvent(pattern, { data }, new KafkaContext([{ headers }, 0, pattern]));
    }
  }
  @Controller()
  class Routes {
    client = new Producer();
    @Get() get() {
      return this.client.emit('created', {});
    }
  }
  await using _service = await startService({ strategy }, { errs: {} });
  await using server = await startApp({ errs: requestContext, controllers: [Routes] });
  await server.call('/', withId('k-1'));
  await expect.poll(() => server.logs).toMatchObject([{ method: 'RPC', path: 'created', requestId: 'k-1' }]);
});

it("leaves a test's spies on a client working, whenever they are put there", async () => {
  const client = ClientProxyFactory.create(await tcp());
  vi.spyOn(client, 'send').mockReturnValue(of('sent'));
  await using _server = await startApp({ providers: [{ provide: 'cats', useValue: client }] });
  const emit = vi.spyOn(ClientProxy.prototype, 'emit').mockReturnValue(of('emitted'));

  expect(await lastValueFrom(client.send('cat', 1))).toBe('sent');
  expect(await lastValueFrom(client.emit('cat', 2))).toBe('emitted');
  expect(client.send).toHaveBeenCalledWith('cat', 1);
  expect(emit).toHaveBeenCalledWith('cat', 2);
});
