// The processor in one process with the real SDK. apps/observability tests it with Nest and the instrumentations.
import { safeAction, withErrorDigest } from '@errs/client/next';
import { CommonErrors } from '@errs/core';
import { createErrorHandler } from '@errs/core/server';
import { context, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import {
  AlwaysOffSampler,
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-node';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ErrsSpanProcessor } from '../src/index.js';

const { ERROR, UNSET } = SpanStatusCode;
const PASSWORD = 'plum-Orchard-41';
const withInput = { input: { password: PASSWORD } };
const refusal = () => new Error(`The bank refused ${PASSWORD}`);

let provider;
let exporters;
let lines;
const log = (line) => void lines.push(line);
const handleError = createErrorHandler({ log });

function startSdk({ processors = 1, sampler = undefined } = {}) {
  lines = [];
  exporters = Array.from({ length: processors }, () => new InMemorySpanExporter());
  // The in-memory exporter would forget its spans at shutdown.
  for (const exporter of exporters) exporter.shutdown = async () => undefined;
  const spanProcessors = exporters.map(
    (exporter) => new ErrsSpanProcessor(new SimpleSpanProcessor(exporter)),
  );
  provider = new NodeTracerProvider({ spanProcessors, sampler });
  provider.register();
}

afterEach(async () => {
  await provider?.shutdown();
  trace.disable();
  context.disable();
  vi.useRealTimers();
});

/** What has been exported so far, which never has the password. */
function exported(exporter = exporters[0]) {
  const spans = exporter.getFinishedSpans().map(({ name, status, attributes, events }) => {
    return { name, status, attributes, events: events.map((event) => event.attributes['exception.message']) };
  });
  const raw = exporter
    .getFinishedSpans()
    .map(({ status, attributes, events }) => [status, attributes, events]);
  expect(JSON.stringify(raw)).not.toContain(PASSWORD);
  return spans;
}

function inSpan(name, work, kind = SpanKind.INTERNAL) {
  return trace.getTracer('test').startActiveSpan(name, { kind }, work);
}

/** Fails a span as instrumentations do. */
function failSpan(name, error, kind = SpanKind.INTERNAL) {
  inSpan(
    name,
    (span) => span.recordException(error) ?? span.setStatus({ code: ERROR, message: error.message }).end(),
    kind,
  );
}

function inRequest(work) {
  return inSpan(
    'request',
    async (span) => {
      await work();
      span.end();
    },
    SpanKind.SERVER,
  );
}

it('passes on the spans of a success at once, and as they are', () => {
  startSdk();
  const span = inSpan('request', () => inSpan('query', (child) => (child.end(), child)));
  expect(exporters[0].getFinishedSpans()[0]).toBe(span);
});

it('keeps an error that the app has caught on its span, redacted, and leaves the root alone', async () => {
  startSdk();
  await inRequest(() => failSpan('cache', new Error(`Cannot reach redis://app:${PASSWORD}@cache`)));
  const message = 'Cannot reach redis://[REDACTED]@cache';
  expect(exported()).toEqual([
    { name: 'request', status: { code: UNSET }, attributes: {}, events: [] },
    { name: 'cache', status: { code: ERROR, message }, attributes: {}, events: [message] },
  ]);
});

it("keeps a failed call's status where the app made a 404 of it", async () => {
  startSdk();
  await inRequest(() => {
    const error = refusal();
    failSpan('call', error, SpanKind.CLIENT);
    failSpan('handler', error);
    createErrorHandler({ log, mappers: [() => CommonErrors.NotFound()] })(error, withInput);
  });
  expect(exported().map(({ name, status }) => [name, status.code])).toEqual([
    ['call', ERROR],
    ['handler', UNSET],
    ['request', UNSET],
  ]);
});

it('records each of two crashes in one request, and prefers them to an expected error', async () => {
  startSdk();
  await inRequest(() =>
    [CommonErrors.NotFound(), refusal(), new Error('Lost')].map((error) => handleError(error, withInput)),
  );
  expect(exported()).toMatchObject([
    { attributes: { 'request.id': lines[1].requestId }, events: ['The bank refused [REDACTED]', 'Lost'] },
  ]);
});

it("finds a timer's own span, which has ended when errs sees the error", () => {
  startSdk();
  const error = refusal();
  failSpan('nightly', error);
  handleError(error, { method: 'CRON', ...withInput });
  expect(exported()).toMatchObject([
    {
      name: 'nightly',
      attributes: { 'error.type': 'INTERNAL_ERROR' },
      events: ['The bank refused [REDACTED]'],
    },
  ]);
  expect(lines[0].traceId).toBe(exporters[0].getFinishedSpans()[0].spanContext().traceId);
});

it('gives each of two processors the crash once', async () => {
  startSdk({ processors: 2 });
  await inRequest(() => handleError(new Error('In a request')));
  handleError(new Error('In no span'));
  for (const exporter of exporters) {
    expect(exported(exporter).flatMap((span) => span.events)).toEqual(['In a request', 'In no span']);
  }
});

it('gives the log line the trace id of a trace that is not sampled, before that of a header', () => {
  startSdk({ sampler: new AlwaysOffSampler() });
  const request = { headers: { traceparent: `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01` } };
  const span = inSpan('request', (active) => (handleError(CommonErrors.NotFound(), { request }), active));
  handleError(CommonErrors.NotFound(), { request });
  expect(lines.map((line) => line.traceId)).toEqual([span.spanContext().traceId, 'a'.repeat(32)]);
});

it("records a crash in Next's wrappers once, and a 404 not at all", async () => {
  startSdk();
  const render = (error) =>
    withErrorDigest(
      withErrorDigest(() => Promise.reject(error), { log }),
      { log },
    )();
  for (const error of [new Error('In a page'), CommonErrors.NotFound()]) {
    await inRequest(() => render(error).catch((thrown) => failSpan('render', thrown)));
  }
  await inRequest(safeAction(() => Promise.reject(new Error('In an action')), { log }));
  expect(exported().map(({ name, status, events }) => [name, status.code, events])).toEqual([
    ['render', ERROR, []],
    ['request', ERROR, ['In a page']],
    ['render', UNSET, []],
    ['request', UNSET, []],
    ['request', ERROR, ['In an action']],
  ]);
});

describe('under a root span that never ends', () => {
  function crashInOpenSpan() {
    inSpan('socket', () => {
      const error = refusal();
      failSpan('handler', error);
      handleError(error, { method: 'WS', path: 'pay', ...withInput });
    });
  }

  it.each([
    ['after ten seconds', () => vi.advanceTimersByTime(10_100)],
    ['on forceFlush', () => provider.forceFlush()],
    ['at shutdown', () => provider.shutdown()],
  ])('exports what it holds %s, with the crash on a span of its own', async (_name, release) => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'] });
    startSdk();
    crashInOpenSpan();
    expect(exported()).toEqual([]);
    await release();
    expect(exported()).toMatchObject([
      { name: 'handler', events: [] },
      { name: 'WS pay', events: ['The bank refused [REDACTED]'] },
    ]);
  });

  it('holds at most 2,048 spans', () => {
    startSdk();
    const error = { message: 'Lost' };
    inSpan('socket', () => {
      for (let count = 0; count < 2100; count++) failSpan('handler', error);
    });
    expect(exported()).toHaveLength(2049);
  });

  it('holds at most 512 root spans', () => {
    startSdk();
    for (let count = 0; count < 520; count++) crashInOpenSpan();
    expect(exported().filter(({ name }) => name === 'WS pay')).toHaveLength(8);
  });

  it('loses none of many crashes', async () => {
    startSdk();
    inSpan('socket', () => {
      for (let count = 0; count < 100; count++) handleError(new Error(`Crash ${count}`));
    });
    await provider.forceFlush();
    expect(new Set(exported().flatMap((span) => span.events)).size).toBe(100);
    expect(exported()).toHaveLength(100);
  });
});

it('exports a span that cannot be cleaned without its text, and leaves the response as it is', async () => {
  startSdk();
  let response;
  await inRequest(() => {
    inSpan('handler', (span) => {
      span.events.push({
        name: 'note',
        get attributes() {
          throw refusal();
        },
      });
      span.setAttribute('error.message', refusal().message);
      span.setStatus({ code: ERROR, message: refusal().message }).end();
    });
    ({ response } = handleError(refusal(), withInput));
  });
  expect(response.errorCode).toBe('INTERNAL_ERROR');
  expect(exported()[0]).toEqual({ name: 'handler', status: { code: ERROR }, attributes: {}, events: [] });
});

it('says what it takes when it is given an exporter', () => {
  expect(() => new ErrsSpanProcessor(new InMemorySpanExporter())).toThrow(/takes a span processor/);
});
