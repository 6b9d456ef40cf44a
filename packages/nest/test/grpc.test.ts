import { fileURLToPath } from 'node:url';
import { AppError, CommonErrors } from '@errs/core';
import { Metadata, status } from '@grpc/grpc-js';
import { Controller, Get } from '@nestjs/common';
import { ClientProxyFactory, GrpcMethod, RpcException, Transport } from '@nestjs/microservices';
import { concat, lastValueFrom, of, throwError } from 'rxjs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { CAT_404, Errors, fail, freePort, MASKED, noCat, startApp } from './support/app.js';

let thrown, server, client, cats;

@Controller()
class Cats {
  @GrpcMethod() find() {
    fail(thrown);
  }
  @GrpcMethod() watch() {
    return concat(
      of({}),
      throwError(() => thrown),
    );
  }
  @Get() gateway() {
    return cats.find({});
  }
}

beforeAll(async () => {
  const protoPath = fileURLToPath(new URL('support/cats.proto', import.meta.url));
  const transport = {
    transport: Transport.GRPC,
    options: { package: 'cats', protoPath, url: `127.0.0.1:${await freePort()}` },
  };
  const setUp = (app) =>
    app.connectMicroservice(transport, { inheritAppConfig: true }) && app.startAllMicroservices();
  server = await startApp({ controllers: [Cats], setUp });
  client = ClientProxyFactory.create(transport);
  cats = client.getService('Cats');
});
afterAll(() => Promise.all([client.close(), server.app.close()]));

it.each([
  ['NOT_FOUND', noCat(), CAT_404],
  ['INTERNAL', new Error('PRIVATE'), MASKED],
  ['UNAUTHENTICATED', CommonErrors.Unauthorized(), { statusCode: 401 }],
  ['UNAVAILABLE', Errors.Busy().withRetryAfter(2), { errorCode: 'BUSY', retryAfter: 2 }],
  [
    'ABORTED',
    new RpcException({ code: status.ABORTED, message: 'Später' }),
    { statusCode: 409, message: 'Später' },
  ],
  [
    'INVALID_ARGUMENT',
    new AppError({
      code: 'HUGE',
      status: 400,
      message: `x${'😀'.repeat(9000)}`,
      details: 'x'.repeat(50_000),
    }),
    { errorCode: 'HUGE' },
  ],
])('answers %s with the response in metadata', async (name, value, expected) => {
  thrown = value;
  const metadata = new Metadata();
  metadata.set('x-request-id', 'r1');
  for (const method of ['find', 'watch']) {
    server.logs.length = 0;
    const error = await lastValueFrom(cats[method]({}, metadata)).catch((reason) => reason);
    expect(error.code).toBe(status[name]);
    expect(error.message).not.toContain('PRIVATE');
    expect(JSON.parse(error.metadata.get('errs-response-bin')[0])).toMatchObject({
      ...expected,
      requestId: 'r1',
    });
    expect(server.logs).toMatchObject([{ requestId: 'r1', path: expect.stringContaining('/cats.Cats/') }]);
  }
});

it('gives an HTTP gateway the same answer', async () => {
  thrown = noCat();
  expect((await server.call('/')).body).toMatchObject(CAT_404);
});
