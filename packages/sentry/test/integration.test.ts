// The integration in one process with @sentry/node. apps/observability tests it with Nest, Redis and a browser.
import { once } from 'node:events';
import { safeFetch } from '@errs/client';
import { safeAction, withErrorDigest, withErrorHandler } from '@errs/client/next';
import { CommonErrors, ExceptionBag } from '@errs/core';
import { createErrorHandler } from '@errs/core/server';
import * as Sentry from '@sentry/node';
import express from 'express';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { errsIntegration } from '../src/index.js';

const PASSWORD = ['plum', 'Orchard', '41'].join('-');
const AUTOMATIC = { mechanism: { type: 'auto.test', handled: false } };

let sent;
let lines;
const log = (line) => void lines.push(line);
const handleError = createErrorHandler({ log });

function startSentry(options = {}) {
  sent = [];
  lines = [];
  return Sentry.init({
    dsn: 'http://key@127.0.0.1/1',
    defaultIntegrations: [Sentry.dedupeIntegration(), Sentry.linkedErrorsIntegration()],
    integrations: [errsIntegration()],
    transport: () => ({
      async send([, items]) {
        sent.push(...items.map(([{ type }, payload]) => ({ type, payload })));
        return {};
      },
      flush: async () => true,
    }),
    ...options,
  });
}

async function events() {
  await Sentry.flush();
  expect(JSON.stringify(sent)).not.toContain(PASSWORD);
  return sent.filter(({ type }) => type === 'event').map(({ payload }) => payload);
}

afterEach(async () => {
  Sentry.getIsolationScope().clearBreadcrumbs();
  await Sentry.close();
});

const refusal = () => new Error(`The bank refused ${PASSWORD}`);
const inJob = { method: 'JOB', path: 'pay', input: { password: PASSWORD } };

describe('one event for one crash', () => {
  it.each([
    [
      'Sentry captures it first',
      (error) => [Sentry.captureException(error, AUTOMATIC), handleError(error, inJob)],
    ],
    [
      'Sentry captures it afterwards',
      (error) => [handleError(error, inJob), Sentry.captureException(error, AUTOMATIC)],
    ],
    [
      'the app captures and rethrows it',
      (error) => [Sentry.captureException(error), handleError(error, inJob)],
    ],
    [
      'it is put in a bag after Sentry has captured it',
      (error) => [
        Sentry.captureException(error, AUTOMATIC),
        handleError(ExceptionBag.from('paying', error), inJob),
      ],
    ],
  ])('where %s', async (_name, fail) => {
    startSentry();
    fail(refusal());
    expect(await events()).toMatchObject([
      { tags: { requestId: lines[0].requestId }, contexts: { trace: { trace_id: lines[0].traceId } } },
    ]);
  });

  it('where its event went out before errs saw it', async () => {
    startSentry();
    const error = new Error('Lost');
    Sentry.captureException(error);
    await events();
    handleError(error);
    expect(await events()).toHaveLength(1);
  });

  it('for each of two like crashes, of one shared error, and of one string', async () => {
    startSentry();
    const shared = new Error('Lost');
    for (const thrown of [shared, shared, 'lost', 'lost']) {
      Sentry.captureException(thrown, AUTOMATIC);
      handleError(thrown);
      await Promise.resolve();
    }
    const all = await events();
    expect(all.map(({ tags }) => tags.requestId).sort()).toEqual(lines.map((line) => line.requestId).sort());
    expect(all.filter((event) => event.fingerprint)).toEqual([]);
  });

  it('after a second Sentry.init', async () => {
    startSentry();
    startSentry();
    handleError(new Error('Lost'));
    expect(await events()).toHaveLength(1);
  });
});

describe('an error that errs does not handle', () => {
  class DelayedError extends Error {}
  class UnrecoverableError extends Error {}

  it.each([
    ["a catalog's 404", CommonErrors.NotFound(), 0],
    ["a catalog's 404 in a bag", ExceptionBag.from('loading', CommonErrors.NotFound()), 0],
    ["a queue's signal", new DelayedError(), 0],
    ["Next's redirect", Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;replace;/' }), 0],
    ["a catalog's 500", CommonErrors.Internal(), 1],
    ['a job that has failed for good', new UnrecoverableError(), 1],
    ["another service's 404", Object.assign(new Error('Not found'), { statusCode: 404 }), 1],
  ])('gives %s %i events', async (_name, error, count) => {
    startSentry();
    Sentry.captureException(error, AUTOMATIC);
    expect(await events()).toHaveLength(count);
  });

  it("is reported if the app asks for that, with the app's own fingerprint, tags and user", async () => {
    startSentry();
    const own = { fingerprint: ['orders'], tags: { plan: 'gold' }, user: { email: 'ann@example.com' } };
    Sentry.captureException(CommonErrors.NotFound(), { ...own, extra: { password: PASSWORD, count: 2 } });
    expect(await events()).toMatchObject([{ ...own, extra: { password: '[REDACTED]', count: 2 } }]);
  });

  it('is redacted as a message and as a plain object', async () => {
    startSentry();
    Sentry.captureMessage(`Connecting to postgres://app:${PASSWORD}@db`);
    Sentry.captureException({ token: PASSWORD, step: 'login' });
    expect(await events()).toMatchObject([
      { message: 'Connecting to postgres://[REDACTED]@db' },
      { extra: { __serialized__: { token: '[REDACTED]', step: 'login' } } },
    ]);
  });
});

it('links the errors of an aggregate, and takes no frame from a message', async () => {
  startSentry();
  const inner = new Error(`Bad row\n    at ${PASSWORD} (rows.csv:1:1)`);
  handleError(new AggregateError([inner, new RangeError('Too long')], 'Import failed'), inJob);
  const [{ exception }] = await events();
  expect(exception.values).toMatchObject([
    { type: 'RangeError', mechanism: { source: 'errors[1]', parent_id: 0 } },
    { type: 'Error', mechanism: { source: 'errors[0]', parent_id: 0 } },
    { type: 'AggregateError', mechanism: { exception_id: 0, is_exception_group: true } },
  ]);
  expect(exception.values[1].stacktrace.frames.at(-1).filename).toContain('integration.test.ts');
});

it('gives beforeSend the redacted event, and the original error in its hint', async () => {
  const beforeSend = vi.fn((event) => event);
  startSentry({ beforeSend });
  const error = refusal();
  handleError(error, inJob);
  await events();
  const [[event, hint]] = beforeSend.mock.calls;
  expect(event.exception.values[0].value).toBe('The bank refused [REDACTED]');
  expect(hint.originalException).toBe(error);
});

it.each([
  ['a form', `user=ann&password=${PASSWORD}`, 'user=ann&password=[REDACTED]'],
  ['JSON that is cut off', `{"user":"ann","password":"${PASSWORD}...`, '[REDACTED]'],
  ['plain text', `my password is ${PASSWORD}`, '[REDACTED]'],
  ['an object', { user: 'ann', password: PASSWORD }, { user: 'ann', password: '[REDACTED]' }],
])('redacts a body that is %s', async (_name, data, expected) => {
  startSentry();
  Sentry.captureEvent({ message: 'Refused', request: { data } });
  expect((await events())[0].request.data).toEqual(expected);
});

it.each(['stream', 'static'])(
  "keeps an error's text off spans, with the trace lifecycle %s",
  async (traceLifecycle) => {
    startSentry({ tracesSampleRate: 1, traceLifecycle });
    Sentry.startSpan({ name: 'import' }, () => {
      const attributes = { 'url.full': `https://api.test/v1?token=${PASSWORD}&page=2`, rows: 7 };
      Sentry.startSpan({ name: 'call', attributes }, (span) =>
        span.setStatus({ code: 2, message: refusal().message }),
      );
      handleError(CommonErrors.NotFound());
    });
    await events();
    for (const kept of ['https://api.test/v1?token=[REDACTED]&page=2', '"rows"', lines[0].requestId]) {
      expect(JSON.stringify(sent)).toContain(kept);
    }
  },
);

it("starts in Next's Edge runtime, where the methods of process throw", async () => {
  const refuse = () => {
    throw new Error('A Node.js API is used');
  };
  const integration = errsIntegration();
  const client = startSentry({ integrations: [] });
  vi.stubGlobal('process', { env: {}, listeners: refuse, on: refuse, off: refuse });
  try {
    integration.beforeSetup(client);
    integration.afterAllSetup(client);
  } finally {
    vi.unstubAllGlobals();
  }
  handleError(refusal(), inJob);
  expect(await events()).toHaveLength(1);
});

describe('a request that only Sentry sees', () => {
  const url = 'http://app.test/orders/7';

  /** Puts the request and its route on the scope, as the SDKs for Next and Nest do. */
  function during(normalizedRequest, route, work, options = {}) {
    startSentry({ integrations: [Sentry.requestDataIntegration(), errsIntegration()], ...options });
    return Sentry.withIsolationScope((scope) => {
      scope.setSDKProcessingMetadata({ normalizedRequest }).setTransactionName(`GET ${route}`);
      scope.setContext('nextjs', { request_path: new URL(normalizedRequest.url).pathname });
      return work();
    });
  }

  describe.each([
    ['onRequestError', (error) => Sentry.captureException(error, AUTOMATIC)],
    ['withErrorDigest', (error) => withErrorDigest(() => Promise.reject(error), { log })().catch(() => {})],
  ])('with a crash from %s', (_name, report) => {
    it.each([
      ['a header', { url, headers: { 'x-api-key': PASSWORD } }, '/orders/[id]'],
      ['a cookie', { url, headers: { cookie: `session=${PASSWORD}` } }, '/orders/[id]'],
      ['the query', { url, query_string: `token=${PASSWORD}` }, '/orders/[id]'],
      ['the body', { url, data: JSON.stringify({ password: PASSWORD }) }, '/orders/[id]'],
      ['a route parameter', { url: `http://app.test/reset/${PASSWORD}` }, '/reset/[token]'],
      ['a catch-all parameter', { url: `http://app.test/reset/${PASSWORD}` }, '/reset/[...token]'],
      ['a parameter under a base path', { url: `http://app.test/shop/reset/${PASSWORD}` }, '/reset/:token'],
    ])('hides the secret in %s, wherever the event repeats it', async (_place, request, route) => {
      const error = ExceptionBag.from('paying', refusal()).with({ note: PASSWORD, orderId: 7 });
      await during(request, route, () => report(error));
      const [event, ...others] = await events();
      expect(others).toEqual([]);
      expect(event.exception.values[0].value).toBe('The bank refused [REDACTED]');
      expect(event.contexts.bag).toEqual({ note: '[REDACTED]', orderId: 7 });
      expect(event.transaction).toBe(`GET ${route}`);
      expect(event.request.url).toBe(request.url.replace(PASSWORD, '[REDACTED]'));
    });
  });

  it("hides a route parameter in the path of a route handler's failure", async () => {
    const request = new Request(`http://app.test/reset/${PASSWORD}`);
    const handler = withErrorHandler(() => Promise.reject(new Error('Lost')), { log });
    await during({ url: request.url }, '/reset/[token]', () => handler(request));
    expect(await events()).toMatchObject([{ contexts: { errs: { path: '/reset/[REDACTED]' } } }]);
  });

  it("hides its secrets in a transaction's breadcrumbs, and in Next's name for a span", async () => {
    const attributes = { 'next.span_name': `GET /orders/7?token=${PASSWORD}` };
    const work = () =>
      Sentry.startSpan({ name: 'GET /orders/[id]', attributes }, () =>
        Sentry.addBreadcrumb({ category: 'console', message: refusal().message }),
      );
    const options = { tracesSampleRate: 1, traceLifecycle: 'static' };
    during({ url, headers: { 'x-api-key': PASSWORD } }, '/orders/[id]', work, options);
    await events();
    expect(sent.find(({ type }) => type === 'transaction').payload).toMatchObject({
      breadcrumbs: [{ message: 'The bank refused [REDACTED]' }],
      contexts: { trace: { data: { 'next.span_name': 'GET /orders/7?token=[REDACTED]' } } },
    });
  });

  it('leaves the record as the log has it, if that repeats no secret of the request', async () => {
    const inner = Object.assign(new Error('Order 7 of ann@example.com, token=abc123def: postgres://a:b@db'), {
      code: '23505',
      table: 'orders',
    });
    const error = ExceptionBag.from('paying', inner).with({ order: { lines: [{ sku: 'A-1' }] }, pin: 1234 });
    await during({ url, headers: { 'x-api-key': PASSWORD } }, '/orders/[id]', () => handleError(error));
    const [{ exception, contexts, request }] = await events();
    const { message, bag, cause } = lines[0].error;
    expect(exception.values.map(({ value }) => value)).toEqual([cause.message, message]);
    expect(contexts.bag).toEqual(bag);
    expect(contexts['fields of cause 1 (Error)']).toEqual({ code: '23505', ...cause.fields });
    expect(request.url).toBe(url);
  });
});

it.each(['stream', 'static'])(
  "hides a page's secret parameter on a browser's spans, with the trace lifecycle %s",
  async (traceLifecycle) => {
    startSentry({ tracesSampleRate: 1, traceLifecycle });
    const page = `https://app.test/reset/${PASSWORD}`;
    const script = 'https://app.test/static/chunks/main.js';
    Sentry.startSpan({ name: '/reset/:token', attributes: { 'url.full': page } }, () => {
      for (const url of [page, script])
        Sentry.startInactiveSpan({ name: url, attributes: { 'url.full': url } }).end();
    });
    await events();
    for (const kept of ['"/reset/:token"', 'https://app.test/reset/[REDACTED]', script]) {
      expect(JSON.stringify(sent)).toContain(kept);
    }
  },
);

describe('a fault in the integration', () => {
  it('is logged, and leaves the response as it is', () => {
    const client = startSentry();
    vi.spyOn(client, 'captureEvent').mockImplementation(() => {
      throw new Error('Broken');
    });
    expect(handleError(refusal(), inJob).response).toMatchObject({
      statusCode: 500,
      errorCode: 'INTERNAL_ERROR',
    });
    expect(lines.map(({ msg }) => msg)).toEqual([
      '@errs/sentry failed while an error was handled',
      'JOB pay 500 INTERNAL_ERROR',
    ]);
  });

  it('gives an event without text, never the raw one', async () => {
    startSentry();
    Sentry.withScope((scope) => {
      scope.addEventProcessor((event) => ({ ...event, request: { url: `/${PASSWORD}`, query_string: [7] } }));
      Sentry.captureException(refusal());
    });
    expect(await events()).toMatchObject([
      { exception: { values: [{ type: 'Error', value: '[REDACTED]' }] } },
    ]);
  });
});

describe("Next's wrappers", () => {
  const api = express();
  const handleInApi = createErrorHandler({ log: false });
  api.get('/missing', (request, response) =>
    handleInApi(CommonErrors.NotFound(), { request }).sendTo(response),
  );
  api.get('/crash', (request, response) =>
    handleInApi(new Error('In the API'), { request }).sendTo(response),
  );
  api.get('/foreign', (_request, response) =>
    response.status(500).set('x-request-id', 'r-1').json({ error: 'Oops' }),
  );

  let server;
  beforeAll(() => once((server = api.listen(0, '127.0.0.1')), 'listening'));
  afterAll(() => void server.close());
  const call = (path, options = {}) => safeFetch(`http://127.0.0.1:${server.address().port}${path}`, options);

  /** Each wrapper, called as Next calls it. Next's `onRequestError` gives Sentry what a Server Component throws. */
  describe.each([
    ['safeAction', (work) => safeAction(work, { log })()],
    ['withErrorHandler', (work) => withErrorHandler(work, { log })(new Request('http://app.test/pay'))],
    [
      'withErrorDigest',
      (work) =>
        withErrorDigest(withErrorDigest(work, { log }), { log })().catch((error) =>
          Sentry.captureException(error, AUTOMATIC),
        ),
    ],
  ])('%s', (_name, run) => {
    it('gives one redacted event for a crash', async () => {
      startSentry();
      await run(() => Promise.reject(new Error(`Cannot reach postgres://app:${PASSWORD}@db`)));
      expect(await events()).toMatchObject([
        { tags: { errorCode: 'INTERNAL_ERROR', requestId: lines[0].requestId } },
      ]);
    });

    it("logs the id of Sentry's trace", async () => {
      startSentry();
      await run(() => Promise.reject(new Error('Lost')));
      const [{ contexts }] = await events();
      expect(lines[0].traceId).toBe(contexts.trace.trace_id);
    });

    it('gives none for a 404, its own or forwarded', async () => {
      startSentry();
      await run(() => Promise.reject(CommonErrors.NotFound()));
      await run(() => call('/missing', { forwardErrors: true }));
      expect(await events()).toEqual([]);
    });

    it.each([true, false])(
      "leaves the API's crash to the API, with forwardErrors %s",
      async (forwardErrors) => {
        startSentry();
        await run(() => call('/crash', { forwardErrors }));
        expect((await events()).map(({ exception }) => exception.values.at(-1).value)).toEqual([
          'In the API',
        ]);
        const { breadcrumbs } = Sentry.getIsolationScope().getScopeData();
        expect(breadcrumbs[0]).toMatchObject({ category: 'errs', data: { errorCode: 'INTERNAL_ERROR' } });
      },
    );

    it("reports the failure of another company's API", async () => {
      startSentry();
      await run(() => call('/foreign'));
      expect(await events()).toMatchObject([{ contexts: { errs: { statusCode: 502 } } }]);
    });
  });
});
