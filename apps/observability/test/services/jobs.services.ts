import { SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startServer } from '../../../../scripts/services/start-server.js';
import { expectNoSecretIn, inputFor, startApp } from '../support/app.js';
import { expectRecordedOnce, traceOf } from '../support/otel.js';
import { expectNoEvent, expectOneEvent } from '../support/sentry.js';

let redis;
let app;
beforeAll(async () => {
  redis = await startServer('redis');
});
afterAll(() => redis.stop());

function useApp(sdk) {
  beforeAll(async () => {
    app = await startApp(sdk, { REDIS_URL: redis.url });
  });
  afterAll(() => app.stop());
}

describe.each(['sentry-11', 'sentry-10'])('a BullMQ job under %s', (sdk) => {
  useApp(sdk);

  it.each(['crash', 'bag', 'text'])("gives one event for a %s, with the job's breadcrumbs", async (way) => {
    const input = inputFor(way, { queue: 'plain' });
    const event = await expectOneEvent(app, input, await app.logLineOf(() => app.run('job', input)));
    expect(event.breadcrumbs).toContainEqual(expect.objectContaining({ message: 'in the job' }));
    expect(event.contexts.errs).toMatchObject({ method: 'JOB', route: 'plain/pay', attempt: 1 });
  });

  it("gives no event for a catalog's 404 or for DelayedError", async () => {
    await expectNoEvent(app, async () => {
      expect(await app.run('job', inputFor('catalog404', { queue: 'plain' }))).toBe('failed');
      expect(await app.run('job', inputFor('delay', { queue: 'plain' }))).toBe('delayed');
    });
  });

  it('has sent no secret', () => {
    expect(app.sent().length).toBeGreaterThan(6);
    expectNoSecretIn(app.sent());
  });
});

describe('a BullMQ job under OpenTelemetry', () => {
  useApp('otel');

  it('gets a span of its own for a crash, without bullmq-otel', async () => {
    const input = inputFor('crash', { queue: 'plain' });
    const { root } = await expectRecordedOnce(app, input, await app.logLineOf(() => app.run('job', input)));
    expect(root.name).toBe('JOB plain/pay');
  });

  it("has its crash on bullmq-otel's span", async () => {
    const input = inputFor('crash', { queue: 'traced' });
    const { root } = await expectRecordedOnce(app, input, await app.logLineOf(() => app.run('job', input)));
    expect(root).toMatchObject({ name: 'process traced', kind: SpanKind.CONSUMER });
  });

  it("marks no span as failed for a catalog's 404 or for DelayedError", async () => {
    await app.run('flush');
    const before = app.sent('span').length;
    expect(await app.run('job', inputFor('delay', { queue: 'traced' }))).toBe('delayed');
    const line = await app.logLineOf(() => app.run('job', inputFor('catalog404', { queue: 'traced' })));
    expect((await traceOf(app, line)).root.attributes['errs.error_code']).toBe('ORDER_NOT_FOUND');

    const spans = app.sent('span').slice(before);
    expect(spans.filter((span) => span.name === 'process traced')).toHaveLength(2);
    expect(spans.filter((span) => span.status.code === SpanStatusCode.ERROR)).toEqual([]);
    expect(spans.flatMap((span) => span.events).filter((event) => event.name === 'exception')).toEqual([]);
  });

  it('has exported no secret', () => {
    expect(app.sent().length).toBeGreaterThan(6);
    expectNoSecretIn(app.sent());
  });
});
