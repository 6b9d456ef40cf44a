import { Controller, Get, Logger as NestLogger, Res } from '@nestjs/common';
import { ClsModule, ClsServiceManager } from 'nestjs-cls';
import { Logger, LoggerErrorInterceptor, LoggerModule } from 'nestjs-pino';
import pino from 'pino';
import { describe, expect, it } from 'vitest';
import { getRequestId, pinoSerializers, safeLogger } from '@errs/nest';
import { fail, PLATFORMS, startApp } from './support/app.js';
import { NEST } from './support/major.js';

const TRACEPARENT = '00-4bf92f3577b34da6a3ce929d0e0e4736-00f067aa0ba902b7-01';
const lines = [];
const destination = { write: (line) => lines.push(JSON.parse(line)) };

const upstreamError = () =>
  Object.assign(new TypeError('postgres://app:hunter2@db refused', { cause: new Error('token=hunter2') }), {
    config: { host: 'db-7', headers: { authorization: 'Bearer hunter2' } },
  });

@Controller()
class Routes {
  @Get('crash') crash() {
    fail(upstreamError());
  }
  @Get('sign-in') signIn(@Res({ passthrough: true }) reply) {
    reply.header('set-cookie', 'sid=hunter2').header('location', '/callback?code=hunter2hunter2');
  }
  @Get('hello') hello() {
    new NestLogger('Hello').log('hello');
  }
}

describe.each(PLATFORMS)('nestjs-pino on %s', (platform) => {
  const pinoHttp = [
    { serializers: pinoSerializers, mixin: () => ({ requestId: getRequestId() }) },
    destination,
  ];

  async function start(errs, imports = [LoggerModule.forRoot({ pinoHttp })]) {
    const setUp = (app) =>
      app.useGlobalInterceptors(new LoggerErrorInterceptor()).useLogger(safeLogger(app.get(Logger)));
    const server = await startApp({ platform, controllers: [Routes], errs, imports, setUp });
    lines.length = 0;
    return server;
  }

  it("has no secret of the request, the response or the error, in errs's line or in pino-http's", async () => {
    await using server = await start({ redact: ['x-tenant'], requestContext: true });
    const headers = {
      authorization: 'Bearer hunter2',
      cookie: 'sid=hunter2',
      'x-api-key': 'hunter2',
      'x-tenant': 'hunter2',
      referer: 'https://shop.example/callback?code=hunter2hunter2',
      traceparent: TRACEPARENT,
      'user-agent': 'shop-app/2.1',
    };
    await server.call('/crash?page=2&code=hunter2hunter2&access_token=hunter2', { headers });
    await server.call('/sign-in');
    await expect.poll(() => lines.length).toBe(3);

    expect(JSON.stringify(lines)).not.toContain('hunter2');
    const req = {
      method: 'GET',
      url: expect.stringMatching(/^\/crash\?page=2&code=/),
      remoteAddress: '127.0.0.1',
      headers: { authorization: '[REDACTED]', traceparent: TRACEPARENT, 'user-agent': 'shop-app/2.1' },
    };
    expect(lines).toMatchObject([
      { context: 'Errs', req, error: { name: 'TypeError' } },
      { req, res: { statusCode: 500 }, err: { type: 'TypeError', fields: { config: { host: 'db-7' } } } },
      { res: { statusCode: 200, headers: { 'set-cookie': '[REDACTED]' } } },
    ]);
    expect(lines[0]).not.toHaveProperty('err');
  });

  describe('with an id that the app generates', () => {
    const generate = () => ClsServiceManager.getClsService().getId();
    const cls = () =>
      ClsModule.forRoot({ middleware: { mount: true, generateId: true, idGenerator: () => 'cls-7' } });

    async function idsOf(server, headers = {}) {
      lines.length = 0;
      const reply = await server.call('/hello', { headers });
      const { req, requestId } = lines.find(({ msg }) => msg === 'hello');
      return { reply: reply.headers['x-request-id'], req: req.id, mixin: requestId };
    }

    it("gives the app's lines the response's id, which is nestjs-cls's or the caller's", async () => {
      const imports = [cls(), LoggerModule.forRoot({ pinoHttp })];
      await using server = await start({ requestContext: true, requestId: { generate } }, imports);
      // Nest 10 runs pino-http before nestjs-cls in any order of the imports, so only the mixin has the id there.
      const req = NEST > 10 ? 'cls-7' : expect.anything();
      expect(await idsOf(server)).toEqual({ reply: 'cls-7', req, mixin: 'cls-7' });
      expect(await idsOf(server, { 'x-request-id': 'theirs' })).toMatchObject({
        reply: 'theirs',
        req: 'theirs',
      });
    });

    it("keeps nestjs-cls's id where pino-http runs before it", async () => {
      const imports = [LoggerModule.forRoot({ pinoHttp }), cls()];
      await using server = await start({ requestContext: true, requestId: { generate } }, imports);
      expect(await idsOf(server)).toMatchObject({ reply: 'cls-7', mixin: 'cls-7' });
    });

    it("keeps pino's own id where `generate` asks for that", async () => {
      await using server = await start({ requestContext: true, requestId: { generate: ({ id }) => id } });
      const { reply, req } = await idsOf(server);
      expect(reply).toMatch(/^(req-)?\d+$/);
      expect(String(req)).toBe(reply);
    });
  });
});

describe('pino alone', () => {
  const logger = pino({ serializers: pinoSerializers }, destination);

  it.each([
    (error) => logger.error(error),
    (error) => logger.error({ err: error }),
    (error) => logger.error({ err: error }, `Paying failed: ${error.message}`),
    (error) => logger.error({ error }, 'Paying failed'),
    (error) => logger.child({ err: error }).error('Paying failed'),
  ])('writes the record for %s', (write) => {
    write(upstreamError());
    const line = lines.at(-1);
    expect(JSON.stringify(line)).not.toContain('hunter2');
    expect(line.err ?? line.error).toMatchObject({ name: 'TypeError', cause: { name: 'Error' } });
    expect(line.msg).toMatch(/@db refused|Paying failed/);
  });

  it('leaves other values under its keys readable', () => {
    logger.info(
      { err: 'timeout', error: { mail: 'ann@example.com' }, req: 'GET', res: 7 },
      'ann@example.com',
    );
    expect(lines.at(-1)).toMatchObject({
      err: 'timeout',
      error: { mail: 'ann@example.com' },
      req: 'GET',
      res: 7,
      msg: 'ann@example.com',
    });
  });
});
