import { SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { expectNoSecretIn, inputFor, post, query, startApp } from './support/app.js';
import { expectRecordedOnce, traceOf } from './support/otel.js';

let app;
beforeAll(async () => {
  app = await startApp('otel');
});
afterAll(() => app.stop());

const pay = (input, url = app.urls.express) => post(`${url}/orders/7/pay`, input);

describe.each([
  ['a request on Express', pay, 'Orders.pay'],
  ['a request on Fastify', (input) => pay(input, app.urls.fastify), 'Orders.pay'],
  ['a resolver', (input) => query(app.urls.express, input), 'graphql.resolve pay'],
])('%s', (_name, action, innerName) => {
  it('records a crash once, on the server span', async () => {
    const input = inputFor('crash');
    const { root, spans } = await expectRecordedOnce(app, input, await app.logLineOf(() => action(input)));
    expect(root.kind).toBe(SpanKind.SERVER);
    expect(root.attributes['url.query']).toBe('api_key=[REDACTED]&page=2');
    expect(spans.find((span) => span.name === innerName).status.code).toBe(SpanStatusCode.ERROR);
  });

  it.each([
    ['catalog404', 'ORDER_NOT_FOUND'],
    ['nest404', 'RESOURCE_NOT_FOUND'],
  ])('marks no span as failed for %s', async (way, code) => {
    const { root, spans, exceptions } = await traceOf(app, await app.logLineOf(() => action(inputFor(way))));
    expect(root.attributes['errs.error_code']).toBe(code);
    expect(root.attributes['error.type']).toBeUndefined();
    expect(spans.map((span) => span.name)).toContain(innerName);
    expect(spans.filter((span) => span.status.code === SpanStatusCode.ERROR)).toEqual([]);
    expect(exceptions).toEqual([]);
  });

  it.each(['text', 'bag'])('records one exception for a thrown %s', async (way) => {
    const { exceptions } = await traceOf(app, await app.logLineOf(() => action(inputFor(way))));
    expect(exceptions).toHaveLength(1);
    expect(exceptions[0].attributes['exception.message']).toContain('The bank refused [REDACTED]');
  });
});

it('gives the crash of a message a span of its own', async () => {
  const input = inputFor('crash');
  const { root } = await expectRecordedOnce(app, input, await app.logLineOf(() => app.run('message', input)));
  expect(root.name).toBe('RPC pay');
});

it('gives the crash of a timer a span of its own', async () => {
  const { root, exceptions } = await traceOf(
    app,
    await app.logLineOf(() => app.run('cron', inputFor('url'))),
  );
  expect(root).toMatchObject({ name: 'CRON Tasks.nightly', status: { code: SpanStatusCode.ERROR } });
  expect(exceptions).toHaveLength(1);
});

it("records a listener's crash in the request's trace, and leaves that request successful", async () => {
  const input = inputFor('crash');
  const line = await app.logLineOf(() => post(`${app.urls.express}/emit`, input));
  expect((await expectRecordedOnce(app, input, line)).root.name).toBe('EVENT Tasks.onPaid');
  const request = await app.eventually(() =>
    app.sent('span').find((span) => span.traceId === line.traceId && span.kind === SpanKind.SERVER),
  );
  expect(request.status.code).toBe(SpanStatusCode.UNSET);
});

it('counts failures by code and route', async () => {
  await app.logLineOf(() => post(`${app.urls.express}/reset/plum-Orchard-7`, inputFor('catalog404')));
  await app.logLineOf(() => post(`${app.urls.fastify}/reset/plum-Orchard-8`, inputFor('catalog404')));
  await app.run('flush');
  const { descriptor, dataPoints } = app.sent('metric').at(-1);
  expect(descriptor.name).toBe('errs.failures');
  expect(dataPoints.filter((point) => point.attributes['errs.route'] === '/reset/:token')).toMatchObject([
    { value: 2, attributes: { 'errs.error_code': 'ORDER_NOT_FOUND', 'errs.method': 'POST' } },
  ]);
});

it("gives instrumentation-pino the crash's exception attributes", async () => {
  const input = inputFor('crash');
  await pay(input, await app.run('startWithPino'));
  await app.run('stopLoggingToPino');
  const record = await app.eventually(() =>
    app.sent('log').find(({ attributes }) => attributes['exception.type']),
  );
  expect(record.attributes).toMatchObject({
    'exception.type': 'TypeError',
    'exception.message': `The bank refused [REDACTED] in ${input.label}`,
    'exception.stacktrace': expect.stringContaining('chargeCard'),
    traceId: record.traceId,
  });
});

it('exports an uncaught exception before the process ends', async () => {
  const line = await app.logLineOf(() => app.run('throwUncaught', inputFor('url')));
  expect(await app.closed).toBe(1);
  expect(app.sent('span').filter((span) => span.traceId === line.traceId)).toMatchObject([
    { name: 'PROCESS uncaughtException', events: [{ name: 'exception' }] },
  ]);
});

it('has exported no secret in any span, log record or metric', () => {
  expect(app.sent().length).toBeGreaterThan(30);
  expectNoSecretIn(app.sent());
});
