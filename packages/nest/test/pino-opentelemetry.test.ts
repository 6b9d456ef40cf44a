import { createRequire } from 'node:module';
import { Controller, Get } from '@nestjs/common';
import { logs } from '@opentelemetry/api-logs';
import { PinoInstrumentation } from '@opentelemetry/instrumentation-pino';
import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from '@opentelemetry/sdk-logs';
import { Logger, LoggerModule } from 'nestjs-pino';
import { expect, it, onTestFinished } from 'vitest';
import { fail, noCat, startApp } from './support/app.js';

@Controller()
class Routes {
  @Get('crash') crash() {
    fail(new TypeError('postgres://app:hunter2@db refused'));
  }
  @Get('cat') cat() {
    fail(noCat());
  }
}

it("gives a crash's line the exception attributes in OpenTelemetry, and keeps its field `error`", async () => {
  const exporter = new InMemoryLogRecordExporter();
  logs.setGlobalLoggerProvider(
    new LoggerProvider({ processors: [new SimpleLogRecordProcessor({ exporter })] }),
  );
  const instrumentation = new PinoInstrumentation();
  onTestFinished(() => {
    instrumentation.disable();
    logs.disable();
  });
  // The instrumentation patches pino when it is required.
  const logger = createRequire(import.meta.url)('pino')({ level: 'warn' }, { write() {} });
  await using server = await startApp({
    controllers: [Routes],
    imports: [LoggerModule.forRoot({ pinoHttp: { logger, autoLogging: false } })],
    setUp: (app) => app.useLogger(app.get(Logger)),
  });

  await server.call('/crash');
  await server.call('/cat');
  const ofErrs = () =>
    exporter.getFinishedLogRecords().filter(({ attributes }) => attributes.context === 'Errs');
  await expect.poll(() => ofErrs().length).toBe(2);
  const [crash, expected] = ofErrs().map(({ attributes }) => attributes);
  expect(crash).toMatchObject({
    'exception.type': 'TypeError',
    'exception.message': expect.stringContaining('[REDACTED]@db refused'),
    'exception.stacktrace': expect.stringContaining('Routes.crash'),
    error: { name: 'TypeError' },
  });
  expect(JSON.stringify(crash)).not.toContain('hunter2');
  expect(expected).not.toHaveProperty(['exception.type']);
});
