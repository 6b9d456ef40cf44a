import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { handleProcessErrors } from '../src/server/index.js';

const PRELUDE = `
  import { createRequire } from 'node:module';
  import { CommonErrors } from '@errs/core';
  import { observeFailures } from '@errs/core/internal';
  import { handleProcessErrors } from '@errs/core/server';
  const crash = () => new Error('no answer from postgres://app:' + 'hunter' + '2@db/shop');
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  // Stands for a server, which keeps the process alive.
  setInterval(() => {}, 1000);
`;

function start(script, flags = []) {
  const cwd = new URL('..', import.meta.url);
  return spawn(process.execPath, [...flags, '--input-type=module', '-e', PRELUDE + script], { cwd });
}

async function finish(child) {
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  const lines = stderr.split('\n').flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
  return { code, stdout, stderr, lines };
}

const run = (script, flags?) => finish(start(script, flags));

describe.concurrent('in a real process', { timeout: 60_000 }, () => {
  it.each([
    ['uncaughtException', 'setTimeout(() => { throw crash(); })', []],
    ['unhandledRejection', 'Promise.reject(crash())', []],
    ['unhandledRejection', 'await sleep(1); throw crash()', []],
    ['unhandledRejection', 'Promise.reject(crash())', ['--unhandled-rejections=strict']],
    ['unhandledRejection', 'Promise.reject(crash().message)', []],
  ])('an %s by `%s` %s gives one redacted line and exit code 1', async (path, script, flags) => {
    const { code, stderr } = await run(`handleProcessErrors(); ${script}`, flags);
    expect(code).toBe(1);
    expect(JSON.parse(stderr)).toMatchObject({
      level: 'fatal',
      msg: `PROCESS ${path} 500 INTERNAL_ERROR`,
      error: { message: expect.stringContaining('@db/shop') },
    });
    expect(stderr).not.toContain('hunter2');
  });

  it("waits for onError and the observers, and tells them that even a catalog's 404 is a crash", async () => {
    const { code, stdout } = await run(`
      let isFatal;
      observeFailures({
        name: 'test',
        onFailure: (failure) => (isFatal = failure.isFatal),
        flush: () => sleep(50).then(() => console.log('flushed', isFatal)),
      });
      async function onError({ response, record, method, route }) {
        await sleep(400);
        console.log(method, route, response.statusCode, record.code, record.bag.nickname);
      }
      handleProcessErrors({ onError, redact: ['nickname'], log: false });
      Promise.reject(CommonErrors.NotFound().with({ nickname: 'Ann' }));
    `);
    expect([code, stdout.trim().split('\n').sort()]).toEqual([
      1,
      ['PROCESS unhandledRejection 500 RESOURCE_NOT_FOUND [REDACTED]', 'flushed true'],
    ]);
  });

  it.each([
    ['hangs', '() => new Promise(() => {})', []],
    ['throws', '() => { throw crash(); }', ['error']],
    ['rejects', 'async () => { throw crash(); }', ['error']],
    ['keeps failing', '() => { setInterval(() => { Promise.reject(crash()); throw crash(); }); }', []],
    ['exits with 0', '() => process.exit(0)', []],
  ])('ends with 1 although onError %s', async (_, hook, laterLevels) => {
    const { code, lines, stderr } = await run(`handleProcessErrors({ onError: ${hook} }); throw crash();`);
    expect([code, lines.map(({ level }) => level)]).toEqual([1, ['fatal', ...laterLevels]]);
    expect(stderr).not.toContain('hunter2');
  });

  const LONG_LINE = `
    handleProcessErrors({ log: (entry) => console.log(JSON.stringify(entry)) });
    console.log('.'.repeat(2_000_000));
    console.error('ready');
    throw Object.assign(crash(), { notes: Array(6).fill('a long note '.repeat(600)) });
  `;

  it('waits until a slow reader has taken a long line', async () => {
    const child = start(LONG_LINE);
    await once(child.stderr, 'readable');
    await setTimeout(700);
    const { code, stdout } = await finish(child);
    expect([code, JSON.parse(stdout.split('\n')[1]).error.fields.notes.length]).toEqual([1, 6]);
  });

  it.each([
    ['never reads', () => undefined],
    ['has gone', (child) => child.stdout.destroy()],
  ])('ends with 1 although the reader %s', async (_, act) => {
    const child = start(LONG_LINE);
    act(child);
    expect(await once(child, 'exit')).toEqual([1, null]);
  });

  it("writes its line before the app's own listener ends the process", async () => {
    const { code, lines } = await run(`
      process.on('uncaughtException', () => process.exit(1));
      handleProcessErrors();
      throw crash();
    `);
    expect([code, lines.length]).toEqual([1, 1]);
  });

  it('writes one line when the ESM and the CommonJS copy are both called', async () => {
    const { code, lines } = await run(`
      handleProcessErrors();
      createRequire(process.cwd() + '/')('@errs/core/server').handleProcessErrors({ redact: [/shop/] });
      throw crash();
    `);
    expect([code, lines.length]).toEqual([1, 1]);
    expect(lines[0].error.message).toMatch(/@db\/\[REDACTED]$/);
  });

  it('leaves the error to Node once it is undone', async () => {
    const { code, lines, stderr } = await run('handleProcessErrors()(); throw crash();');
    expect([code, lines]).toEqual([1, []]);
    expect(stderr).toContain('hunter2');
  });
});

it('has one pair of listeners until every call is undone', () => {
  const count = () =>
    process.listenerCount('uncaughtException') + process.listenerCount('unhandledRejection');
  const before = count();
  const [undoFirst, undoSecond] = [handleProcessErrors(), handleProcessErrors()];
  undoFirst();
  undoFirst();
  expect(count()).toBe(before + 2);
  undoSecond();
  expect(count()).toBe(before);
});

it('refuses a wrong option when it is called, not when the process fails', () => {
  expect(() => handleProcessErrors({ redact: 'email' })).toThrow('option "redact" must be an array');
});
