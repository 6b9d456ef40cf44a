// A Nest app that fails in the way that its one argument says, for the tests of handleProcessErrors.
import Module, { createRequire } from 'node:module';
import { join } from 'node:path';
import { setImmediate } from 'node:timers';

const require = createRequire(import.meta.url);
const scenario = JSON.parse(process.argv[2]);

// Nest 10 and 11 are installed in folders of their own, from which the built package must get them too.
if (scenario.major < 12) {
  const resolveFilename = Module._resolveFilename;
  const paths = [join(import.meta.dirname, `../nest-${scenario.major}`)];
  Module._resolveFilename = (name, parent, isMain, options) =>
    resolveFilename(
      name,
      parent,
      isMain,
      /^(@nestjs\/|nestjs-pino|nest-winston)/.test(name) ? { paths } : options,
    );
}

require('reflect-metadata');
const { ConsoleLogger, Injectable, Logger, Module: NestModule } = require('@nestjs/common');
const { NestFactory } = require('@nestjs/core');
const { ErrsModule, handleProcessErrors, pinoSerializers, safeLogger } = require('@errs/nest');

const { TOKEN, PASSWORD } = process.env;

function failToConnect() {
  const error = new Error(`cannot reach postgres://app:${PASSWORD}@db.example/shop for PAT-17`);
  throw Object.assign(error, scenario.isLong && { notes: Array(6).fill('a long note '.repeat(600)) });
}

class NeedsMissing {}
Injectable()(NeedsMissing);
Reflect.defineMetadata('design:paramtypes', [class Missing {}], NeedsMissing);

const FAILING_PROVIDERS = {
  factory: { provide: 'database', useFactory: failToConnect },
  onModuleInit: { provide: 'database', useValue: { onModuleInit: async () => failToConnect() } },
  missingProvider: NeedsMissing,
};

const LOGGERS = {
  text: () => new ConsoleLogger(),
  json: () => new ConsoleLogger({ json: true }),
  winston() {
    const winston = require('winston');
    return require('nest-winston').WinstonModule.createLogger({
      transports: new winston.transports.Console(),
    });
  },
  off: () => false,
  noLevels: () => [],
};

async function onError({ route, record }) {
  await new Promise((resolve) => setTimeout(resolve, 150));
  process.send({ route, message: record.message });
}

function createApp(errs, imports = [], providers = []) {
  class AppModule {}
  NestModule({ imports: [ErrsModule.forRoot(errs), ...imports], providers })(AppModule);
  const logger = LOGGERS[scenario.logger]?.();
  return NestFactory.create(AppModule, {
    logger: scenario.isSafe ? safeLogger(logger) : logger,
    bufferLogs: scenario.logger === 'pino',
    abortOnError: scenario.abortOnError,
  });
}

/** Logs a failed call through axios as apps do, and then makes another without awaiting it. */
async function callUpstream(request, response) {
  const axios = require('axios');
  const config = { headers: { authorization: `Bearer ${TOKEN}` }, proxy: false };
  const url = `http://127.0.0.1:${request.socket.localPort}/charges`;
  await axios.post(url, { password: PASSWORD }, config).catch((error) => new Logger('Pay').error(error));
  response.end();
  axios.post(url, { password: PASSWORD }, config).catch((error) => {
    error.message += ` for ${request.headers['x-api-key']}`;
    throw error;
  });
}

async function main() {
  handleProcessErrors();
  const undoSecondCall = handleProcessErrors();
  undoSecondCall();
  if (scenario.hasOtherApp) await createApp({ onError: () => new Promise(() => {}), redact: [/shop/] });

  const pino = scenario.logger === 'pino' && require('nestjs-pino');
  const app = await createApp(
    { redact: [/PAT-\d+/], onError, requestContext: true },
    pino ? [pino.LoggerModule.forRoot({ pinoHttp: { serializers: pinoSerializers } })] : [],
    FAILING_PROVIDERS[scenario.failure] ? [FAILING_PROVIDERS[scenario.failure]] : [],
  );
  if (pino) app.useLogger(safeLogger(app.get(pino.Logger)));
  if (scenario.failure === 'method')
    app.setGlobalPrefix('api', {
      get exclude() {
        return failToConnect();
      },
    });
  app.use('/charges', (_request, response) => response.status(402).end());
  app.use('/pay', callUpstream);
  await app.listen(0, '127.0.0.1');

  if (scenario.failure === 'axios') {
    const headers = { 'x-request-id': 'request-7', 'x-api-key': 'correct-horse' };
    await fetch(`${await app.getUrl()}/pay`, { headers });
    return;
  }
  if (scenario.isLong) {
    // Using `process.stdout` makes the pipe non-blocking, so that pino has to come back for the rest of a line.
    process.stdout.write('');
    new Logger().log('.'.repeat(1_000_000));
    process.send({ isAboutToFail: true });
  }
  setImmediate(failToConnect);
}

if (scenario.catchesBoot) main().catch(() => process.exit(3));
else main();
