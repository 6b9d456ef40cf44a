// @errs/client in a production build of Next, which hides much that development mode shows.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { logEntries, open } from './support/checks.js';

test.use({ baseURL: process.env.E2E_FIXTURE_URL });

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
    expect(logEntries(masked.requestId, process.env.E2E_FIXTURE_LOG)).toMatchObject([
      { error: { message: 'loading: Error PRIVATE' } },
    ]);
    expect(readFileSync(process.env.E2E_FIXTURE_LOG, 'utf8')).not.toContain('SECRET');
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
