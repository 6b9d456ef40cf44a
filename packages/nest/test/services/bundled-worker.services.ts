import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { BullModule, getQueueToken, Processor, WorkerHost } from '@nestjs/bullmq';
import { Job, Worker } from 'bullmq';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { startServer } from '../../../../scripts/services/start-server.js';
import { leak, SECRET, startWorker } from '../support/background.js';
import { NEST } from '../support/major.js';

const folder = mkdtempSync(join(tmpdir(), 'errs-'));
let server;
beforeAll(async () => {
  server = await startServer('redis');
});
afterAll(async () => {
  rmSync(folder, { recursive: true });
  await server.stop();
});

/** Has the bundle take Nest and BullMQ from the same folder as this test does. */
const samePackages = {
  name: 'same-packages',
  setup(bundler) {
    const holder = process.env.BULLMQ_MAJOR === '6' ? 'bullmq-6' : NEST < 12 && `nest-${NEST}`;
    if (!holder) return;
    const resolveDir = join(import.meta.dirname, '..', holder);
    bundler.onResolve(
      { filter: /^(bullmq|@nestjs\/(common|core|bullmq|schedule|event-emitter))$/ },
      (asked) =>
        asked.resolveDir === resolveDir
          ? undefined
          : bundler.resolve(asked.path, { resolveDir, kind: asked.kind }),
    );
  },
};

it.each([
  ['bundled', {}],
  ['bundled and minified', { minify: true }],
  ['bundled and minified with its names kept', { minify: true, keepNames: true }],
])("a worker that is %s acts on BullMQ's signals, and logs each failure", async (_, settings) => {
  const name = `mail-${randomUUID().slice(0, 8)}`;
  const outfile = join(folder, `${name}.mjs`);
  await build({
    entryPoints: [join(import.meta.dirname, '../support/bundled-worker.ts')],
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url); const __filename = process.argv[1], __dirname = '.';",
    },
    external: [
      '@nestjs/microservices',
      '@nestjs/websockets',
      '@nestjs/platform-express',
      'class-*',
      'pg',
      'redis',
    ],
    plugins: [samePackages],
    ...{ bundle: true, platform: 'node', format: 'esm', logLevel: 'error', outfile, ...settings },
  });
  const { stdout } = await promisify(execFile)(process.execPath, [outfile, String(server.port), name]);
  const { runs, failures } = JSON.parse(stdout);
  expect(runs).toEqual({ fatal: 1, subclass: 1, bagged: 1, crash: 3, delayed: 2 });
  expect(failures.map((path) => path.split(/[./]/)[1]).sort()).toEqual([
    'bagged',
    'crash',
    'crash',
    'crash',
    'fatal',
    'greet',
    'subclass',
    'warmUp',
  ]);
});

async function startMailer(errs) {
  const name = `mail-${randomUUID().slice(0, 8)}`;
  @Processor(name)
  class Mailer extends WorkerHost {
    process() {
      return Promise.reject(leak());
    }
  }
  const connection = { host: '127.0.0.1', port: server.port };
  const imports = [BullModule.forRoot({ connection }), BullModule.registerQueue({ name })];
  const worker = await startWorker({ errs, imports, providers: [Mailer] });
  const queue = worker.app.get(getQueueToken(name));
  async function storedReason() {
    const { id } = await queue.add('welcome', {});
    await expect.poll(() => queue.getJobState(id)).toBe('failed');
    return (await queue.getJob(id)).failedReason;
  }
  return { ...worker, storedReason };
}

it("apps share BullMQ's prototypes without affecting each other, and the last one restores them", async () => {
  const membersNow = () => [Job, Worker].map(({ prototype }) => Object.getOwnPropertyDescriptors(prototype));
  const before = membersNow();
  const first = await startMailer({ requestContext: true });
  const second = await startMailer({});
  await using skipping = await startMailer({ skip: ['bullmq'] });
  await using stock = await startMailer(false);

  for (const app of [first, second]) expect(await app.storedReason()).not.toContain(SECRET);
  for (const app of [skipping, stock]) expect(await app.storedReason()).toContain(SECRET);
  await second.app.close();
  expect(await first.storedReason()).not.toContain(SECRET);
  expect([first, second, skipping].map(({ events }) => events.length)).toEqual([2, 1, 0]);

  expect(membersNow()).not.toEqual(before);
  await first.app.close();
  expect(membersNow()).toEqual(before);
});
