import assert from 'node:assert/strict';
import { createErrorHandler } from '@errs/core/server';
import { ErrsSpanProcessor } from '@errs/otel';
import { BatchSpanProcessor, InMemorySpanExporter, NodeTracerProvider } from '@opentelemetry/sdk-trace-node';

const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({
  spanProcessors: [new ErrsSpanProcessor(new BatchSpanProcessor(exporter))],
});
provider.register();

provider.getTracer('check').startActiveSpan('request', (span) => {
  createErrorHandler({ log: false })(new Error('Refused hunter2024'), { input: { password: 'hunter2024' } });
  span.end();
});
await provider.forceFlush();

assert.deepEqual(
  exporter.getFinishedSpans().map(({ name, status }) => [name, status.message]),
  [['request', 'Refused [REDACTED]']],
);
console.log('OpenTelemetry: ok');
