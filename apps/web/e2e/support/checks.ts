import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** The JSON entries of a server's log that have this request id. */
export function logEntries(requestId, file = process.env.E2E_API_LOG) {
  const lines = readFileSync(file, 'utf8').split('\n');
  return lines
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line))
    .filter((entry) => entry.requestId === requestId);
}

/** Opens a page, and waits until its scripts have taken over. */
export async function open(page, path) {
  const response = await page.goto(path);
  await page.locator('next-route-announcer').waitFor({ state: 'attached' });
  return response;
}

export async function expectAccessible(page) {
  expect(
    (await new AxeBuilder({ page }).analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
  ).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth),
  ).toBeLessThanOrEqual(0);
}

/** Next has an alert of its own, outside main. */
export const alertIn = (page) => page.getByRole('main').getByRole('alert');
