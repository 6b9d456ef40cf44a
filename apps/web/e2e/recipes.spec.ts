// Makes an app of the blocks in docs/next.md and docs/forms.md, as they are printed, and runs it in production.
import { readFileSync } from 'node:fs';
import { isRetryable, safeFetch, toResult } from '@errs/client';
import { CommonErrors, toErrorResponse } from '@errs/core';
import { expect, test } from '@playwright/test';
import { alertIn, logEntries, open } from './support/checks.js';
import { BUILD_TIMEOUT_MS, startNextApp, startServer } from './support/next-app.js';

const CACHE_OPTIONS = { 15: 'experimental: { useCache: true }', 16: 'cacheComponents: true' };

/** What a new app has already, and the pages that the docs describe in words. */
const SCAFFOLD = {
  'app/layout.jsx': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>;',
  // Not above the form, which would then need JavaScript to be shown.
  ...Object.fromEntries(
    ['me', 'orders', 'products', 'cached'].map((page) => [
      `app/${page}/loading.jsx`,
      'export default () => null;',
    ]),
  ),
  'app/cached/[id]/page.jsx': `
    import { withErrorDigest } from '@errs/client/next';
    import { publicApi } from '../../api';
    async function load(id) {
      'use cache';
      return publicApi('/products/' + id);
    }
    export default withErrorDigest(async ({ params }) => (await load((await params).id)).name);`,
  'app/cached/crash/[kind]/page.jsx': `
    import { withErrorDigest } from '@errs/client/next';
    const crash = (kind) => { throw new Error('postgres://app:' + kind + 'Password@db/shop'); };
    async function load(kind) {
      'use cache';
      return (kind === 'wrapped' ? withErrorDigest(crash) : crash)(kind);
    }
    export default withErrorDigest(async ({ params }) => load((await params).kind));`,
  'app/account/page.jsx': "export { default } from '../subscribe/page';",
  'app/lazy/page.jsx': `
    'use client';
    import { ErrorBoundary } from '@errs/client/react';
    import { lazy, Suspense, useState } from 'react';
    const Chart = lazy(() => import('./chart'));
    export default function Page() {
      const [isOpen, setOpen] = useState(false);
      const button = <button onClick={() => setOpen(true)}>Open</button>;
      return <main><ErrorBoundary><Suspense>{isOpen ? <Chart /> : button}</Suspense></ErrorBoundary></main>;
    }`,
  'app/lazy/chart.jsx': 'export default () => <h1>First build</h1>;',
  'app/prerendered/page.jsx': `
    import { withErrorDigest } from '@errs/client/next';
    export default withErrorDigest(async () => <h1>Static</h1>);`,
};

function filesFor(major) {
  const files = { ...SCAFFOLD };
  for (const page of ['next', 'forms']) {
    const text = readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), 'utf8');
    for (const [, path, code] of text.matchAll(
      /^```tsx?\n\/\/ ((?:app\/|next\.config|proxy)\S+)\n(.*?)^```$/gms,
    )) {
      // Next 15 calls its proxy middleware.
      files[major === 15 && path === 'proxy.ts' ? 'middleware.ts' : path] = code;
    }
  }
  // apps/samples checks the types.
  const options = `${CACHE_OPTIONS[major]}, typescript: { ignoreBuildErrors: true },`;
  files['next.config.ts'] = files['next.config.ts'].replace('export default {', `$& ${options}`);
  // The docs give /api to a rewrite or to a route handler. This app has both.
  files['next.config.ts'] = files['next.config.ts'].replace('/api/', '/rewritten/');
  return files;
}

let app, api;
let isDown = false;
const sentIds = [];
// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
test.use({ baseURL: ({}, use) => use(app?.url) });

function answer({ url, headers }) {
  if (isDown) return CommonErrors.ServiceUnavailable();
  if (url === '/products/taken') return CommonErrors.Conflict();
  if (url.startsWith('/products/')) return { name: 'Lamp', isHidden: url.endsWith('hidden') };
  if (headers.cookie !== 'session=ada') return CommonErrors.Unauthorized();
  return url === '/me' ? { name: 'Ada' } : [1, 2];
}

function serveApi(request, response) {
  if (request.url === '/reset') return request.socket.destroy();
  if (request.url.startsWith('/echo'))
    return request.pipe(
      response.writeHead(201, { 'x-seen': `${request.method} ${request.url}`, 'set-cookie': 'a=1; Path=/' }),
    );
  const requestId = request.headers['x-request-id'];
  sentIds.push(requestId);
  const result = answer(request);
  const body = result instanceof Error ? toErrorResponse(result, { requestId }) : result;
  response
    .writeHead(body.statusCode ?? 200, { 'content-type': 'application/json' })
    .end(JSON.stringify(body));
}

const signIn = (page) => page.context().addCookies([{ name: 'session', value: 'ada', url: app.url }]);

async function subscribe(page, email) {
  await page.getByLabel('Email').fill(email);
  await page.getByRole('button').click();
}

for (const major of [16, 15]) {
  test.describe(`the recipes on Next ${major}`, () => {
    test.beforeAll(async () => {
      test.setTimeout(BUILD_TIMEOUT_MS);
      api = await startServer(serveApi);
      app = await startNextApp({ name: 'recipes', major, files: filesFor(major), env: { API_URL: api.url } });
    });
    test.afterAll(() => {
      app?.stop();
      api.stop();
    });
    test.beforeEach(() => {
      isDown = false;
    });

    test('a page passes cookies on, and error.tsx shows a failure and tries again', async ({ page }) => {
      await page.goto('/me');
      await expect(page.getByRole('button')).toHaveText(
        'Authentication is required (UNAUTHORIZED). Try again',
      );
      await signIn(page);
      await page.getByRole('button').click();
      await expect(page.getByRole('heading')).toHaveText('Ada');
    });

    test('the browser reaches the API through the rewrite', async ({ page }) => {
      await signIn(page);
      await page.goto('/prerendered');
      expect(await page.evaluate(async () => (await fetch('/rewritten/me')).json())).toEqual({ name: 'Ada' });
    });

    test('the route handler passes a call on, and makes a dead API an outage', async ({ page }) => {
      expect((await page.request.post('/api/me', { data: {} })).status()).toBe(401);
      await signIn(page);
      await page.goto('/prerendered');
      const seen = await page.evaluate(async () => {
        const me = await (await fetch('/api/me')).json();
        const echo = await fetch('/api/echo?a=1', { method: 'PATCH', body: 'é' });
        return [me, echo.status, echo.headers.get('x-seen'), await echo.text(), document.cookie];
      });
      expect(seen).toEqual([{ name: 'Ada' }, 201, 'PATCH /echo?a=1', 'é', 'session=ada; a=1']);

      const errorAt = async (path) => (await toResult(safeFetch(app.url + path))).error;
      const outage = await errorAt('/api/reset');
      expect([outage.errorCode, isRetryable(outage)]).toEqual(['BAD_GATEWAY', true]);
      // This is the limit of a rewrite that the docs describe.
      expect((await errorAt('/rewritten/reset')).errorCode).toBe('INTERNAL_ERROR');
    });

    test("the proxy's refusal reaches a form with its message, and any other caller as JSON", async ({
      page,
    }) => {
      await open(page, '/account');
      await subscribe(page, 'ada@example.com');
      await expect(page.getByRole('status')).toHaveText('Authentication is required');
      expect(await (await page.request.post('/account')).json()).toMatchObject({ errorCode: 'UNAUTHORIZED' });
      await signIn(page);
      await subscribe(page, 'ada@example.com');
      await expect(page.getByRole('status')).toHaveText('Subscribed ada@example.com');
    });

    test("Next prints a crash inside 'use cache' raw, unless the function is wrapped", async ({ page }) => {
      for (const kind of ['wrapped', 'bare']) {
        await page.goto(`/cached/crash/${kind}`);
        await expect(page.getByRole('button')).toContainText('Try again');
      }
      const log = readFileSync(app.log, 'utf8');
      expect([log.includes('wrappedPassword'), log.includes('barePassword')]).toEqual([false, true]);
    });

    test("one id goes to the API, and comes back to Next's log", async ({ page, request }) => {
      isDown = true;
      await page.goto('/me');
      await expect(page.getByRole('button')).toContainText('SERVICE_UNAVAILABLE');
      expect(sentIds.at(-1)).toMatch(/^[\da-f-]{36}$/);
      expect(logEntries(sentIds.at(-1), app.log)).toMatchObject([{ statusCode: 503 }]);

      const response = await request.get('/profile', { headers: { 'x-request-id': 'r1' } });
      expect([response.status(), (await response.json()).requestId, sentIds.at(-1)]).toEqual([
        503,
        'r1',
        'r1',
      ]);
      expect(logEntries('r1', app.log)).toHaveLength(1);
    });

    // The experimental 'use cache' of Next 15 drops every digest.
    for (const [path, on16, on15] of [
      ['/products/1', 'Lamp', 'Lamp'],
      ['/products/hidden', 'Product not found (RESOURCE_NOT_FOUND)', '(UNEXPECTED_ERROR)'],
      ['/products/taken', '(CONFLICT)', '(UNEXPECTED_ERROR)'],
      ['/cached/taken', '(CONFLICT)', '(INTERNAL_ERROR)'],
    ]) {
      const text = major === 16 ? on16 : on15;
      test(`${path} shows "${text}" from a 'use cache' function`, async ({ page }) => {
        await page.goto(path);
        await expect(page.getByText(text)).toBeVisible();
      });
    }

    test('a boundary in a Server Component takes its code, and leaves the others', async ({ page }) => {
      await page.goto('/orders');
      await expect(page.getByRole('link')).toHaveText('Sign in');
      isDown = true;
      await page.goto('/orders');
      await expect(page.getByRole('button')).toContainText('SERVICE_UNAVAILABLE');
    });

    test('a form keeps its input when it is invalid, offline or too large, until it succeeds', async ({
      page,
    }) => {
      const [input, status] = [page.getByLabel('Email'), page.getByRole('status')];
      await open(page, '/subscribe');
      await subscribe(page, 'ada');
      await expect(status).toHaveText('Invalid email address');
      await expect(input).toHaveValue('ada');

      await page.context().setOffline(true);
      await subscribe(page, 'ada@example.com');
      await expect(status).toHaveText('Network error');
      await expect(input).toHaveValue('ada@example.com');
      await page.context().setOffline(false);

      await input.evaluate((element) => {
        element.insertAdjacentHTML(
          'afterend',
          `<input type="hidden" id="large" name="a" value="${'x'.repeat(1.5e6)}">`,
        );
      });
      await page.getByRole('button').click();
      await expect(status).toHaveText('Something went wrong');
      await expect(input).toHaveValue('ada@example.com');

      await page.locator('#large').evaluate((element) => element.remove());
      await page.getByRole('button').click();
      await expect(status).toHaveText('Subscribed ada@example.com');
      await expect(input).toHaveValue('');
    });

    test('a form works without JavaScript', async ({ browser }) => {
      const page = await browser.newPage({ javaScriptEnabled: false });
      await page.goto(`${app.url}/subscribe`);
      await subscribe(page, 'ada');
      await expect(page.getByRole('status')).toHaveText('Invalid email address');
      await page.close();
    });

    // The next test needs a second build, which is slow, so only the newest major has it. It replaces the app.
    if (major !== 16) return;
    test('tabs from before a deployment say so, and work after a reload', async ({ page, context }) => {
      test.setTimeout(BUILD_TIMEOUT_MS);
      const formTab = await context.newPage();
      await open(page, '/lazy');
      await open(formTab, '/subscribe');

      app.stop();
      const files = {
        ...filesFor(major),
        'app/lazy/chart.jsx': 'export default () => <h1>Second build</h1>;',
      };
      app = await startNextApp({ name: 'recipes', major, files, env: { API_URL: api.url }, port: app.port });

      await subscribe(formTab, 'ada@example.com');
      await expect(formTab.getByRole('status')).toHaveText('This page is out of date');

      await page.getByRole('button', { name: 'Open' }).click();
      await expect(alertIn(page)).toContainText('This page is out of date');
      await page.getByRole('button', { name: 'Reload' }).click();
      await expect(alertIn(page)).toBeHidden();
      await page.locator('next-route-announcer').waitFor({ state: 'attached' });
      await page.getByRole('button', { name: 'Open' }).click();
      await expect(page.getByRole('heading')).toHaveText('Second build');
    });
  });
}
