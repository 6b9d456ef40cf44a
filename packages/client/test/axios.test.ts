import { inspect } from 'node:util';
import { serializeError, toErrorResponse } from '@errs/core';
import axios from 'axios';
import axiosRetry from 'axios-retry';
import { describe, expect, it, vi } from 'vitest';
import { attachErrorInterceptor } from '../src/axios/index.js';
import { isApiError } from '../src/index.js';
import { drop, failureOf, reply, serverForFile } from './support/server.js';

const server = serverForFile();
const ok = reply(200, { id: 1 });

const retry = (http) => axiosRetry(http, { retries: 2 });
const refresh = (http) =>
  http.interceptors.response.use(null, (error) => {
    if (!axios.isAxiosError(error) || error.response?.status !== 401 || error.config.refreshed) throw error;
    return http({ ...error.config, refreshed: true, headers: { authorization: 'new' } });
  });

describe.each(['before', 'after'])('attached %s', (order) => {
  it.each([
    ['axios-retry', retry, reply(503), 3],
    ['axios-retry on a network error', retry, drop, 3],
    ['a token refresh', refresh, reply(401), 2],
  ])('works with %s, and reports once a call', async (_, attachOther, failing, attempts) => {
    const [http, onError] = [axios.create(), vi.fn()];
    const steps = [() => attachErrorInterceptor(http, { onError }), () => attachOther(http)];
    for (const step of order === 'before' ? steps : steps.reverse()) step();

    expect((await http.get(server.serve(failing, ok))).data).toEqual({ id: 1 });
    expect(onError).not.toHaveBeenCalled();

    const error = await failureOf(http.get(server.serve(failing)));
    expect([isApiError(error), server.requests.length, onError.mock.calls]).toEqual([
      true,
      attempts,
      [[error]],
    ]);
  });

  it('neither retries nor reports a cancel', async () => {
    const [http, onError, controller] = [axios.create(), vi.fn(), new AbortController()];
    const steps = [() => attachErrorInterceptor(http, { onError }), () => retry(http)];
    for (const step of order === 'before' ? steps : steps.reverse()) step();
    const error = await failureOf(
      http.get(
        server.serve(() => controller.abort()),
        { signal: controller.signal },
      ),
    );
    expect([error.errorCode, axios.isCancel(error), server.requests.length, onError.mock.calls]).toEqual([
      'ABORTED',
      true,
      1,
      [],
    ]);
  });
});

it("keeps axios's fields reachable, and out of JSON and logs", async () => {
  const http = axios.create({ headers: { authorization: 'SECRET' } });
  attachErrorInterceptor(http, { forwardErrors: true });
  const error = await failureOf(http.get(server.serve(reply(404))));
  expect([error.isAxiosError, error.response.status, error.config.headers.authorization]).toEqual([
    true,
    404,
    'SECRET',
  ]);
  expect(JSON.stringify([error, { ...error }, serializeError(error)]) + inspect(error)).not.toContain(
    'SECRET',
  );
  expect(toErrorResponse(error).statusCode).toBe(404);
});

it("treats a body that cannot be serialized as the caller's mistake, and leaves text alone", async () => {
  const http = axios.create();
  attachErrorInterceptor(http);
  const url = server.serve(reply(200, '<html></html>'));
  expect((await failureOf(http.post(url, { big: 1n }))).errorCode).toBe('UNEXPECTED_ERROR');
  expect((await http.get(url, { responseType: 'text' })).data).toBe('<html></html>');
});

it("does not take the browser's own abort for a timeout", async () => {
  // As axios's XHR adapter reports it.
  const http = axios.create({
    adapter: (config) => Promise.reject(new axios.AxiosError('Request aborted', 'ECONNABORTED', config, {})),
  });
  attachErrorInterceptor(http);
  expect((await failureOf(http.get('/'))).errorCode).toBe('ABORTED');
});

it('detaches', async () => {
  const [http, onError] = [axios.create(), vi.fn()];
  attachErrorInterceptor(http, { onError })();
  expect(isApiError(await failureOf(http.get(server.serve(reply(404)))))).toBe(false);
  expect(onError).not.toHaveBeenCalled();
});
