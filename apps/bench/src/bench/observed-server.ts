// One contender: node observed-server.js <sentry|otel> [errs]. It is Nest on Express, with every request traced.
import { createRequire } from 'node:module';
import { announce } from '../child.js';

const [sdk, withErrs] = process.argv.slice(2);

async function startSentry(): Promise<void> {
  const Sentry = await import('@sentry/node');
  const { errsIntegration } = await import('@errs/sentry');
  Sentry.init({
    dsn: 'http://key@127.0.0.1/1',
    tracesSampleRate: 1,
    integrations: withErrs ? [errsIntegration()] : [],
    // The envelope is serialised as usual, and then goes nowhere.
    transport: (options) => Sentry.createTransport(options, () => Promise.resolve({})),
  });
}

async function startOtel(): Promise<void> {
  const { core, NodeSDK, tracing } = await import('@opentelemetry/sdk-node');
  const { ExpressInstrumentation } = await import('@opentelemetry/instrumentation-express');
  const { HttpInstrumentation } = await import('@opentelemetry/instrumentation-http');
  const { ErrsSpanProcessor } = await import('@errs/otel');
  const batch = new tracing.BatchSpanProcessor({
    export: (_spans, done) => done({ code: core.ExportResultCode.SUCCESS }),
    shutdown: () => Promise.resolve(),
  });
  new NodeSDK({
    autoDetectResources: false,
    spanProcessors: [withErrs ? new ErrsSpanProcessor(batch) : batch],
    metricReaders: [],
    logRecordProcessors: [],
    instrumentations: [new HttpInstrumentation(), new ExpressInstrumentation()],
  }).start();
  // The instrumentations patch a module when it is first required, and Nest imports these two.
  const require = createRequire(import.meta.resolve('@nestjs/platform-express'));
  require('http');
  require('express');
}

await (sdk === 'sentry' ? startSentry() : startOtel());

// An SDK must start before the libraries that it patches are loaded.
await import('reflect-metadata');
const { Body, Controller, Module, Post } = await import('@nestjs/common');
const { NestFactory } = await import('@nestjs/core');
const { ErrsModule } = await import('@errs/nest');

@Controller()
class Routes {
  @Post('orders/:id')
  update(@Body() body: object): object {
    return body;
  }
}

@Module({ controllers: [Routes], imports: [ErrsModule.forRoot()] })
class Root {}

const app = await NestFactory.create(Root, { logger: false });
await app.listen(0, '127.0.0.1');
announce(await app.getUrl());
