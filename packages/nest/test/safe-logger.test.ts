import { Writable } from 'node:stream';
import { inspect } from 'node:util';
import { ExceptionBag } from '@errs/core';
import { Body, ConsoleLogger, Controller, Logger, Post } from '@nestjs/common';
import { WinstonModule } from 'nest-winston';
import { Logger as PinoLogger } from 'nestjs-pino';
import pino from 'pino';
import { afterEach, describe, expect, it, vi } from 'vitest';
import winston from 'winston';
import { safeLogger } from '@errs/nest';
import { fail, recordingLogger, startApp } from './support/app.js';
import { NEST } from './support/major.js';

/** Each secret stands in a place of its own: the message, a field, and a field that the message quotes. */
function upstreamError() {
  return Object.assign(new Error('postgres://app:hunter2@db refused Annabel'), {
    code: 'E_REFUSED',
    config: { host: 'db-7', headers: { authorization: 'Bearer tok-of-the-shop' } },
    params: ['Annabel'],
  });
}
const SECRETS = /hunter2|tok-of-the-shop/;

function captureConsole(lines = []) {
  // Nest 10 has no option `colors`, and reads only this.
  vi.stubEnv('NO_COLOR', '1');
  for (const stream of [process.stdout, process.stderr])
    vi.spyOn(stream, 'write').mockImplementation((text) => lines.push(text));
  return lines;
}

function consoleLogger(lines, options) {
  captureConsole(lines);
  return new ConsoleLogger('', options);
}

function streamTo(lines) {
  return new Writable({ write: (line, _, done) => lines.push(String(line)) && done() });
}

const LOGGERS = {
  'the console': (lines) => consoleLogger(lines, {}),
  ...(NEST > 10 && { 'the console in JSON': (lines) => consoleLogger(lines, { json: true }) }),
  'nestjs-pino': (lines) => new PinoLogger(pino({}, streamTo(lines)), {}),
  'nest-winston': (lines) =>
    WinstonModule.createLogger({ transports: new winston.transports.Stream({ stream: streamTo(lines) }) }),
};

afterEach(() => {
  vi.restoreAllMocks();
});

describe.each(Object.keys(LOGGERS))('%s', (name) => {
  function outputOf(write, wrap = safeLogger) {
    const lines = [];
    Logger.overrideLogger(wrap(LOGGERS[name](lines)));
    write(new Logger('Orders'), upstreamError());
    vi.restoreAllMocks();
    return lines.join('');
  }

  it('gets an error as its record, with its facts and its frames', () => {
    const output = outputOf((logger, error) =>
      logger.error(ExceptionBag.from('paying', error).with({ orderId: 71 })),
    );
    expect(output).not.toMatch(/hunter2|tok-of-the-shop|Annabel/);
    for (const fact of ['Orders', 'E_REFUSED', '@db refused', 'orderId', /at .*upstreamError/])
      expect(output).toMatch(fact);
  });

  it.each([
    (logger, error) => logger.error(error),
    (logger, error) => logger.warn(error),
    (logger, error) => logger.log(error),
    (logger, error) => logger.error(error.message, error.stack),
    (logger, error) => logger.error(error.stack),
    (logger, error) => logger.error(`Paying failed: ${error.message}`, error),
    (logger, error) => logger.warn(`Paying failed: ${error.stack}`),
    (logger, error) => logger.error(inspect(error, { depth: 5 })),
    (logger, error) => logger.error(JSON.stringify({ ...error, stack: error.stack })),
    (logger, error) => logger.error({ err: error, orderId: 71 }),
    (logger, error) => logger.error({ message: error.message, stack: error.stack, ...error }),
    (logger, error) => logger.error({ results: [{ status: 'rejected', reason: error }] }),
    (logger, error) => logger.error(new AggregateError([error], 'all failed')),
    (logger, error) => Logger.error(error),
  ])('gets no secret from %s', (write) => {
    const output = outputOf(write);
    expect(output).toMatch(/@db refused|all failed/);
    expect(output).not.toMatch(SECRETS);
  });

  it('writes a line without an error exactly as it does alone', () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    function write(logger) {
      logger.log('Mail for ann@example.com');
      logger.error('Failed\n    twice', 'no stack');
      logger.warn({ message: 'Low', sha: 'a'.repeat(40), at: new Date() });
    }
    const [wrapped, alone] = [outputOf(write), outputOf(write, (logger) => logger)];
    vi.useRealTimers();
    expect(wrapped).toContain('ann@example.com');
    expect(wrapped).toBe(alone);
  });
});

describe('the arguments that the wrapped logger gets', () => {
  function passedOn(...args) {
    const error = vi.fn();
    safeLogger({ log: vi.fn(), warn: vi.fn(), error }).error(...args);
    return error.mock.calls[0];
  }

  it('are an Error for an error, while the original is unchanged', () => {
    const original = upstreamError();
    const [copy, stack, context] = passedOn(original, undefined, 'Orders');
    expect(copy).toBeInstanceOf(Error);
    expect([copy.name, copy.code, stack, context]).toEqual(['Error', 'E_REFUSED', undefined, 'Orders']);
    expect(original).toEqual(upstreamError());
  });

  it("lose a value that only the error marks as private, where text repeats the error's message", () => {
    const error = upstreamError();
    expect(passedOn(`Paying failed: ${error.message}`, error)[0]).toMatch(
      /^Paying failed: .*refused \[REDACTED]$/,
    );
  });

  it("keep an error's neighbours, without their secrets", () => {
    const req = new (class Request {})();
    const [fields] = passedOn({ err: upstreamError(), req, orderId: 71, password: 'hunter2' });
    expect(fields).toEqual({ err: expect.any(Error), req, orderId: 71, password: '[REDACTED]' });
    expect(fields.req).toBe(req);
  });

  it.each([
    [
      'a class instance',
      (error) =>
        new (class Failed {
          error = error;
        })(),
    ],
    ['a Map', (error) => new Map([['first', error]])],
    ['a cycle', (error) => ((cycle) => Object.assign(cycle, { cycle }))({ error })],
    [
      'an object with a failing getter',
      (error) => ({
        get bad() {
          return fail(error);
        },
        error,
      }),
    ],
  ])('have the record of an error in %s', (_, wrap) => {
    const text = inspect(passedOn(wrap(upstreamError())), { depth: null });
    expect(text).toContain('E_REFUSED');
    expect(text).not.toMatch(SECRETS);
  });

  it('are the same objects if they hold no error', () => {
    const cycle = { bytes: Buffer.alloc(8), message: 'm', stack: 'blue' };
    cycle.self = cycle;
    expect(passedOn(cycle)[0]).toBe(cycle);
  });

  it('can be read even if a proxy was revoked', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(passedOn(proxy)).toEqual([expect.stringContaining('Unreadable')]);
  });
});

describe('in an app', () => {
  @Controller()
  class Routes {
    @Post('caught') caught(@Body() { pin }) {
      new Logger('Orders').error(new Error(`${pin} is wrong for PAT-17`));
    }
    @Post('crash') crash() {
      fail(upstreamError());
    }
  }
  const controllers = [Routes];

  it("knows the module's rules, and with requestContext the request's secrets", async () => {
    const logger = recordingLogger();
    const errs = { redact: [/PAT-\d+/], requestContext: true };
    await using server = await startApp({ controllers, errs, logger: safeLogger(logger) });
    await server.post('/caught', { pin: 'open-sesame' });
    expect(logger.entries.map(({ fromNest }) => fromNest.message)).toEqual([
      '[REDACTED] is wrong for [REDACTED]',
    ]);
  });

  it.each([
    ['alone', (logger) => safeLogger(logger)],
    ['twice', (logger) => safeLogger(safeLogger(logger))],
    [
      "inside the app's own logger",
      (logger) => ({ ...logger, error: (...args) => safeLogger(logger).error(...args) }),
    ],
  ])("passes errs's own line on as it is, used %s", async (_, wrap) => {
    const logger = recordingLogger();
    await using server = await startApp({ controllers, logger: wrap(logger) });
    const { body } = await server.post('/crash', {});
    expect(logger.entries).toMatchObject([
      { msg: 'POST /crash 500 INTERNAL_ERROR', requestId: body.requestId, error: { code: 'E_REFUSED' } },
    ]);
  });

  it('redacts the lines that bufferLogs held back', () => {
    const logger = recordingLogger();
    Logger.attachBuffer();
    new Logger('Boot').error(upstreamError());
    Logger.overrideLogger(safeLogger(logger));
    Logger.flush();
    expect(logger.entries[0].fromNest.message).toMatch(/^postgres:\/\/(app:)?\[REDACTED]@db/);
  });
});

describe('the console as the default', () => {
  it.each([
    ['a list', () => Logger.overrideLogger(safeLogger(['warn', 'error']))],
    [
      'a ConsoleLogger',
      () => Logger.overrideLogger(safeLogger(new ConsoleLogger('', { logLevels: ['warn'] }))),
    ],
    ['a later useLogger', () => [safeLogger(), ['warn']].forEach((logger) => Logger.overrideLogger(logger))],
  ])('takes its levels from %s', (_, setUp) => {
    const lines = captureConsole();
    setUp();
    new Logger().log('quiet');
    new Logger().warn('loud');
    expect(lines).toEqual([expect.stringContaining('loud')]);
    if (NEST > 11)
      expect([Logger.isLevelEnabled('log'), Logger.isLevelEnabled('warn')]).toEqual([false, true]);
  });

  it("takes the lines of Nest's own Logger, which would call itself for ever as the app's logger", () => {
    const lines = captureConsole();
    Logger.overrideLogger(safeLogger(new Logger()));
    new Logger('Orders').error(upstreamError());
    expect(lines).toEqual([expect.stringMatching(/\[Orders] Error: postgres:\/\/(app:)?\[REDACTED]@db/)]);
  });
});

it('leaves `false` as it is, and refuses what is no logger', () => {
  expect(safeLogger(false)).toBe(false);
  expect(() => safeLogger(pino())).toThrow('takes a logger with log, warn and error');
  expect(() => safeLogger(['info'])).toThrow('levels must be among verbose, debug, log');
});
