import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { ROOT } from '../../../scripts/run.js';
import { freePort } from '../../../scripts/stack/ports.js';

it('ends with one fatal line, and no password, if the database cannot be reached', async () => {
  const DATABASE_URL = `postgres://shop:hunter2@127.0.0.1:${await freePort()}/shop`;
  const options = { cwd: ROOT, env: { ...process.env, DATABASE_URL, NO_COLOR: '1' }, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['apps/api/dist/main.js'], options);
  const output = stdout + stderr;
  expect(status).toBe(1);
  expect(output.match(/FATAL.*/g)).toEqual([
    expect.stringMatching(/could not start with DATABASE_URL.*ECONNREFUSED/),
  ]);
  expect(output).toMatch(/Seeding .*\[REDACTED]@127/);
  expect(output).not.toContain('hunter2');
});
