// The generated clients themselves are run in apps/samples.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { createOpenApiFetch, isRetryable, toApiError } from '../src/index.js';

let handle, url;
const server = createServer((request, response) => handle(response, request));
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${server.address().port}/`;
});
afterAll(() => server.close().closeAllConnections());

function answerWith(status, headers, body?) {
  handle = (response) => response.writeHead(status, headers).end(body);
}
const JSON_TYPE = { 'content-type': 'application/json' };
const readError = (body) => (body.ok === false ? { errorCode: body.code } : undefined);

it.each([
  ['problem details', 'application/problem+json', { status: 409, detail: 'Sold', errorCode: 'SOLD' }],
  ["Nest's own body", 'application/json', { statusCode: 409, message: 'Sold' }],
  ['an envelope that readError knows', 'application/json', { ok: false, code: 'SOLD' }],
])('passes %s through, with the headers', async (_, type, body) => {
  const headers = { 'content-type': type, 'content-encoding': 'gzip', 'x-request-id': 'r1' };
  answerWith(409, headers, gzipSync(JSON.stringify(body)));
  const response = await createOpenApiFetch({ readError })(url);
  expect([response.status, await response.json()]).toEqual([409, body]);
  expect(Object.fromEntries(response.headers)).toMatchObject({ 'content-type': type, 'x-request-id': 'r1' });
  expect(response.headers.has('content-encoding')).toBe(false);
});

it("keeps what a proxy's response says, and its status", async () => {
  answerWith(429, { ...JSON_TYPE, 'retry-after': '7' }, '{"message":"Slow down","quota":5}');
  const response = await createOpenApiFetch({ readError })(url);
  expect(response.status).toBe(429);
  expect(await response.json()).toMatchObject({
    errorCode: 'INVALID_RESPONSE',
    message: 'Slow down',
    retryAfter: 7,
    details: { quota: 5 },
  });
  answerWith(999, {});
  expect(await (await createOpenApiFetch()(url)).json()).toMatchObject({ statusCode: 999 });
});

it.each([
  [200, JSON_TYPE, '{"a":1}'],
  [200, JSON_TYPE, ''],
  [200, { 'content-type': 'text/html' }, 'A string, as Nest sends it'],
  [204, {}, ''],
  [304, {}, ''],
])('leaves a %i with %j and %j as it is', async (status, headers, body) => {
  answerWith(status, headers, body);
  const response = await createOpenApiFetch()(url);
  expect([response.status, await response.text()]).toEqual([status, body]);
});

it('lets a web page through only if it was asked for', async () => {
  answerWith(200, { 'content-type': 'text/html' }, '<html></html>');
  const send = createOpenApiFetch();
  expect((await send(new Request(url, { headers: { accept: 'text/html' } }))).status).toBe(200);
  expect((await send(url)).status).toBe(502);
});

it('does not wait for the end of an event stream', async () => {
  handle = (response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n');
  const reader = (await createOpenApiFetch()(url)).body.getReader();
  expect(new TextDecoder().decode((await reader.read()).value)).toBe('data: 1\n\n');
  await reader.cancel();
});

it("retries with a Request's body and headers, and reports the last failure once", async () => {
  const received = [];
  handle = async (response, request) => {
    received.push([
      request.headers.authorization,
      request.headers['content-type'],
      (await request.toArray()).join(''),
    ]);
    response.socket.resetAndDestroy();
  };
  const onError = vi.fn();
  const send = createOpenApiFetch({
    retry: { count: 1, delay: 1 },
    headers: { authorization: 'a' },
    onError,
  });
  const response = await send(new Request(url, { method: 'PUT', headers: JSON_TYPE, body: '{}' }));
  expect(received).toEqual(Array(2).fill(['a', 'application/json', '{}']));
  expect(onError).toHaveBeenCalledOnce();

  const error = toApiError(await response.json());
  expect([response.status, error.errorCode, isRetryable(error)]).toEqual([503, 'NETWORK_ERROR', true]);
});

it('answers a timeout, and rejects as fetch does for a cancelled call or a mistake', async () => {
  handle = () => undefined;
  const late = await createOpenApiFetch({ timeout: 20 })(url);
  expect([late.status, (await late.json()).errorCode]).toEqual([504, 'TIMEOUT']);

  const controller = new AbortController();
  handle = () => controller.abort();
  const call = createOpenApiFetch()(url, { signal: controller.signal });
  await expect(call).rejects.toMatchObject({ name: 'AbortError' });
  await expect(createOpenApiFetch()(url, { method: 'GET', body: 'x' })).rejects.toThrow(TypeError);
});
