import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { CommonErrors } from '@errs/core';
import { createErrorHandler } from '@errs/core/server';
import { chromium } from '@playwright/test';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { findChrome } from '../../web/e2e/support/find-chrome.js';
import { expectNoSecretIn, PASSWORD } from './support/app.js';
import { recipes } from './support/recipes.js';

const { POST } = createRequire(import.meta.url)('../dist/crashes-route.cjs');
const handleError = createErrorHandler({ log: false });
const MESSAGE = `Cannot load https://ann:${PASSWORD}@files.test/receipt`;

let script;
const ROUTES = {
  '/': (_request, response) =>
    response.setHeader('content-type', 'text/html').end('<body><script src="/page.js"></script>'),
  '/page.js': (_request, response) => response.end(script),
  '/missing': (request, response) => handleError(CommonErrors.NotFound(), { request }).sendTo(response),
  '/crash': (request, response) => handleError(new Error('Lost'), { request }).sendTo(response),
  '/proxy': (_request, response) =>
    response.writeHead(502, { 'content-type': 'text/html' }).end('<h1>Bad Gateway</h1>'),
  async '/api/crashes'(request, response) {
    const init = { method: 'POST', headers: request.headers, body: await buffer(request) };
    response.writeHead((await POST(new Request(`${url}/api/crashes`, init))).status).end();
  },
};
const server = createServer((request, response) =>
  (ROUTES[request.url] ?? ROUTES['/missing'])(request, response),
);

let url;
let browser;
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${server.address().port}`;
  const { outputFiles } = await build({
    entryPoints: ['test/fixture/page.tsx'],
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [recipes],
  });
  script = outputFiles[0].text;
  browser = await chromium.launch({ executablePath: findChrome(), args: ['--disable-quic'] });
}, 600_000);
afterAll(async () => {
  await browser?.close();
  server.close();
});

async function openPage() {
  const page = await browser.newPage();
  await page.goto(url);
  return page;
}

it("drops what the server has answered, and reports a proxy's failure and a render crash, redacted", async () => {
  const page = await openPage();
  await page.evaluate('startSentry()');
  for (const path of ['/missing', '/crash', '/proxy']) await page.evaluate(`callUnhandled('${path}')`);
  await page.evaluate(`crashUnderSentry('${MESSAGE}')`);
  await page.waitForFunction('events.length >= 2');

  const events = await page.evaluate('events');
  const [proxy, render] = events;
  expect(events).toHaveLength(2);
  expect(proxy.contexts.fields).toMatchObject({ statusCode: 502 });
  expect(proxy.breadcrumbs.filter(({ category }) => category === 'errs').map(({ data }) => data)).toEqual([
    { statusCode: 404, errorCode: 'RESOURCE_NOT_FOUND', requestId: expect.any(String) },
    { statusCode: 500, errorCode: 'INTERNAL_ERROR', requestId: expect.any(String) },
  ]);
  const [cause] = render.exception.values;
  expect(cause).toMatchObject({
    type: 'TypeError',
    value: 'Cannot load https://[REDACTED]@files.test/receipt',
  });
  expect(cause.stacktrace.frames.at(-1)).toMatchObject({ function: 'Receipt', filename: `${url}/page.js` });
  expectNoSecretIn(events);
});

it("brings a render crash to the server's log with the recipe, redacted and limited in size", async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const page = await openPage();
  await page.evaluate(`crashUnderRecipe('${MESSAGE}')`);
  await expect.poll(() => printed.mock.calls.length).toBe(1);
  await page.evaluate(`crashUnderRecipe('long '.repeat(100_000))`);
  await expect.poll(() => printed.mock.calls.length).toBe(2);

  const [[short], [long]] = printed.mock.calls;
  expect(JSON.parse(short)).toMatchObject({
    msg: 'BROWSER render 500 INTERNAL_ERROR',
    error: {
      name: 'TypeError',
      message: 'Cannot load https://[REDACTED]@files.test/receipt',
      stack: expect.stringMatching(/\n +at Receipt /),
    },
  });
  expectNoSecretIn(short);
  expect(long.length).toBeLessThan(8000);
});

it.each([
  ['too large', JSON.stringify({ name: 'Error', message: 'x'.repeat(20_000), stack: '' }), 413],
  ['no JSON', '{', 400],
  ['of another shape', '{"message":7}', 400],
])('refuses a report that is %s, and logs nothing', async (_name, body, status) => {
  const printed = vi.spyOn(console, 'error');
  expect((await fetch(`${url}/api/crashes`, { method: 'POST', body })).status).toBe(status);
  expect(printed).not.toHaveBeenCalled();
});
