// Runs the blocks of docs/testing.md as they are printed. Playwright's has its like in apps/web/e2e/shop.spec.ts.
import { createApi } from '@errs/client';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { OrderErrors } from '../generated/README/errors.js';

const baseUrl = 'http://127.0.0.1:1';
const routeErrors = { 'POST /orders': OrderErrors, 'GET /orders': {} };
Object.assign(globalThis, { OrderErrors, routeErrors, app: { getUrl: async () => baseUrl } });

const { handlers } = await import('../generated/docs/testing/handlers.js');
const msw = setupServer(...handlers);
beforeAll(() => msw.listen({ onUnhandledRequest: 'error' }));
afterAll(() => msw.close());

// Each of these declares its own test.
await import('../generated/docs/testing/stock.test.js');
await import('../generated/docs/testing/order.test.js');
await import('../generated/docs/testing/orders.e2e.js');

it("MSW's handlers give an error and a lost connection", async () => {
  const api = createApi(routeErrors, { baseUrl });
  expect((await api('POST /orders').result()).error.details).toEqual({ left: 2 });
  expect((await api('GET /orders').result()).error.errorCode).toBe('NETWORK_ERROR');
});
