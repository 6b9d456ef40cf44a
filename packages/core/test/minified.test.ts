import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { expect, it, onTestFinished } from 'vitest';
import { closedPort } from './support/answers.js';

it("knows libraries' errors in a bundled and minified app", async () => {
  const folder = await mkdtemp(join(tmpdir(), 'errs-minified-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const outfile = join(folder, 'app.cjs');
  const entryPoints = [join(import.meta.dirname, 'minified/app.ts')];
  await build({ entryPoints, outfile, bundle: true, minify: true, platform: 'node', logLevel: 'error' });

  const { stdout } = await promisify(execFile)(process.execPath, [outfile, String(await closedPort())]);
  const results = JSON.parse(stdout);
  expect(results.multer.className).not.toBe('MulterError');
  expect(results).toMatchObject({
    multer: { status: 413 },
    ioredis: { status: 503 },
    jose: { status: 401 },
    jsonwebtoken: { status: 401 },
    mongoose: { status: 400 },
    bson: { status: 400 },
    rxjs: { status: 504 },
  });
});
