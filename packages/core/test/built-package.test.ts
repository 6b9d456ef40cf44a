import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import * as source from '../src/index.js';
import { answerTo } from './support/answers.js';

async function bundle(contents, platform) {
  const options = { bundle: true, minify: true, write: false, format: 'iife', globalName: 'errs', platform };
  return (await build({ ...options, stdin: { contents, resolveDir: import.meta.dirname } })).outputFiles[0]
    .text;
}

async function loadInBareRealm(prelude) {
  return runInNewContext(`${prelude}; ${await bundle("export * from '@errs/core'", 'neutral')}; errs`);
}

it.each([
  ['required', () => createRequire(import.meta.url)('@errs/core')],
  ['minified, without process or V8 extensions', () => loadInBareRealm('delete Error.captureStackTrace')],
  ['minified, with frozen built-ins', () => loadInBareRealm('Object.freeze(Error)')],
])('behaves alike, and with another copy, when %s', async (_, load) => {
  const other = await load();
  expect(other.AppError).not.toBe(source.AppError);
  for (const [inner, outer] of [
    [other, other],
    [other, source],
    [source, other],
  ]) {
    const error = outer.ExceptionBag.from(
      'a',
      inner.CommonErrors.NotFound({ resource: 'Cat' }).with({ id: 1, token: 't' }),
    );
    expect(error instanceof source.AppError && error instanceof other.ExceptionBag).toBe(true);
    expect(answerTo(error)).toMatchObject({
      statusCode: 404,
      message: 'Cat not found',
      details: { resource: 'Cat' },
    });
    expect(other.serializeError(error)).toMatchObject({
      name: 'AppError',
      stack: expect.stringMatching(/^AppError: a: Cat not found\n +at /),
      bag: { id: 1, token: '[REDACTED]' },
    });
  }
  expect(other.toAppError(Object.assign(new Error(), { clientVersion: '7', code: 'P2002' })).statusCode).toBe(
    409,
  );
});

it('keeps redaction and driver tables out of a browser bundle with a catalog', async () => {
  const entry = "export { defineErrors, matchError, CommonErrors } from '@errs/core'";
  expect(await bundle(entry, 'node')).toMatch(/REDACTED/);
  expect(await bundle(entry, 'browser')).not.toMatch(/REDACTED|P2002/);
});
