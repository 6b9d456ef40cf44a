import { expect } from 'vitest';
import { inputFor, post } from './app.js';

export function eventsAbout(app, { label }) {
  return app.sent('event').filter((event) => event.exception.values.at(-1).value.endsWith(label));
}

export function topFrameOf(event) {
  return event.exception.values.at(-1).stacktrace.frames.at(-1);
}

/** Expects the one event of a crash, and that it names the same request and trace as the log line. */
export async function expectOneEvent(app, input, line) {
  await app.eventually(() => eventsAbout(app, input)[0]);
  const events = eventsAbout(app, input);
  expect(events).toMatchObject([
    {
      tags: { errorCode: 'INTERNAL_ERROR', requestId: line.requestId },
      contexts: { trace: { trace_id: line.traceId } },
    },
  ]);
  expect(line.traceId).toMatch(/^[\da-f]{32}$/);
  return events[0];
}

/** Runs `action`, and expects no event from it. A crash afterwards shows that events do arrive. */
export async function expectNoEvent(app, action) {
  await app.run('flush');
  const before = app.sent('event').length;
  await action();
  const crash = inputFor('otherCrash');
  await post(`${app.urls.express}/orders/7/pay`, crash);
  await app.eventually(() => eventsAbout(app, crash)[0]);
  expect(app.sent('event').slice(before)).toEqual(eventsAbout(app, crash));
}
