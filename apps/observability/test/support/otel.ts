import { SpanStatusCode } from '@opentelemetry/api';
import { expect } from 'vitest';

/** The spans of a log line's trace, once the one with its request id has been exported. */
export async function traceOf(app, { traceId, requestId }) {
  const inTrace = () => app.sent('span').filter((span) => span.traceId === traceId);
  const root = await app.eventually(() =>
    inTrace().find((span) => span.attributes['request.id'] === requestId),
  );
  const spans = inTrace();
  const exceptions = spans.flatMap((span) => span.events).filter((event) => event.name === 'exception');
  return { root, spans, exceptions };
}

/** Expects the crash of `chargeCard` to be recorded once, on the span that has its request id. */
export async function expectRecordedOnce(app, input, line) {
  const { root, spans, exceptions } = await traceOf(app, line);
  const message = `The bank refused [REDACTED] in ${input.label}`;
  expect(root).toMatchObject({
    status: { code: SpanStatusCode.ERROR, message },
    attributes: { 'error.type': 'INTERNAL_ERROR', 'errs.error_code': 'INTERNAL_ERROR' },
  });
  expect(exceptions).toMatchObject([
    { attributes: { 'exception.type': 'TypeError', 'exception.message': message } },
  ]);
  expect(root.events).toContainEqual(exceptions[0]);
  expect(exceptions[0].attributes['exception.stacktrace']).toMatch(
    /^TypeError: .*\n +at \S*chargeCard .*\nCaused by: RangeError: Over the limit/s,
  );
  return { root, spans };
}
