import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { bundle } from './support/bundle.js';

it.each([
  ['safeFetch', '@errs/client', 6000],
  ['ErrorBoundary', '@errs/client/react', 3000],
])('%s of %s is at most %i bytes, minified and gzipped', async (name, entry, limit) => {
  const { bytes } = await bundle(name, entry);
  console.info(`${name}: ${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(limit);
});

it('createApi adds at most 1,000 bytes to safeFetch', async () => {
  const alone = await bundle('safeFetch', '@errs/client');
  const together = await bundle('safeFetch, createApi', '@errs/client');
  console.info(`createApi: ${together.bytes - alone.bytes} bytes more`);
  expect(together.bytes - alone.bytes).toBeLessThanOrEqual(1000);
});

it.each([
  ['@errs/client', []],
  ['@errs/client/axios', []],
  ['@errs/client/react', ['react', 'react/jsx-runtime']],
])('%s imports only %j, and brings no server code', async (entry, expected) => {
  const { imports, text } = await bundle('*', entry);
  expect(imports).toEqual(expected);
  expect(text).not.toMatch(/REDACTED|P2002|process\./);
});

it('@errs/client/next imports nothing, so it runs on the edge too', async () => {
  expect((await bundle('*', '@errs/client/next')).imports).toEqual([]);
});

it.each(['esm', 'cjs'])('the React entry is a client module in %s', (format) => {
  expect(readFileSync(new URL(`../dist/${format}/react/index.js`, import.meta.url), 'utf8')).toMatch(
    /^("use strict";\n)?'use client'/,
  );
});
