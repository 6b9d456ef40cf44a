import { ExceptionBag } from '@errs/core';
import { Controller, Get, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExecutionContextHost } from '@nestjs/core/helpers/execution-context-host.js';
import {
  ClientProxyFactory,
  EventPattern,
  KafkaRetriableException,
  MessagePattern,
  RpcException,
  Transport,
} from '@nestjs/microservices';
import { lastValueFrom } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { AppExceptionFilter, ErrsModule, UseAppErrors, validationExceptionFactory } from '@errs/nest';
import {
  CAT_404,
  fail,
  freePort,
  MASKED,
  moduleOf,
  noCat,
  recordingLogger,
  startApp,
} from './support/app.js';
import { duplicateKey } from './support/duplicate-key.js';

const duplicate = await duplicateKey();

const FAILURES = {
  cat: [() => ExceptionBag.from('PRIVATE', noCat()), CAT_404],
  crash: [() => new Error('PRIVATE'), MASKED],
  text: [() => new RpcException('Not today'), { statusCode: 400, message: 'Not today' }],
  object: [() => new RpcException({ statusCode: 402, message: 'Pay' }), { statusCode: 402, message: 'Pay' }],
  constraint: [() => new RpcException(duplicate), CAT_404],
  wrapped: [() => new RpcException(new Error('PRIVATE')), MASKED],
};

const errs = { constraints: { cats_name_key: noCat } };

function service(decorator = () => {}) {
  @Controller()
  @decorator
  class Service {
    @MessagePattern('fail') message(name) {
      fail(FAILURES[name][0]());
    }
    @EventPattern('created') event() {
      fail(validationExceptionFactory([{ message: 'Required', path: ['id'] }]));
    }
  }
  return Service;
}

/** Starts a service on TCP, and an HTTP gateway in front of it. */
async function start(kind) {
  const logger = recordingLogger();
  const transport = { transport: Transport.TCP, options: { host: '127.0.0.1', port: await freePort() } };
  const client = ClientProxyFactory.create(transport);
  @Controller()
  class Gateway {
    @Get(':name') get(@Param('name') name) {
      return client.send('fail', name);
    }
  }

  let standalone;
  if (kind === 'standalone') {
    standalone = await NestFactory.createMicroservice(
      moduleOf({ imports: [ErrsModule.forRoot(errs)], controllers: [service()] }),
      { ...transport, logger },
    );
    await standalone.listen();
  }
  const inheritAppConfig = kind === 'hybrid';
  const server = await startApp({
    errs,
    logger,
    controllers: standalone ? [Gateway] : [Gateway, inheritAppConfig ? service() : service(UseAppErrors())],
    setUp: (app) =>
      standalone ?? (app.connectMicroservice(transport, { inheritAppConfig }) && app.startAllMicroservices()),
  });
  const close = () => Promise.all([client.close(), standalone?.close(), server.app.close()]);
  return { ...server, client, [Symbol.asyncDispose]: close };
}

describe.each(['standalone', 'hybrid', 'hybrid with @UseAppErrors'])('a %s service', (kind) => {
  it('gives the gateway the same code, status and details', async () => {
    await using server = await start(kind);
    for (const [name, [, expected]] of Object.entries(FAILURES)) {
      const { status, body, text } = await server.call(`/${name}`);
      expect([status, body]).toMatchObject([expected.statusCode, { ...expected, path: `/${name}` }]);
      expect(text).not.toContain('PRIVATE');
      // Each side logs once, and the gateway's entry holds the service's request id.
      const [inService, inGateway] = server.logs;
      expect(server.logs).toMatchObject([{ method: 'RPC', path: 'fail' }, { requestId: body.requestId }]);
      expect(inGateway.error.fields.requestId).toBe(inService.requestId);
    }
  });

  it('logs an invalid event once', async () => {
    await using server = await start(kind);
    server.client.emit('created', {});
    await lastValueFrom(server.client.send('fail', 'cat')).catch(() => {});
    await expect
      .poll(() => server.logs.map(({ errorCode }) => errorCode).sort())
      .toEqual(['CAT_NOT_FOUND', 'VALIDATION_ERROR']);
  });
});

it("leaves a transport's retriable exception intact, in a bag too", async () => {
  const retriable = new KafkaRetriableException('again');
  const host = new ExecutionContextHost([{}, {}]);
  host.setType('rpc');
  for (const thrown of [retriable, ExceptionBag.from('a', retriable)]) {
    await expect(
      lastValueFrom(new AppExceptionFilter({ logLevel: () => false }).catch(thrown, host)),
    ).rejects.toBe(retriable);
  }
});
