// @vitest-environment happy-dom
// Runs the blocks of docs/typed-calls.md as they are printed.
import { CommonErrors, toErrorResponse } from '@errs/core';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { beforeEach, expect, it, vi } from 'vitest';
import { reply, serverForFile } from '../../../packages/client/test/support/server.js';
import { OrderErrors } from '../generated/README/errors.js';

const server = serverForFile();
const failWith = (error) => reply(error.statusCode, toErrorResponse(error));
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true, OrderErrors });

beforeEach(() => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.stubEnv('API_URL', `${server.url}/api`);
  window.happyDOM.setURL(server.url);
});

it.each([
  ['a call', () => import('../generated/docs/typed-calls/pay.js')],
  ['an action', () => import('../generated/docs/typed-calls/pay-with-action.js')],
])('%s gives each error to its handler', async (_, load) => {
  const { pay } = await load();
  const errors = [OrderErrors.OutOfStock({ left: 2 }), OrderErrors.SignedOut(), CommonErrors.Internal()];
  server.serve(reply(201, { total: 9 }), ...errors.map(failWith));
  for (const text of ['Paid 9', 'Only 2 left', 'Sign in first', 'Internal server error'])
    expect(await pay('7', 'visa')).toBe(text);
  expect(server.requests[0]).toMatchObject({ method: 'POST', url: '/api/orders/7/pay' });
});

it('a handled error is dealt with in one place', async () => {
  const assign = vi.spyOn(location, 'assign').mockImplementation(() => {});
  const { api } = await import('../generated/docs/typed-calls/signed-in-api.js');
  server.serve(failWith(CommonErrors.NotFound()), failWith(OrderErrors.SignedOut()));
  for (const id of [1, 2]) await api('GET /orders/:id').result({ params: { id } });
  expect(assign.mock.calls).toEqual([['/sign-in']]);
});

it("the hooks of TanStack Query show their routes' errors", async () => {
  const { OrderPage } = await import('../generated/docs/typed-calls/order-page.js');
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  const page = document.createElement('div');
  const root = createRoot(page);
  const show = (id) =>
    act(() =>
      root.render(
        <QueryClientProvider client={client}>
          <OrderPage id={id} />
        </QueryClientProvider>,
      ),
    );
  server.serve(
    reply(200, { total: 9 }),
    failWith(OrderErrors.OutOfStock({ left: 2 })),
    failWith(CommonErrors.NotFound()),
  );

  show('1');
  await expect.poll(() => page.textContent).toBe('Pay 9');
  act(() => page.querySelector('button').click());
  await expect.poll(() => page.textContent).toBe('Pay 9Only 2 left');
  show('2');
  await expect.poll(() => page.textContent).toBe('There is no such order');
  act(() => root.unmount());
});
