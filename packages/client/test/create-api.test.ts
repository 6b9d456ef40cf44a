// The routes are a file as @errs/cli 0.2.0 wrote it, which has to keep working.
import { CommonErrors, defineErrors, matchError, toErrorResponse } from '@errs/core';
import { MutationObserver, QueryClient } from '@tanstack/react-query';
import fc from 'fast-check';
import { redirect } from 'next/navigation.js';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { callAction, createApi, isApiError, toMutation, toQuery, toResult } from '../src/index.js';
import { safeAction } from '../src/next/index.js';
import { routeErrors } from './support/route-errors-0.2.0.js';
import { drop, failureOf, hang, reply, serverForFile } from './support/server.js';

const server = serverForFile();
const { OutOfStock, SignedOut } = routeErrors['POST /orders/:id/pay'];
const failWith = (error) => reply(error.statusCode, toErrorResponse(error, { requestId: 'r1' }));
const apiFor = (handler, options?) => createApi(routeErrors, { baseUrl: server.serve(handler), ...options });
const pay = (api) => api('POST /orders/:id/pay').result({ params: { id: 7 } });
const describeError = (error) =>
  matchError(
    error,
    { OutOfStock: (e) => `Only ${e.details.left} left`, SignedOut: () => 'Sign in' },
    (other) => `other: ${other.errorCode}`,
  );

describe('a call', () => {
  it("takes its method and URL from the route, and the rest from safeFetch's options", async () => {
    const api = apiFor(reply(201, { total: 3 }), { method: 'PUT', headers: { a: '1' }, query: { v: 2 } });
    const result = await api('POST /orders/:id/pay').result({ params: { id: 7 }, json: { card: 'x' } });
    expect(result).toStrictEqual({ ok: true, data: { total: 3 } });
    expect(server.requests).toMatchObject([
      { method: 'POST', url: '/orders/7/pay?v=2', headers: { a: '1' }, body: '{"card":"x"}' },
    ]);
  });

  it('passes none of its own options to fetch', async () => {
    const fetch = vi.fn(async () => Response.json(1));
    await pay(createApi(routeErrors, { fetch, handled: ['SignedOut'] }));
    expect(Object.keys(fetch.mock.calls[0][1])).toEqual(['method', 'headers']);
  });

  it('resolves the body or rejects, with .fetch()', async () => {
    expect(await apiFor(reply(200, [1]))('GET /orders').fetch()).toEqual([1]);
    const call = apiFor(failWith(SignedOut()))('GET /orders/:id').fetch({ params: { id: 1 } });
    await expect(call).rejects.toThrow(SignedOut);
  });

  it('checks a schema', async () => {
    const { error } = await apiFor(reply(200, [1]))('GET /orders').result({ schema: z.string() });
    expect(error.errorCode).toBe('INVALID_RESPONSE');
  });

  it("lets Next's control flow through", async () => {
    const api = apiFor(reply(200), { headers: () => redirect('/sign-in') });
    await expect(pay(api)).rejects.toMatchObject({ digest: expect.stringContaining('NEXT_REDIRECT') });
  });
});

describe('a path', () => {
  async function send(route, options) {
    const onError = vi.fn();
    const api = createApi({ [route]: {} }, { baseUrl: server.serve(reply(200)), onError });
    const { error } = await api(route).result(options);
    return { error, onError, sent: server.requests.map(({ method, url }) => `${method} ${url}`) };
  }

  it.each([
    ['/a/:id', { id: 'a/b?c#d %2e é' }, '/a/a%2Fb%3Fc%23d%20%252e%20%C3%A9'],
    ['/a/:id', { id: 0 }, '/a/0'],
    ['/a/:id', { id: '...' }, '/a/...'],
    ['/:id/:idea', { id: ':idea', idea: '$&' }, '/%3Aidea/%24%26'],
    ['/:from-:to/:file.:ext', { from: 1, to: 2, file: 'a', ext: 'b' }, '/1-2/a.b'],
    ['/a/:id(\\d{3})/b', { id: 123 }, '/a/123/b'],
    ['/a/:id?', undefined, '/a'],
    ['/a/:id?', { id: 1 }, '/a/1'],
    ['/a{/:b{/:c}}', {}, '/a'],
    ['/a{/:b{/:c}}', { b: 1 }, '/a/1'],
    ['/a{/:b{/:c}}', { b: 1, c: 2 }, '/a/1/2'],
    ['/files/*path', { path: 'a b/c' }, '/files/a%20b/c'],
    ['/files/*path', { path: ['a/b', 'c'] }, '/files/a%2Fb/c'],
    ['/files/{*path}', undefined, '/files/'],
    ['/files/*', { '*': 'a/b' }, '/files/a/b'],
    ['/files/(.*)', { '*': 'a/b' }, '/files/a/b'],
    ['/jobs/:id\\:cancel', { id: 1 }, '/jobs/1:cancel'],
    ['/jobs::purge', undefined, '/jobs:purge'],
  ])('%s with %j is %s', async (path, params, url) => {
    expect((await send(`GET ${path}`, { params })).sent).toEqual([`GET ${url}`]);
  });

  it('leaves the method of a route for all methods to the call', async () => {
    expect((await send('ALL /a', { method: 'PATCH' })).sent).toEqual(['PATCH /a']);
    expect((await send('ALL /a', undefined)).sent).toEqual(['GET /a']);
  });

  it.each([
    ...['', '.', '..', undefined, null, NaN, true, {}, ['a']].map((id) => ['/a/:id/b', id]),
    ...['', '../admin', 'a//b', '/other.test', [], ['a', '.']].map((id) => ['/*id', id]),
    ['/a/:id?', ''],
  ])('%s refuses %j, and sends nothing', async (path, id) => {
    const { error, onError, sent } = await send(`DELETE ${path}`, { params: { id } });
    expect([error.errorCode, sent]).toEqual(['UNEXPECTED_ERROR', []]);
    expect(error.cause.message).toContain('Cannot send the parameter "id"');
    expect(onError.mock.calls).toEqual([[error]]);
  });

  it('refuses an unknown route', async () => {
    const error = await failureOf(apiFor(reply(200))('GET /nothing').fetch());
    expect([error.cause.message, server.requests]).toEqual([
      'Cannot send to the unknown route GET /nothing',
      [],
    ]);
  });

  it('keeps any text in its own segment, or refuses it', async () => {
    const fetch = async (url) => Response.json(new URL(url).pathname.split('/').map(decodeURIComponent));
    const api = createApi(routeErrors, { baseUrl: 'http://127.0.0.1', fetch });
    const text = fc.string({ unit: fc.constantFrom(...'./\\%2eE?#:*{} \t\né') });
    await fc.assert(
      fc.asyncProperty(text, async (id) => {
        const { data } = await api('POST /orders/:id/pay').result({ params: { id } });
        expect(data).toEqual(['', '.', '..'].includes(id) ? undefined : ['', 'orders', id, 'pay']);
      }),
      { seed: 21, numRuns: 300 },
    );
  });
});

describe('matchError with no catalog', () => {
  it.each([
    ["the route's error", failWith(OutOfStock({ left: 2 })), 'Only 2 left'],
    ["another route's error", failWith(CommonErrors.NotFound()), 'other: RESOURCE_NOT_FOUND'],
    ['a body that names an entry itself', reply(400, { entryName: 'SignedOut' }), 'other: BAD_USER_INPUT'],
    ['an outage', reply(503), 'other: SERVICE_UNAVAILABLE'],
    ['a lost connection', drop, 'other: NETWORK_ERROR'],
  ])('takes %s', async (_, handler, expected) => {
    expect(describeError((await pay(apiFor(handler))).error)).toBe(expected);
  });

  it("does not take the client's timeout for the API's error with that code", async () => {
    const { error } = await apiFor(hang)('GET /report').result({ timeout: 1 });
    expect(matchError(error, { Timeout: () => 'listed' }, (other) => other.errorCode)).toBe('TIMEOUT');
  });

  it('gives a handled error to its handler if there is one, and else to the last argument', async () => {
    const onError = vi.fn();
    const { error } = await pay(apiFor(failWith(SignedOut()), { handled: ['SignedOut'], onError }));
    expect([describeError(error), matchError(error, {}, () => 'last')]).toEqual(['Sign in', 'last']);
    expect(onError).toHaveBeenCalledOnce();
  });

  it('adds nothing to the JSON of an error, and leaves the form with a catalog working', async () => {
    const { error } = await pay(apiFor(failWith(SignedOut())));
    expect(JSON.stringify(error)).not.toContain('entryName');
    expect(matchError(error, routeErrors['POST /orders/:id/pay'], { SignedOut: () => 1 }, () => 2)).toBe(1);
  });
});

describe('a safeAction', () => {
  /** What reaches the browser is a copy of the enumerable data. */
  function overTheWire(action, logged = []) {
    const wrapped = safeAction(action, { log: (line) => logged.push(line) });
    return async (...args) => structuredClone(await wrapped(...args));
  }
  const payAction = (handler, options = { forwardErrors: true }) =>
    overTheWire(() => pay(apiFor(handler, options)));

  it("returns a route's result as its own", async () => {
    expect(await payAction(reply(200, { total: 3 }))()).toEqual({ ok: true, data: { total: 3 } });
    const { ok, error } = await payAction(failWith(OutOfStock({ left: 2 })))();
    expect([ok, error.requestId, describeError(error)]).toEqual([false, 'r1', 'Only 2 left']);
  });

  it('masks the error of a client without forwardErrors', async () => {
    const { error } = await payAction(failWith(OutOfStock({ left: 2 })), {})();
    expect([describeError(error), error.details]).toEqual(['other: BAD_GATEWAY', undefined]);
  });

  it("does not match another route's thrown error by its name", async () => {
    const others = defineErrors({ OutOfStock: { code: 'NO_SEATS', status: 409, message: 'No seats' } });
    const baseUrl = server.serve(failWith(others.OutOfStock()));
    const api = createApi({ 'GET /seats': others }, { baseUrl, forwardErrors: true });
    const { error } = await overTheWire(() => api('GET /seats').fetch())();
    expect(describeError(error)).toBe('other: NO_SEATS');
  });

  it('fails when it returns the failure of toResult or of another action, and logs a crash once', async () => {
    const logged = [];
    const crashing = overTheWire(() => Promise.reject(new Error('PRIVATE')), logged);
    expect(await overTheWire(crashing, logged)()).toMatchObject({ ok: false, error: { statusCode: 500 } });
    expect(logged).toHaveLength(1);
    const failed = await overTheWire(() => toResult(apiFor(reply(503))('GET /orders').fetch()))();
    expect(failed).toMatchObject({ ok: false, error: { statusCode: 502 } });
  });

  it.each([
    { ok: true, data: 1 },
    { ok: false, error: 'taken' },
    { ok: false, error: toErrorResponse(SignedOut()), values: { name: 'Ada' } },
  ])("leaves the app's own %j as data, as toResult does", async (data) => {
    expect(await overTheWire(() => data)()).toEqual({ ok: true, data });
    expect(await toResult(Promise.resolve(data))).toEqual({ ok: true, data });
  });

  it('is a failure to toResult and callAction when it has failed', async () => {
    const action = payAction(failWith(SignedOut()));
    expect(await toResult(action())).toMatchObject({ ok: false, error: expect.any(SignedOut) });
    const { error } = await callAction(action);
    expect([isApiError(error), describeError(error)]).toEqual([true, 'Sign in']);
  });

  it('is a failure to callAction when it cannot be reached', async () => {
    const { error } = await callAction(() => fetch(server.serve(drop)));
    expect(describeError(error)).toBe('other: NETWORK_ERROR');
    await expect(callAction(() => redirect('/'))).rejects.toHaveProperty('digest');
  });

  it('fails a mutation, and is given the variables alone', async () => {
    const action = vi.fn(payAction(failWith(OutOfStock({ left: 1 }))));
    const mutation = new MutationObserver(new QueryClient(), toMutation(action));
    await failureOf(mutation.mutate('id'));
    const { status, error } = mutation.getCurrentResult();
    expect([status, describeError(error), action.mock.calls]).toEqual(['error', 'Only 1 left', [['id']]]);
  });
});

describe('toQuery', () => {
  function query(handler) {
    const api = apiFor(handler);
    const load = ({ signal }) => api('POST /orders/:id/pay').result({ params: { id: 1 }, signal });
    const client = new QueryClient();
    return { client, done: client.fetchQuery({ queryKey: ['a'], ...toQuery(load) }) };
  }

  it('gives the data, null for an empty response, or an error that knows its route', async () => {
    expect(await query(reply(200, [1])).done).toEqual([1]);
    expect(await query(reply(204)).done).toBeNull();
    expect(describeError(await failureOf(query(failWith(SignedOut())).done))).toBe('Sign in');
  });

  it('passes the signal on', async () => {
    const { client, done } = query(hang);
    const cancelled = failureOf(done);
    await expect.poll(() => server.requests).toHaveLength(1);
    await Promise.all([client.cancelQueries(), cancelled]);
    await expect.poll(() => server.requests[0].closed).toBe(true);
  });
});
