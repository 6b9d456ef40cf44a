// The SDK is held below its newest release, so that a newer @sentry/core beside it would be noticed.
import assert from 'node:assert/strict';
import { createErrorHandler, type LogEntry } from '@errs/core/server';
import { errsIntegration } from '@errs/sentry';
import * as Sentry from '@sentry/node';

const events: Sentry.Event[] = [];
Sentry.init({
  dsn: 'http://key@127.0.0.1/1',
  integrations: [errsIntegration()],
  beforeSend: (event) => (events.push(event), null),
  transport: () => ({ send: async () => ({}), flush: async () => true }),
});

const lines: LogEntry[] = [];
const password = ['hunter', '2024'].join('');
createErrorHandler({ log: (line) => lines.push(line) })(new Error(`Refused ${password}`), {
  input: { password },
});
await Sentry.close();

assert.deepEqual(
  events.map(({ exception, tags, contexts }) => [
    exception?.values?.[0]?.value,
    tags?.requestId,
    contexts?.trace?.trace_id,
  ]),
  [['Refused [REDACTED]', lines[0]?.requestId, lines[0]?.traceId]],
);
console.log(`Sentry ${Sentry.SDK_VERSION}: ok`);
