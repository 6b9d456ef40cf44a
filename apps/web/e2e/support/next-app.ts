import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { freePort } from '../../../../scripts/stack/ports.js';
import { urlOf } from '../../../../scripts/stack/services.js';

/** An app finds its Next in the nearest node_modules, so each major has a folder. */
const HOMES = { 15: '../next-15/generated/', 16: '../generated/' };

export const BUILD_TIMEOUT_MS = 600_000;

/** A server on a free port, for an app to call. */
export async function startServer(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: urlOf(server.address().port), stop: () => server.close().closeAllConnections() };
}

/** Writes an app's files, makes a production build with this major of Next, and serves it. */
export async function startNextApp({ name, major, files, env: ownEnv, port: wantedPort }) {
  const cwd = fileURLToPath(new URL(HOMES[major] + name, import.meta.url));
  rmSync(cwd, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }

  const require = createRequire(join(cwd, 'index.js'));
  expect(require('next/package.json').version).toMatch(new RegExp(`^${major}\\.`));
  const next = require.resolve('next/dist/bin/next');
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', ...ownEnv };
  await promisify(execFile)(process.execPath, [next, 'build', ...(major === 15 ? ['--no-lint'] : [])], {
    cwd,
    env,
  });

  const [port, log] = [wantedPort ?? (await freePort()), join(cwd, 'server.log')];
  const output = openSync(log, 'a');
  const child = spawn(process.execPath, [next, 'start', '-H', '127.0.0.1', '-p', String(port)], {
    cwd,
    env,
    stdio: ['ignore', output, output],
  });
  const stop = () => child.kill('SIGKILL');
  process.once('exit', stop);
  await expect(() => fetch(urlOf(port), { method: 'HEAD' })).toPass({ timeout: BUILD_TIMEOUT_MS });
  return { url: urlOf(port), port, log, stop };
}
