import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { CommonErrors, toErrorResponse } from '@errs/core';
import { configureStore } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { createTRPCUntypedClient, httpBatchLink, httpLink } from '@trpc/client';
import { initTRPC, TRPCError } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { Client, fetchExchange } from '@urql/core';
import { request } from 'graphql-request';
import { describe, expect, it, vi } from 'vitest';
import wretch from 'wretch';
import { z } from 'zod';
import { isRetryable, safeFetch, toApiError } from '../src/index.js';
import { drop, failureOf, hang, reply, serverForFile } from './support/server.js';

const server = serverForFile();
const notFound = toErrorResponse(CommonErrors.NotFound({ resource: 'Cat' }), { requestId: 'r1' });
const page = (status) =>
  reply(status, '<html>Busy</html>', { 'content-type': 'text/html', 'retry-after': '7' });

async function rtkQuery(baseUrl, timeout?) {
  const api = createApi({
    baseQuery: fetchBaseQuery({ baseUrl, timeout }),
    endpoints: (build) => ({ cat: build.mutation({ query: () => '/' }) }),
  });
  const store = configureStore({
    reducer: { api: api.reducer },
    middleware: (usual) => usual().concat(api.middleware),
  });
  return store.dispatch(api.endpoints.cat.initiate()).unwrap();
}

const CLIENTS = {
  'Apollo Client': (uri, fetch?) =>
    new ApolloClient({ link: new HttpLink({ uri, fetch }), cache: new InMemoryCache() }).query({
      query: gql('{ cat }'),
    }),
  async urql(url, fetch?) {
    throw (await new Client({ url, fetch, exchanges: [fetchExchange] }).query('{ cat }', {})).error;
  },
  'graphql-request': (url) => request(url, '{ cat }'),
  'RTK Query': rtkQuery,
  tRPC: (url, fetch?) => createTRPCUntypedClient({ links: [httpLink({ url, fetch })] }).query('cat'),
  wretch: (url) => wretch(url).get().json(),
  async "the fetcher in SWR's guide"(url) {
    const response = await fetch(url);
    throw Object.assign(new Error('Failed'), { info: await response.json(), status: response.status });
  },
  async 'a thrown Response'(url) {
    throw await fetch(url);
  },
};

const convert = async (name, handler) => toApiError(await failureOf(CLIENTS[name](server.serve(handler))));

it.each(Object.keys(CLIENTS))('%s: a lost connection is a NETWORK_ERROR', async (name) => {
  const error = await convert(name, drop);
  expect([error.errorCode, isRetryable(error)]).toEqual(['NETWORK_ERROR', true]);
});

// urql drops a body that is not GraphQL, and the body of a Response cannot be read without waiting.
it.each(Object.keys(CLIENTS))("%s: errs's HTTP error has all that the library kept", async (name) => {
  const error = await convert(name, reply(404, notFound));
  const keepsBody = name !== 'urql' && name !== 'a thrown Response';
  expect(error.toJSON()).toMatchObject(keepsBody ? notFound : { statusCode: 404, message: 'Not Found' });
});

it.each(['Apollo Client', 'urql', 'graphql-request', 'RTK Query', 'wretch', 'a thrown Response'])(
  "%s: a proxy's page and an empty 503 are outages",
  async (name) => {
    expect(await convert(name, page(502))).toMatchObject({
      errorCode: 'BAD_GATEWAY',
      message: 'Bad Gateway',
    });
    expect((await convert(name, reply(503))).errorCode).toBe('SERVICE_UNAVAILABLE');
  },
);

it.each(['Apollo Client', 'urql', 'RTK Query', 'tRPC'])(
  '%s: a success that is a page is invalid',
  async (name) => {
    expect((await convert(name, page(200))).errorCode).toBe('INVALID_RESPONSE');
  },
);

it.each(['Apollo Client', 'urql', 'tRPC'])(
  '%s: the error of safeFetch as its fetch is found',
  async (name) => {
    const fetch = (url, init) => safeFetch(url, { ...init, responseType: 'response' });
    const thrown = await failureOf(CLIENTS[name](server.serve(page(503)), fetch));
    expect(toApiError(thrown)).toMatchObject({ statusCode: 503, retryAfter: 7 });
  },
);

it("RTK Query's timeout is a TIMEOUT", async () => {
  expect(toApiError(await failureOf(rtkQuery(server.serve(hang), 20))).errorCode).toBe('TIMEOUT');
});

describe.each(['Apollo Client', 'urql', 'graphql-request'])("%s's GraphQL error", (name) => {
  const errorFor = (status, ...errors) => convert(name, reply(status, { data: null, errors }));
  const ours = {
    message: 'Cat not found',
    path: ['cat'],
    extensions: { ...notFound, code: notFound.errorCode },
  };

  it.each([200, 400])("has errs's code and details under the HTTP status %i", async (status) => {
    expect((await errorFor(status, { message: 'Another' }, ours)).toJSON()).toEqual(notFound);
  });

  it.each([
    [{ code: 'UNAUTHENTICATED' }, { statusCode: 401, errorCode: 'UNAUTHENTICATED' }],
    [
      { code: 'INTERNAL_SERVER_ERROR', status: 409, errorCode: 'SOLD', details: { left: 0 } },
      { statusCode: 409, errorCode: 'SOLD', details: { left: 0 } },
    ],
    [
      { code: 'BAD_REQUEST', originalError: { statusCode: 400, message: ['No'] } },
      { statusCode: 400, errorCode: 'BAD_REQUEST' },
    ],
    [undefined, { statusCode: 500, errorCode: 'INTERNAL_ERROR' }],
  ])('is read with the extensions %j', async (extensions, expected) => {
    expect(await errorFor(200, { message: 'No', extensions })).toMatchObject({ ...expected, message: 'No' });
  });
});

it("does not take a plain response's own extra keys for a library's", () => {
  const response = { ...notFound, status: 409, data: { id: 1 }, errors: [{ message: 'Another' }] };
  expect(toApiError(response).toJSON()).toEqual(notFound);
});

it('each error of a tRPC batch has its own status and code', async () => {
  const { router, procedure } = initTRPC.create();
  const failing = (code) =>
    procedure.query(() => Promise.reject(new TRPCError({ code, message: `No: ${code}` })));
  const routes = router({ a: failing('NOT_FOUND'), b: failing('TOO_MANY_REQUESTS') });
  const fetch = (url, init) =>
    fetchRequestHandler({ endpoint: '', req: new Request(url, init), router: routes });
  const client = createTRPCUntypedClient({ links: [httpBatchLink({ url: 'http://127.0.0.1', fetch })] });
  const errors = await Promise.all(['a', 'b'].map((path) => failureOf(client.query(path)).then(toApiError)));
  expect(errors).toMatchObject([
    { statusCode: 404, errorCode: 'NOT_FOUND', message: 'No: NOT_FOUND' },
    { statusCode: 429, errorCode: 'TOO_MANY_REQUESTS' },
  ]);
});

it.each([
  ['an AggregateError', new AggregateError([new Error('PRIVATE')], 'PRIVATE')],
  ["a validator's error", z.object({ PRIVATE: z.string() }).safeParse({}).error],
  [
    'an error with a list of issues',
    Object.assign(new Error(), { errors: [{ message: 'PRIVATE', path: ['a'] }] }),
  ],
  ['an error with a status and no body', Object.assign(new Error('PRIVATE'), { status: 404 })],
  ['an error with an exit status', Object.assign(new Error('PRIVATE'), { status: 1, data: 'PRIVATE' })],
  ["the app's own SyntaxError", new SyntaxError('PRIVATE')],
  [
    'an error that was caused by a failed fetch',
    new Error('PRIVATE', { cause: new TypeError('fetch failed') }),
  ],
  ['a crash that speaks of a chunk', new TypeError('chunk is undefined: PRIVATE')],
])('%s stays an UNEXPECTED_ERROR', (_, thrown) => {
  expect(toApiError(thrown)).toMatchObject({
    errorCode: 'UNEXPECTED_ERROR',
    message: 'Something went wrong',
  });
});

// Next's own are tested against a real second build, in apps/web/e2e/recipes.spec.ts.
describe.each([
  ['Chromium', new TypeError('Failed to fetch dynamically imported module: https://a.test/a.js')],
  ['Firefox', new TypeError('error loading dynamically imported module: https://a.test/a.js')],
  ['Safari', new TypeError('Importing a module script failed.')],
  ['webpack', new Error('Loading CSS chunk 7 failed.\n(/7.css)')],
])('a chunk that fails to load in %s', (_, thrown) => {
  it('is a STALE_PAGE, which is not retried', () => {
    expect([toApiError(thrown).errorCode, isRetryable(thrown)]).toEqual(['STALE_PAGE', false]);
  });

  it('is a NETWORK_ERROR while the device is offline', ({ onTestFinished }) => {
    vi.stubGlobal('navigator', { onLine: false });
    onTestFinished(() => void vi.unstubAllGlobals());
    expect(toApiError(thrown).errorCode).toBe('NETWORK_ERROR');
  });
});
