import { CommonErrors, defineErrors, validationError } from '@errs/core';
import { http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createApi, fieldErrorsOf } from '../src/index.js';
import { withErrorHandler } from '../src/next/index.js';
import { errorResponse, outageResponse } from '../src/testing/index.js';

const errors = defineErrors({
  OutOfStock: { code: 'OUT_OF_STOCK', status: 409, message: (d: { left: number }) => `Only ${d.left} left` },
});
const baseUrl = 'http://127.0.0.1:1';
const order = (fetch?) => createApi({ 'POST /orders': errors }, { baseUrl, fetch })('POST /orders').result();

const msw = setupServer();
beforeAll(() => msw.listen({ onUnhandledRequest: 'error' }));
afterAll(() => msw.close());

describe.each([
  ['a stub of fetch', async (response) => (await order(async () => response)).error],
  [
    'MSW',
    async (response) => {
      msw.use(http.post(`${baseUrl}/orders`, () => response));
      return (await order()).error;
    },
  ],
])('through %s', (_, errorFor) => {
  it('an error arrives with its code, details and message', async () => {
    expect(await errorFor(errorResponse(errors.OutOfStock({ left: 2 }).withRetryAfter(5)))).toMatchObject({
      statusCode: 409,
      entryName: 'OutOfStock',
      message: 'Only 2 left',
      details: { left: 2 },
      retryAfter: 5,
      requestId: expect.any(String),
    });
  });

  it('a message and field errors can be given', async () => {
    const fieldErrors = [{ field: 'email', message: 'Taken' }];
    const given = await errorFor(
      errorResponse(CommonErrors.ValidationFailed(), { message: 'No', fieldErrors }),
    );
    expect([given.message, fieldErrorsOf(given)]).toEqual(['No', { email: ['Taken'] }]);
    const made = await errorFor(errorResponse(validationError([{ path: ['email'], message: 'Taken' }])));
    expect(fieldErrorsOf(made)).toEqual({ email: ['Taken'] });
  });

  it.each([
    [undefined, 503, 'SERVICE_UNAVAILABLE'],
    [502, 502, 'BAD_GATEWAY'],
    [504, 504, 'GATEWAY_TIMEOUT'],
    ['offline', 0, 'NETWORK_ERROR'],
  ])('the outage %s is %i %s, with no request id', async (kind, ...expected) => {
    const { statusCode, errorCode, requestId } = await errorFor(outageResponse(kind));
    expect([statusCode, errorCode, requestId]).toEqual([...expected, undefined]);
  });
});

it.each(['json', 'problem'])(
  "the %s response is the server's, apart from its time and path",
  async (format) => {
    const error = errors.OutOfStock({ left: 2 }).withHeaders({ 'x-stock': 2 }).with({ warehouse: 'PRIVATE' });
    const handler = withErrorHandler(() => Promise.reject(error), { format, log() {} });
    const real = await handler(new Request(baseUrl, { headers: { 'x-request-id': 'r1' } }));
    const made = errorResponse(error, { requestId: 'r1', format });
    expect([made.status, [...made.headers]]).toEqual([real.status, [...real.headers]]);
    const { path, instance, ...body } = await real.json();
    expect(await made.json()).toEqual({ ...body, timestamp: expect.any(String) });
  },
);

it('refuses what would be another failure than the test meant', () => {
  for (const mistake of [errors.OutOfStock, undefined, new Error()])
    expect(() => errorResponse(mistake)).toThrow('takes the error that an entry makes');
  expect(() => outageResponse(200)).toThrow('takes 502');
});
