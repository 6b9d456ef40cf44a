import { readdirSync, readFileSync } from 'node:fs';
import { errorResponse, fulfillRoute, outageResponse } from '@errs/client/testing';
import { expect, test } from '@playwright/test';
import { routeErrors } from '../src/route-errors.js';
import { alertIn, logEntries, open } from './support/checks.js';

for (const javaScriptEnabled of [true, false]) {
  test.describe(`signing up ${javaScriptEnabled ? 'with' : 'without'} JavaScript`, () => {
    test.use({ javaScriptEnabled });

    async function signUp(page, name, email) {
      await (javaScriptEnabled ? open(page, '/sign-up') : page.goto('/sign-up'));
      await page.getByLabel('Name').fill(name);
      await page.getByLabel('Email').fill(email);
      await page.getByLabel('Email').press('Enter');
    }

    test('shows each error beside its input, and keeps what was typed', async ({ page }) => {
      await signUp(page, ' ', '"><b>nope');
      await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Enter your name');
      await expect(page.getByLabel('Email')).toHaveAccessibleDescription(
        'Enter an email like name@example.com',
      );
      await expect(page.getByLabel('Email')).toHaveValue('"><b>nope');
      if (javaScriptEnabled) await expect(page.getByLabel('Name')).toBeFocused();
    });

    test("twice shows the catalog's message, with a request id that is in the API's log", async ({
      page,
    }) => {
      const email = `twice-${javaScriptEnabled}@example.com`;
      await signUp(page, '<i>First</i>', email);
      await expect(page.getByRole('status')).toContainText('Welcome, <i>First</i>');

      await signUp(page, 'Second', email);
      await expect(page.getByLabel('Email')).toHaveAccessibleDescription('This email is already registered');
      await expect(page.getByLabel('Name')).toHaveValue('Second');
      const entries = logEntries(await page.getByTestId('request-id').textContent());
      expect(entries).toMatchObject([{ errorCode: 'EMAIL_TAKEN', error: { cause: { code: 'P2002' } } }]);
      expect(JSON.stringify(entries)).not.toContain(email);
    });
  });
}

test('a missing product is a 404 page', async ({ page }) => {
  expect((await page.goto('/products/teapot')).status()).toBe(404);
  await expect(page.getByRole('heading', { name: 'Not found' })).toBeVisible();
});

test("error.tsx shows the catalog's code, and its retry fetches again", async ({ page }) => {
  await open(page, '/products');
  await page.getByRole('button', { name: 'while its price changes' }).click();
  await expect(alertIn(page)).toContainText('The price of the Desk lamp is being updated');
  await expect(alertIn(page)).toContainText('PRICE_CHANGING');
  expect(logEntries(await page.getByTestId('request-id').textContent())).toHaveLength(1);

  await expect(page.getByRole('timer')).toHaveText('You can try again now.');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByRole('heading', { name: 'Desk lamp' })).toBeVisible();
});

test.describe('checkout', () => {
  test.beforeEach(({ page }) => open(page, '/checkout?product=lamp'));
  const placeOrder = (page) => page.getByRole('button', { name: 'Place order' }).click();
  const stockOf = async (id) =>
    (await (await fetch(`${process.env.E2E_API_URL}/products/${id}`)).json()).stock;

  for (const [label, choice, code, text] of [
    ['Account', 'Signed out', 'SIGNED_OUT', 'Sign in to place an order'],
    ['Account', 'Suspended buyer', 'ACCOUNT_SUSPENDED', 'Contact support'],
    ['Card', 'Is declined', 'PAYMENT_DECLINED', 'insufficient funds'],
    ['Card', 'Payment service is down', 'BAD_GATEWAY', 'not your fault'],
    ['Card', 'Payment service is slow', 'GATEWAY_TIMEOUT', 'not your fault'],
    ['Card', 'Payment service rejects our key', 'BAD_GATEWAY', 'not your fault'],
  ]) {
    test(`"${choice}" gives ${code}, and takes no stock`, async ({ page }) => {
      const stock = await stockOf('lamp');
      await page.getByLabel(label).selectOption({ label: choice });
      await placeOrder(page);
      await expect(alertIn(page)).toContainText(code);
      await expect(alertIn(page)).toContainText(text);
      expect(await stockOf('lamp')).toBe(stock);
    });
  }

  test('offers the number that is left, and takes an order that fits', async ({ page }) => {
    await page.getByLabel('Product').selectOption('kettle');
    await page.getByLabel('Quantity').fill('5');
    await placeOrder(page);
    await page.getByRole('button', { name: 'Change the quantity to 2' }).click();
    await expect(page.getByLabel('Quantity')).toHaveValue('2');
    await page.getByLabel('Product').selectOption('lamp');
    await placeOrder(page);
    await expect(page.getByRole('status')).toContainText('charged $98.00');
  });

  test('shows a bad quantity beside its input', async ({ page }) => {
    await page.getByLabel('Quantity').fill('0');
    await placeOrder(page);
    await expect(page.getByLabel('Quantity')).toHaveAccessibleDescription('Order at least one');
  });

  test('says so when the browser is offline', async ({ page, context }) => {
    await context.setOffline(true);
    await placeOrder(page);
    await expect(alertIn(page)).toContainText('NETWORK_ERROR');
  });

  test('shows the responses of @errs/client/testing as it does the real ones', async ({ page }) => {
    const { OutOfStock } = routeErrors['POST /orders'];
    for (const [response, text] of [
      [
        errorResponse(OutOfStock({ productId: 'lamp', left: 7 })),
        'Only 7 left in stockChange the quantity to 7',
      ],
      [outageResponse(503), 'SERVICE_UNAVAILABLE'],
      [outageResponse('offline'), 'NETWORK_ERROR'],
    ]) {
      await page.route('**/orders', (route) => fulfillRoute(route, response));
      await placeOrder(page);
      await expect(alertIn(page)).toContainText(text);
    }
  });

  test('counts down when it is rate limited', async ({ page }) => {
    await page.getByLabel('Card').selectOption({ label: 'Payment service is down' });
    await expect(async () => {
      await placeOrder(page);
      await alertIn(page).waitFor();
      expect(await alertIn(page).textContent()).toContain('TOO_MANY_REQUESTS');
    }).toPass({ intervals: [0] });
    await expect(page.getByRole('timer')).toHaveText(/try again in \d s/);
    await expect(page.getByRole('timer')).toHaveText('You can try again now.');
  });
});

test('the stock page gets the same errors through axios', async ({ page, context }) => {
  const check = () => page.getByRole('button', { name: 'Check stock' }).click();
  await open(page, '/stock');
  await check();
  await expect(page.getByRole('status')).toContainText('2 in stock');
  await page.getByLabel('Product').fill('teapot');
  await check();
  await expect(alertIn(page)).toContainText('There is no product called teapotCheck the spelling.');
  await context.setOffline(true);
  await check();
  await expect(alertIn(page)).toContainText('NETWORK_ERROR');
});

test('the catalog page and Swagger UI list the errors', async ({ page }) => {
  await page.goto('/catalog');
  await expect(page.getByRole('listitem').filter({ hasText: 'OUT_OF_STOCK' })).toContainText(
    'Only 2 left in stock',
  );
  await expect(page.getByRole('listitem').filter({ hasText: 'PRODUCT_NOT_FOUND' })).toContainText(
    'Answered by POST /orders, GET /products/:id',
  );
  await page.getByRole('link', { name: 'documentation' }).click();
  await page
    .getByRole('button', { name: /post.*orders/i })
    .first()
    .click();
  await expect(page.getByText('The bank refused the charge.').first()).toBeVisible();
});

test("the browser's bundles hold no server code", () => {
  const folder = new URL('../.next/static/chunks/', import.meta.url);
  const scripts = readdirSync(folder)
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(new URL(name, folder), 'utf8'))
    .join();
  expect([scripts.includes('OUT_OF_STOCK'), /P2002|SQLITE_/.test(scripts)]).toEqual([true, false]);
});
