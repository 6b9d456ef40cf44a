import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { ExceptionBag } from '@errs/core';
import * as nestBull from '@nestjs/bull';
import * as nestBullMq from '@nestjs/bullmq';
import { Controller, Get, Inject, Injectable, Scope } from '@nestjs/common';
import { MessagePattern, Transport } from '@nestjs/microservices';
import { DelayedError, Queue, UnrecoverableError, WaitingChildrenError, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { ErrorReporter, getRequestId, ThrowsExceptionBag } from '@errs/nest';
import { startServer } from '../../../../scripts/services/start-server.js';
import { safeFetch } from '../../../client/src/index.js';
import { withErrorHandler } from '../../../client/src/next/index.js';
import { fail, noCat, recordingLogger, startApp } from '../support/app.js';
import { leak, SECRET, startWorker } from '../support/background.js';
import { startGateway, startService, withId } from '../support/broker.js';

let server, redis, connection, name;
beforeAll(async () => {
  server = await startServer('redis');
  connection = { host: '127.0.0.1', port: server.port };
  redis = new Redis(connection);
});
afterAll(async () => {
  redis.disconnect();
  await server.stop();
});
beforeEach(() => void (name = `mail-${randomUUID().slice(0, 8)}`));

/** All that Redis holds for the present queue, in hashes and streams. */
async function stored() {
  const values = [];
  for (const key of await redis.keys(`bull:${name}:*`)) {
    const type = await redis.type(key);
    if (type === 'hash') values.push(await redis.hgetall(key));
    if (type === 'stream') values.push(await redis.xrange(key, '-', '+'));
  }
  return JSON.stringify(values);
}

/** Each gives the modules and the processor for a function, and tells `onFailed` what the app's own listener gets. */
const LIBRARIES = {
  BullMQ(work, { scope, onFailed, settings, processors } = {}) {
    @nestBullMq.Processor({ name, scope }, { settings })
    class Mailer extends nestBullMq.WorkerHost {
      process(...args) {
        return work(...args);
      }
    }
    class Listening extends Mailer {
      @nestBullMq.OnWorkerEvent('failed') failed(_job, error) {
        onFailed(error);
      }
    }
    const { BullModule, getQueueToken } = nestBullMq;
    const imports = [BullModule.forRoot({ connection }), BullModule.registerQueue({ name, processors })];
    return {
      imports,
      providers: processors ? [] : [onFailed ? Listening : Mailer],
      token: getQueueToken(name),
    };
  },
  Bull(work, { scope, onFailed, settings, processors } = {}) {
    @nestBull.Processor({ name, scope })
    class Mailer {
      @nestBull.Process('*') process(job) {
        return work(job);
      }
    }
    class Listening extends Mailer {
      @nestBull.OnQueueFailed() failed(_job, error) {
        onFailed(error);
      }
    }
    const { BullModule, getQueueToken } = nestBull;
    const queue = {
      name,
      settings: settings && {
        backoffStrategies: { own: (made, error) => settings.backoffStrategy(made, 'own', error) },
      },
      processors: processors?.map((processor) => ({
        name: '*',
        [typeof processor === 'string' ? 'path' : 'callback']: processor,
      })),
    };
    const imports = [BullModule.forRoot({ redis: connection }), BullModule.registerQueue(queue)];
    return {
      imports,
      providers: processors ? [] : [onFailed ? Listening : Mailer],
      token: getQueueToken(name),
    };
  },
};

async function start(library, work, { errs, ...options } = {}) {
  const { token, ...metadata } = LIBRARIES[library](work, options);
  const worker = await startWorker({ errs, ...metadata });
  const queue = worker.app.get(token);
  const reaches = (state, count = 1) =>
    expect.poll(async () => (await queue.getJobCounts())[state]).toBe(count);
  return { ...worker, queue, reaches, Processor: metadata.providers[0] };
}

describe.each(Object.keys(LIBRARIES))('%s', (library) => {
  it.each([Scope.DEFAULT, Scope.REQUEST])(
    'logs each attempt once and stores no secret, in scope %s',
    async (scope) => {
      await using worker = await start(library, () => fail(leak()), { scope });
      const job = await worker.queue.add('welcome', {}, { attempts: 3 });
      await worker.reaches('failed');
      const entry = { level: 'error', method: 'JOB', path: `${name}/welcome`, jobId: job.id, maxAttempts: 3 };
      expect(worker.logs).toMatchObject(
        [1, 2, 3].map((attempt) => ({ ...entry, attempt, error: { bag: { orderId: 7 } } })),
      );
      expect(worker.events).toHaveLength(3);
      expect(JSON.stringify(worker.logs) + (await stored())).not.toContain(SECRET);
      expect(await worker.queue.getJob(job.id)).toMatchObject({
        failedReason: expect.stringMatching(/^sending: .*postgres:\/\/\[REDACTED]@db/),
        stacktrace: Array(3).fill(expect.stringContaining('background.ts')),
      });
    },
  );

  it("gives the app's listener the very error, and its backoff strategy the same class and fields", async () => {
    const thrown = Object.freeze(Object.assign(new RangeError('too far'), { wait: 1 }));
    const [onFailed, backoffStrategy] = [
      vi.fn(),
      vi.fn((_made, _type, error) => (error instanceof RangeError ? error.wait : -1)),
    ];
    await using worker = await start(library, () => fail(thrown), {
      onFailed,
      settings: { backoffStrategy },
    });
    await worker.queue.add('welcome', {}, { attempts: 2, backoff: { type: 'own' } });
    await expect.poll(() => onFailed.mock.calls).toHaveLength(2);
    for (const [error] of onFailed.mock.calls) expect(error).toBe(thrown);
  });

  it('lets a backoff strategy use getters and methods that read private fields', async () => {
    class Throttled extends DOMException {
      #wait = 1;
      wait() {
        return this.#wait;
      }
    }
    const backoffStrategy = vi.fn((_made, _type, error) => error.code + error.wait());
    await using worker = await start(library, () => fail(new Throttled('late', 'TimeoutError')), {
      settings: { backoffStrategy },
    });
    await worker.queue.add('welcome', {}, { attempts: 2, backoff: { type: 'own' } });
    await worker.reaches('failed');
    expect(backoffStrategy).toHaveReturnedWith(DOMException.TIMEOUT_ERR + 1);
    expect(worker.logs).toMatchObject([{ attempt: 1 }, { attempt: 2 }]);
  });

  it("keeps a secret of the job's data out of its id", async () => {
    await using worker = await start(library, () => fail(new Error('no mail')));
    await worker.queue.add('welcome', { token: SECRET }, { jobId: `reset-${SECRET}` });
    await worker.reaches('failed');
    expect(worker.logs).toMatchObject([{ jobId: 'reset-[REDACTED]' }]);
  });

  it('does not retry what isPermanent picks, and retries if that hook fails', async () => {
    const isPermanent = (error) => (error.statusCode === 500 ? fail(new Error('bug')) : true);
    await using worker = await start(library, (job) => fail(job.name === 'cat' ? noCat() : leak()), {
      errs: { isPermanent },
    });
    for (const [index, jobName] of ['cat', 'crash'].entries()) {
      await worker.queue.add(jobName, {}, { attempts: 2 });
      await worker.reaches('failed', index + 1);
    }
    expect(worker.logs.map(({ attempt, msg }) => attempt ?? msg.split(' ')[0])).toEqual([
      1,
      1,
      'isPermanent',
      2,
      'isPermanent',
    ]);
  });

  it.each([undefined, null, 'text', { code: 7 }, new DOMException('late', 'TimeoutError')])(
    'fails a job with %s',
    async (thrown) => {
      await using worker = await start(library, () => Promise.reject(thrown));
      await worker.queue.add('welcome', {});
      await worker.reaches('failed');
      expect(worker.logs).toMatchObject([{ attempt: 1, maxAttempts: 1 }]);
    },
  );

  it("keeps a job's result, and throws to the caller of a processor that is called directly", async () => {
    await using worker = await start(library, (job) => job.data.n ?? fail(leak()));
    const { id } = await worker.queue.add('welcome', { n: 3 });
    await worker.reaches('completed');
    expect((await worker.queue.getJob(id)).returnvalue).toBe(3);
    expect(() => worker.app.get(worker.Processor).process({ data: {} })).toThrow('sending');
    expect(worker.logs).toEqual([]);
  });

  it.each([
    ['function', () => Promise.reject(leak())],
    ['sandboxed file', fileURLToPath(new URL('../support/sandboxed-processor.cjs', import.meta.url))],
  ])('covers a %s in `processors`', async (_kind, processor) => {
    await using worker = await start(library, undefined, { processors: [processor] });
    await worker.queue.add('welcome', {});
    await worker.reaches('failed');
    expect(worker.logs).toMatchObject([{ method: 'JOB' }]);
    expect(await stored()).not.toContain(SECRET);
  });

  it("follows one id from Next's server, through the API and a microservice, to each attempt of a job", async () => {
    const seen = [];
    const { token, ...metadata } = LIBRARIES[library]((job) =>
      fail(seen.push([getRequestId(), job.data]) && leak()),
    );
    @Controller()
    class Orders {
      constructor(@Inject(token) private readonly queue) {}
      @MessagePattern('place') async place(data) {
        await this.queue.add('receipt', data, { attempts: 2 });
        await this.queue.addBulk([{ name: 'label', data }]);
        fail(noCat());
      }
    }
    const [logger, errs] = [recordingLogger(), { requestContext: true }];
    const transport = { transport: Transport.REDIS, options: connection };
    await using _service = await startService(transport, {
      errs,
      logger,
      ...metadata,
      controllers: [Orders],
    });
    await using gateway = await startGateway(transport, errs, logger);
    const route = withErrorHandler(
      () =>
        safeFetch(`${gateway.url}/send/place`, { forwardErrors: true }).catch((error) =>
          fail(ExceptionBag.from('placing the order', error)),
        ),
      { log: (entry) => gateway.logs.push({ ...entry, method: 'NEXT' }) },
    );
    const reply = await route(new Request('http://127.0.0.1/orders', withId('chain-1')));
    expect(await reply.json()).toMatchObject({ statusCode: 404, requestId: 'chain-1' });
    await expect
      .poll(() => gateway.logs.map(({ method, requestId }) => `${method} ${requestId}`).sort())
      .toEqual(['GET', 'JOB', 'JOB', 'JOB', 'NEXT', 'RPC'].map((method) => `${method} chain-1`));
    expect(seen).toEqual(Array(3).fill(['chain-1', { n: 1 }]));
  });

  it('gives a job with an unsafe id, or none, a new one', async () => {
    const seen = [];
    await using worker = await start(library, () => fail(seen.push(getRequestId()) && leak()), {
      errs: { requestContext: true },
    });
    for (const requestId of ['forged\nline', undefined]) await worker.queue.add('welcome', {}, { requestId });
    await worker.reaches('failed', 2);
    expect(worker.logs.map(({ requestId }) => requestId)).toEqual(seen);
    expect(new Set(seen.filter((id) => /^[\da-f-]{36}$/.test(id))).size).toBe(2);
  });
});

it('logs the timeout of a Bull job that has no name', async () => {
  await using worker = await start('Bull', () => new Promise(() => {}));
  await worker.queue.add({}, { timeout: 1 });
  await worker.reaches('failed');
  expect(worker.logs).toMatchObject([{ method: 'JOB', path: name }]);
});

describe("BullMQ's signals", () => {
  class Steps {
    @ThrowsExceptionBag() async decorated(step) {
      await step();
    }
    bagged(step) {
      return step().catch((error) => fail(ExceptionBag.from('outer', ExceptionBag.from('inner', error))));
    }
  }
  class OwnFatal extends UnrecoverableError {}

  describe.each(['decorated', 'bagged'])('%s', (how) => {
    const startWith = (step, errs = {}) =>
      start('BullMQ', (...args) => new Steps()[how](async () => step(...args)), { errs });

    it.each([
      [UnrecoverableError, {}],
      [OwnFatal, {}],
      [UnrecoverableError, false],
    ])('%o is not retried, with the options %o', async (Fatal, errs) => {
      await using worker = await startWith(() => fail(new Fatal('no such address')), errs);
      const { id } = await worker.queue.add('welcome', {}, { attempts: 3 });
      await worker.reaches('failed');
      expect((await worker.queue.getJob(id)).attemptsMade).toBe(1);
      expect(worker.logs).toHaveLength(errs ? 1 : 0);
    });

    it.each([
      [
        'delayed',
        (job, token) => job.moveToDelayed(Date.now() + 1, token).then(() => fail(new DelayedError())),
      ],
      ['rate-limited', () => fail(Worker.RateLimitError())],
    ])('a %s job runs again, and is no failure', async (_kind, signal) => {
      let runs = 0;
      await using worker = await startWith((job, token) => (runs++ === 0 ? signal(job, token) : 'done'));
      await worker.queue.add('welcome', {});
      await worker.reaches('completed');
      expect([runs, worker.logs]).toEqual([2, []]);
    });

    it('a job waits for its children', async () => {
      let runs = 0;
      await using worker = await startWith(async (job, token) => {
        if (runs++ > 0) return;
        await worker.queue.add('child', {}, { parent: { id: job.id, queue: job.queueQualifiedName } });
        if (await job.moveToWaitingChildren(token)) fail(new WaitingChildrenError());
      });
      await worker.queue.add('parent', {});
      await worker.reaches('completed', 2);
      expect([runs, worker.logs]).toEqual([3, []]);
    });
  });
});

it("sends the id with a flow's jobs and not with a repeating one, and a worker without errs reads them", async () => {
  const { BullModule, getFlowProducerToken, getQueueToken } = nestBullMq;
  @Controller()
  class Routes {
    constructor(
      @Inject(getFlowProducerToken('flow')) private readonly flows,
      @Inject(getQueueToken(name)) private readonly queue,
    ) {}
    @Get() async get() {
      await this.flows.add({
        name: 'parent',
        queueName: name,
        data: 1,
        children: [{ name: 'child', queueName: name, data: 2 }],
      });
      const repeat = { pattern: '0 0 1 1 *' };
      // BullMQ 6 has only schedulers for a job that repeats.
      if (process.env.BULLMQ_MAJOR === '6')
        await this.queue.upsertJobScheduler('hourly', repeat, { data: 3 });
      else await this.queue.add('hourly', 3, { repeat });
    }
  }
  await using api = await startApp({
    errs: { requestContext: true },
    imports: [
      BullModule.forRoot({ connection }),
      BullModule.registerQueue({ name }),
      BullModule.registerFlowProducer({ name: 'flow' }),
    ],
    controllers: [Routes],
  });
  await api.call('/', withId('flow-1'));
  const seen = [];
  const worker = new Worker(name, async (job) => seen.push([job.data, job.opts.requestId]), { connection });
  await expect
    .poll(() => seen)
    .toEqual([
      [2, 'flow-1'],
      [1, 'flow-1'],
    ]);
  await worker.close();
  const [repeating] = await api.app.get(getQueueToken(name)).getDelayed();
  expect(repeating.opts).not.toHaveProperty('requestId');
});

it('covers workers that the app makes by hand, in a field or through ErrorReporter', async () => {
  const crash = () => Promise.reject(leak());
  @Injectable()
  class Consumer {
    onModuleInit() {
      this.worker = new Worker(name, crash, { connection });
    }
  }
  await using app = await startWorker({ providers: [Consumer] });
  const queue = new Queue(name, { connection });
  await queue.add('first', {});
  await expect.poll(() => app.logs).toHaveLength(1);
  await app.app.get(Consumer).worker.close();

  const later = app.app.get(ErrorReporter).cover(new Worker(name, crash, { connection }));
  await queue.add('second', {});
  await expect.poll(() => app.logs.map(({ path }) => path)).toEqual([`${name}/first`, `${name}/second`]);
  await Promise.all([later.close(), queue.close()]);
  expect(await stored()).not.toContain(SECRET);
});
