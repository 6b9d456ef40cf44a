import { expect, test } from '@playwright/test';
import { alertIn, expectAccessible, open } from './support/checks.js';

const pane = (page, name) => page.getByRole('region', { name });
const NOT_LOGGED = 'Nothing.';
const AFTER_THE_REPLY = 'After the reply';

/** The button, then what the user sees, what crosses the wire and what is logged. */
const FAILURES = [
  ['Validation', 'Enter your name', '"field": "email"', 'VALIDATION_ERROR'],
  ['Duplicate', 'This email is already registered', 'EMAIL_TAKEN', 'users_email_key'],
  ['Not found', 'There is no product called teapot', '"productId": "teapot"', 'PRODUCT_NOT_FOUND'],
  ['Business rule', 'Only 2 left in stock', '"left": 2', 'order.cardToken: "[REDACTED]"'],
  ['Signed out', 'Sign in to place an order', 'www-authenticate: Bearer', 'SIGNED_OUT'],
  ['Not allowed', 'may not place orders', 'ACCOUNT_SUSPENDED', 'userId: 3'],
  ['Rate limit', 'You can try again', 'retry-after:', 'TOO_MANY_REQUESTS'],
  ['Card declined', 'insufficient funds', 'PAYMENT_DECLINED', 'riskScore'],
  ['Upstream down', 'We could not take your payment', '"statusCode": 502', 'ECONNRESET'],
  ['Timeout', 'GATEWAY_TIMEOUT', '"statusCode": 504', 'timeout of 1500ms exceeded'],
  ['Our key rejected', 'BAD_GATEWAY', '"statusCode": 502', 'apiKey: "[REDACTED]"'],
  [
    'Bare socket error',
    'Internal server error',
    'INTERNAL_ERROR',
    'printing the label: Error read ECONNRESET',
  ],
  ['Server crash', 'Internal server error', 'INTERNAL_ERROR', 'sftp://[REDACTED]@files.example.com'],
  [AFTER_THE_REPLY],
  ['Render crash', 'UNEXPECTED_ERROR', 'Dotted notebook', NOT_LOGGED],
  ['Offline', 'NETWORK_ERROR', 'No reply came.', NOT_LOGGED],
  ['A proxy’s HTML', 'Bad Gateway', '<h1>502 Bad Gateway</h1>', NOT_LOGGED],
];

test('has a test for each of its failures', async ({ page }) => {
  await page.goto('/');
  await expect(page.getByRole('group').getByRole('button')).toHaveText(FAILURES.map(([title]) => title));
});

for (const [title, seen, sent, logged] of FAILURES.filter(([title]) => title !== AFTER_THE_REPLY)) {
  test(title, async ({ page }) => {
    await open(page, '/');
    await page.getByRole('button', { name: title }).press('Enter');
    const [user, wire, log] = ['user sees', 'the wire', 'server logged'].map((name) => pane(page, name));
    await expect(user).toContainText(seen);
    await expect(user.getByRole('alert').first()).toBeVisible();
    await expect(wire).toContainText(sent);
    await expect(log).toContainText(logged);
    await expect(wire).not.toContainText(/ECONNRESET|TypeError|riskScore|users_email_key|not-an-email/);
    await expect(log).not.toContainText(/s3cr3t|sk_[\da-f]{8}|tok_|session-|buyer@/);
    if (logged === NOT_LOGGED) return;

    const requestId = await user.getByTestId('request-id').textContent();
    for (const other of [wire, log]) await expect(other.locator('mark.joined').first()).toHaveText(requestId);
  });
}

test(AFTER_THE_REPLY, async ({ page }) => {
  await open(page, '/');
  const reply = page.waitForResponse((response) => response.request().method() === 'POST');
  await page.getByRole('button', { name: AFTER_THE_REPLY }).press('Enter');
  const [user, wire, log] = ['user sees', 'the wire', 'server logged'].map((name) => pane(page, name));
  await expect(user).toContainText(/Order \d+ is placed/);
  await expect(user.getByRole('alert')).toHaveCount(0);
  await expect(wire).toContainText('201');
  await expect(log).toContainText('EVENT ReceiptsListener.send 502');
  await expect(log).toContainText('receipt.cardToken: "[REDACTED]"');
  await expect(log).not.toContainText(/sk_[\da-f]{8}|tok_/);

  const requestId = (await reply).headers()['x-request-id'];
  for (const other of [wire, log]) await expect(other.locator('mark.joined').first()).toHaveText(requestId);
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
  ['dark', 360],
]) {
  test(`every page is accessible and fits, ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const [path, button] of [
      ['/', 'Server crash'],
      ['/', 'Validation'],
      ['/sign-up', 'Create account'],
      ['/products', 'while its price changes'],
      ['/catalog'],
      ['/checkout'],
      ['/stock'],
      ['/products'],
      ['/products/kettle'],
      ['/products/teapot'],
    ]) {
      await open(page, path);
      if (button) {
        await page.getByRole('button', { name: button }).click();
        await alertIn(page).first().waitFor();
      }
      await expectAccessible(page);
    }
  });
}

test('can be used from the keyboard alone', async ({ page }) => {
  await open(page, '/');
  for (const key of ['Tab', 'Enter', 'Tab', 'Tab', 'Space']) await page.keyboard.press(key);
  await expect(page.getByRole('button', { name: 'Duplicate', pressed: true })).toBeFocused();
  await expect(alertIn(page)).toHaveText('This email is already registered');
});
