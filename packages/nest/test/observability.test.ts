// The two `onError` functions are recipes that the docs gave before there were integrations. They must keep working.
import { ExceptionBag } from '@errs/core';
import { Controller, Get } from '@nestjs/common';
import { SpanStatusCode, trace } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import * as Sentry from '@sentry/node';
import { expect, it } from 'vitest';
import { fail, noCat, startApp } from './support/app.js';

@Controller()
class Routes {
  @Get('cat') cat() {
    fail(noCat());
  }
  @Get('crash') crash() {
    fail(
      ExceptionBag.from('saving', new Error('postgres://app:hunter2@db failed')).with({
        orderId: 1,
        token: 'hunter2',
      }),
    );
  }
}

it('records a failure on the active OpenTelemetry span', async () => {
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  function onError({ response, record }) {
    const span = trace.getActiveSpan();
    span?.setAttributes({ 'error.type': response.errorCode, 'request.id': response.requestId });
    if (response.statusCode < 500) return;
    span?.recordException(record);
    span?.setStatus({ code: SpanStatusCode.ERROR });
  }
  const inSpan = (_request, response, next) =>
    trace.getTracer('test').startActiveSpan('request', (span) => {
      response.once('finish', () => span.end());
      next();
    });
  await using server = await startApp({
    errs: { onError },
    controllers: [Routes],
    setUp: (app) => app.use(inSpan),
  });

  const { body } = await server.call('/crash');
  await server.call('/cat');
  await expect
    .poll(() => exporter.getFinishedSpans())
    .toMatchObject([
      {
        status: { code: SpanStatusCode.ERROR },
        attributes: { 'error.type': 'INTERNAL_ERROR', 'request.id': body.requestId },
        events: [{ attributes: { 'exception.message': 'saving: Error postgres://[REDACTED]@db failed' } }],
      },
      { status: { code: SpanStatusCode.UNSET }, attributes: { 'error.type': 'CAT_NOT_FOUND' }, events: [] },
    ]);
});

it('sends Sentry the redacted error with its frames and context', async () => {
  const events = [];
  Sentry.init({
    dsn: 'http://key@127.0.0.1/1',
    defaultIntegrations: false,
    transport: () => ({
      send: async ([, items]) =>
        void events.push(...items.filter(([{ type }]) => type === 'event').map(([, event]) => event)),
      flush: async () => true,
    }),
  });
  function onError({ response, record }) {
    if (response.statusCode < 500) return;
    const { name, message, stack, ...context } = record;
    Sentry.captureException(Object.assign(new Error(message), { name, stack }), {
      tags: { errorCode: response.errorCode, requestId: response.requestId },
      extra: context,
    });
  }
  await using server = await startApp({ errs: { onError }, controllers: [Routes] });

  await server.call('/cat');
  const { body } = await server.call('/crash');
  await Sentry.close();
  expect(events).toMatchObject([{ tags: { requestId: body.requestId }, extra: { bag: { orderId: 1 } } }]);
  expect(events[0].exception.values[0].stacktrace.frames.at(-1).function).toBe('Routes.crash');
  expect(JSON.stringify(events)).not.toContain('hunter2');
});
