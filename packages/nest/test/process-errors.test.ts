import { fork } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { NestFactory } from '@nestjs/core';
import { ExceptionHandler } from '@nestjs/core/errors/exception-handler.js';
import { describe, expect, it } from 'vitest';
import { handleProcessErrors } from '@errs/nest';
import { NEST } from './support/major.js';

const env = { ...process.env, NO_COLOR: '1', TOKEN: 'tok-of-the-shop', PASSWORD: 'hunter2' };
const SECRETS = /tok-of-the-shop|hunter2|correct-horse|PAT-17/;

async function run(scenario) {
  const argument = JSON.stringify({ major: NEST, ...scenario });
  const file = new URL('support/failing-app.js', import.meta.url);
  const child = fork(file, [argument], { env, execArgv: [], silent: true });
  const closed = once(child, 'close');
  const events = [];
  child.on('message', (message) => message.route && events.push(message));
  if (scenario.isLong) await once(child, 'message').then(() => setTimeout(800));

  const output = (await Promise.all([text(child.stdout), text(child.stderr)])).join('');
  const [code] = await closed;
  expect(output).not.toMatch(SECRETS);
  const linesWith = (part) => output.split('\n').filter((line) => line.includes(part));
  return { code, output, events, linesWith };
}

/** Each process takes about a second, so the older majors run only the cases in which Nest's own code differs. */
const onThisMajor = (cases) => cases.filter(({ majors = [12] }) => majors.includes(NEST));
const ALL = [10, 11, 12];

describe.concurrent('in a real process', { timeout: 120_000 }, () => {
  it.each(
    onThisMajor([
      { logger: 'text', fatal: /FATAL \[Errs]/, majors: [10, 12] },
      { logger: 'json', fatal: /^{"level":"fatal"/, majors: [11, 12] },
      { logger: 'pino', fatal: /^{"level":60/, majors: [11, 12] },
      { logger: 'winston', fatal: /"level":"error"/ },
    ]),
  )(
    '$logger gets a caught axios error as its record, and an unawaited one as the fatal line',
    async ({ logger, fatal }) => {
      const { code, output, events, linesWith } = await run({ failure: 'axios', logger, isSafe: true });
      expect([code, events]).toEqual([
        1,
        [{ route: 'unhandledRejection', message: expect.stringContaining('402') }],
      ]);
      const [line, ...others] = linesWith('PROCESS unhandledRejection 500 INTERNAL_ERROR');
      expect(others).toEqual([]);
      for (const fact of [fatal, 'request-7', '/charges', 'status code 402']) expect(line).toMatch(fact);
      expect(linesWith('Pay')).toEqual([expect.stringMatching(/AxiosError.*\/charges/)]);
      expect(output.split('\n').length).toBeLessThan(60);
    },
  );

  it.each(
    onThisMajor([
      { failure: 'factory', abortOnError: true, isSafe: false, route: 'boot', majors: ALL },
      { failure: 'factory', abortOnError: false, isSafe: false, route: 'boot', majors: ALL },
      { failure: 'factory', abortOnError: true, isSafe: true, route: 'boot', logger: 'pino' },
      { failure: 'factory', abortOnError: false, isSafe: true, route: 'boot' },
      { failure: 'onModuleInit', abortOnError: true, isSafe: false, route: 'unhandledRejection' },
      {
        failure: 'onModuleInit',
        abortOnError: false,
        isSafe: true,
        route: 'unhandledRejection',
        logger: 'pino',
      },
    ]),
  )(
    'a failing $failure gives one line (abortOnError: $abortOnError, safeLogger: $isSafe)',
    async ({ route, ...scenario }) => {
      const { code, events, linesWith } = await run(scenario);
      expect(linesWith('cannot reach')).toEqual([expect.stringContaining(`PROCESS ${route} 500`)]);
      expect([code, events]).toEqual([
        1,
        [{ route, message: expect.stringMatching(/db.example.*for \[REDACTED]$/) }],
      ]);
    },
  );

  if (NEST === 12) {
    it('lets the app catch a failed boot under abortOnError: false, once it has been reported', async () => {
      const { code, events, linesWith } = await run({
        failure: 'factory',
        abortOnError: false,
        catchesBoot: true,
      });
      expect([code, events.length, linesWith('cannot reach').length]).toEqual([3, 1, 1]);
    });

    it("keeps the lines of Nest's advice about a missing provider", async () => {
      const { code, output } = await run({ failure: 'missingProvider' });
      expect(code).toBe(1);
      expect(output).toMatch(/can't resolve dependencies of the NeedsMissing \(\?\).* Missing at index \[0]/);
      expect(output).toMatch(/\n {2}Potential solutions:\n/);
    });

    it('redacts the failure of a method of the app, after which Nest ends the process', async () => {
      const { code, linesWith } = await run({ failure: 'method' });
      expect([code, linesWith('cannot reach').length]).toEqual([1, 1]);
    });

    it.each(['off', 'noLevels'])('does not end in silence with the logger %s', async (logger) => {
      const { code, output } = await run({ logger });
      expect(code).toBe(1);
      expect(output).toMatch(/^PROCESS uncaughtException 500 .*cannot reach.*\n +at .*failToConnect/);
    });

    it("reaches each app's onError with all apps' rules, although one of them hangs", async () => {
      const { code, events, linesWith } = await run({ hasOtherApp: true });
      expect([code, linesWith('FATAL').length]).toEqual([1, 1]);
      expect(events).toMatchObject([{ message: expect.stringMatching(/\/\[REDACTED] for \[REDACTED]$/) }]);
    });

    it("waits until a slow reader has taken pino's long line", async () => {
      const { code, output } = await run({ logger: 'pino', isLong: true });
      const lines = output
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
      expect([code, lines.find(({ level }) => level === 60).error.fields.notes.length]).toEqual([1, 6]);
    });
  }
});

it('leaves Nest and the process as they were once every call is undone', () => {
  const state = () => [
    NestFactory.initialize,
    ExceptionHandler.logger.error,
    process.listenerCount('uncaughtException'),
  ];
  const before = state();
  const [undoFirst, undoSecond] = [handleProcessErrors(), handleProcessErrors()];
  undoFirst();
  undoFirst();
  for (const [index, now] of state().entries()) expect(now).not.toBe(before[index]);
  undoSecond();
  expect(state()).toEqual(before);
});
