// @errs/client in a production build of Next, which hides much that development mode shows.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { logEntries, open } from './support/checks.js';
import { BUILD_TIMEOUT_MS, startNextApp, startServer } from './support/next-app.js';

const FIXTURE = fileURLToPath(new URL('fixture', import.meta.url));

/** The fixture that the running tests use: its URL, and its log file. */
let app;
// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
test.use({ baseURL: ({}, use) => use(app?.url) });

const shown = async (page) => JSON.parse(await page.locator('output').textContent());

async function act(page, kind) {
  await open(page, '/action');
  await page.getByRole('textbox').fill(kind);
  await page.keyboard.press('Enter');
}

async function overHttp(request, path) {
  const response = await request.get(path);
  const body = await response.json();
  expect([response.status(), response.headers()['x-request-id'], body.path]).toEqual([
    body.statusCode,
    body.requestId,
    path.split('?')[0],
  ]);
  expect(response.headers()['content-disposition']).toBeUndefined();
  return body;
}

const WAYS = {
  async 'a Server Component'(page, kind) {
    expect(await (await page.goto(`/component/${kind}`)).text()).not.toContain('PRIVATE');
    return shown(page);
  },
  'a Server Action': (page, kind) => act(page, kind).then(() => shown(page)),
  'a route handler': (page, kind) => overHttp(page.request, `/route-handler?kind=${kind}`),
  'a Pages API route': (page, kind) => overHttp(page.request, `/api/route?kind=${kind}`),
};

function testFixture() {
  for (const [way, failWith] of Object.entries(WAYS)) {
    test(`${way} carries the code and details, and masks and logs a crash`, async ({ page }) => {
      const details = { left: 2, note: '"><script>é;@E1' };
      expect(await failWith(page, 'catalog')).toMatchObject({
        statusCode: 409,
        errorCode: 'OUT_OF_STOCK',
        message: 'Only 2 left',
        details,
      });

      const masked = await failWith(page, 'crash');
      expect(masked).toMatchObject({ statusCode: 500, message: 'Internal server error' });
      expect(logEntries(masked.requestId, app.log)).toMatchObject([
        { error: { message: 'loading: Error PRIVATE' } },
      ]);
      expect(readFileSync(app.log, 'utf8')).not.toContain('SECRET');
    });
  }

  test('a digest drops details that are too large, and keeps the code', async ({ page }) => {
    await page.goto('/component/huge');
    const error = await shown(page);
    expect([error.errorCode, error.details]).toEqual(['OUT_OF_STOCK', undefined]);
  });

  test('an error without our digest is generic', async ({ page }) => {
    await page.goto('/component/unwrapped');
    expect((await shown(page)).errorCode).toBe('UNEXPECTED_ERROR');
  });

  for (const where of ['boundary', 'bag', 'digest']) {
    test(`redirect() and notFound() pass through our ${where}`, async ({ page }) => {
      await page.goto(`/steer/redirect-${where}`, { waitUntil: 'commit' });
      await expect(page.getByRole('heading')).toHaveText('Home');
      await page.goto(`/steer/missing-${where}`);
      await expect(page.getByRole('heading', { name: '404' })).toBeVisible();
    });
  }

  test('redirect() passes through safeAction', async ({ page }) => {
    await act(page, 'redirect');
    await expect(page.getByRole('heading')).toHaveText('Home');
  });

  test("a route's error reaches matchError through an action, and so does being offline", async ({
    page,
  }) => {
    await open(page, '/typed-action');
    for (const [id, isOffline, text] of [
      ['1', false, 'Paid'],
      ['2', false, '2 are left'],
      ['1', true, 'NETWORK_ERROR'],
    ]) {
      await page.context().setOffline(isOffline);
      await page.getByRole('button', { name: id }).click();
      await expect(page.locator('output')).toHaveText(text);
    }
  });

  test('a route handler answers a broken body with 400', async ({ request }) => {
    const post = (data) => request.post('/route-handler', { data: Buffer.from(data) });
    expect(await (await post('[1]')).json()).toEqual([1]);
    for (const data of ['', '{']) expect((await post(data)).status()).toBe(400);
  });

  test('a dynamic safeFetch makes its page dynamic', async ({ page }) => {
    for (const data of [1, 2]) {
      await page.goto('/dynamic');
      expect(await shown(page)).toEqual({ ok: true, data });
    }
  });

  test('two identical calls in one render are one request, and a retry is another', async ({ page }) => {
    await page.goto('/memo');
    expect(await shown(page)).toEqual([1, 1, 2]);
  });

  test('a render has one request id, so its calls are still one request under any wrappers', async ({
    page,
  }) => {
    for (const count of [1, 2]) {
      await page.goto('/shared-id');
      expect(await shown(page)).toEqual([count, count, count]);
    }
  });

  test('a static route handler stays static', async ({ request }) => {
    expect((await request.get('/static-route')).headers()['x-nextjs-cache']).toMatch(/HIT|STALE/);
  });

  test('useActionForm sends the button that was pressed, and lets redirect() pass', async ({ page }) => {
    await open(page, '/form');
    await page.getByRole('button', { name: 'Fail' }).click();
    expect((await shown(page)).errorCode).toBe('OUT_OF_STOCK');
    await page.getByRole('button', { name: 'Leave' }).click();
    await expect(page.getByRole('heading')).toHaveText('Home');
  });
}

test.describe('Next 16', () => {
  test.beforeAll(() => {
    app = { url: process.env.E2E_FIXTURE_URL, log: process.env.E2E_FIXTURE_LOG };
  });
  testFixture();
});

test.describe('Next 15', () => {
  let counter;
  test.beforeAll(async () => {
    test.setTimeout(BUILD_TIMEOUT_MS);
    // It answers with how often a path was asked for. Under /flaky, the first answer is 503.
    const counts = {};
    counter = await startServer(({ url }, response) => {
      counts[url] = (counts[url] ?? 0) + 1;
      response.writeHead(url === '/flaky' && counts[url] === 1 ? 503 : 200).end(String(counts[url]));
    });
    const paths = readdirSync(FIXTURE, { recursive: true }).filter((path) =>
      /^(?!\.next).*\.jsx?$/.test(path),
    );
    const files = Object.fromEntries(paths.map((path) => [path, readFileSync(join(FIXTURE, path))]));
    app = await startNextApp({ name: 'fixture', major: 15, files, env: { COUNTER_URL: counter.url } });
  });
  test.afterAll(() => {
    app?.stop?.();
    counter.stop();
  });
  testFixture();
});
