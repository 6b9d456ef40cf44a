import { describe, expect, it } from 'vitest';
import { commitAll, run, snapshot } from './support/editing.js';
import { createProject } from './support/project.js';

const appModule = (metadata = '{}') =>
  `import { Module } from '@nestjs/common';\n\n@Module(${metadata})\nexport class AppModule {}\n`;
const main = (body = 'const app = await NestFactory.create(AppModule);') => `import './instrument';
import { NestFactory } from '@nestjs/core';
import { AppModule } from './app.module';

async function bootstrap() {
  ${body}
}
`;

/** Runs `errs init` twice. The second run must find nothing to do. */
async function initialized(files) {
  const project = createProject({
    'src/app.module.ts': appModule(),
    'src/main.ts': main(),
    'src/instrument.ts': '',
    ...files,
  });
  const { exitCode, out, err } = await run(project, 'init');
  expect([exitCode, err]).toEqual([0, '']);
  const after = snapshot(project);
  expect((await run(project, 'init')).out).toContain('Nothing to change.');
  expect(snapshot(project)).toEqual(after);
  return { ...project, out };
}

const MODULE = "ErrsModule.forRoot({ format: 'nest' })";

describe('errs init', () => {
  it('says to install tarballs in a project that has the command from one', async () => {
    const devDependencies = { '@errs/cli': 'file:../packed/errs-cli-0.3.0.tgz' };
    const { out } = await initialized({ 'package.json': { devDependencies } });
    expect(out).toContain(
      'npm install file:../packed/errs-core-0.3.0.tgz file:../packed/errs-nest-0.3.0.tgz',
    );
  });

  it('sets up a new Nest app, and says what to install', async () => {
    const { read, out } = await initialized({ 'package.json': {}, 'pnpm-lock.yaml': '' });
    expect(read('src/app.module.ts')).toBe(
      `import { ErrsModule } from '@errs/nest';\n${appModule(`{ imports: [${MODULE}] }`)}`,
    );
    expect(read('src/main.ts')).toBe(`import './instrument';
import { handleProcessErrors, safeLogger } from '@errs/nest';
import { NestFactory } from '@nestjs/core';
import { AppModule } from './app.module';

async function bootstrap() {
  handleProcessErrors();
  const app = await NestFactory.create(AppModule, { logger: safeLogger() });
}
`);
    expect(out).toContain('  pnpm add @errs/core @errs/nest');
  });

  it.each([
    ['{ imports: [A] }', `{ imports: [A, ${MODULE}] }`],
    ['{\n  imports: [\n    A // first\n  ],\n}', `{\n  imports: [\n    A, // first\n    ${MODULE}\n  ],\n}`],
    ['{ imports }', `{ imports: [...imports, ${MODULE}] }`],
    ['{ imports: isTest ? [] : [A] }', `{ imports: [...(isTest ? [] : [A]), ${MODULE}] }`],
    ['{\n  providers: [],\n}', `{\n  providers: [],\n  imports: [${MODULE}],\n}`],
  ])('adds the module to %j', async (before, after) => {
    const { read } = await initialized({ 'src/app.module.ts': appModule(before) });
    expect(read('src/app.module.ts')).toContain(appModule(after));
  });

  it('adds no second ErrsModule', async () => {
    const root = `import { CoreModule } from './core';\n${appModule('{ imports: [CoreModule] }')}`;
    const { read } = await initialized({
      'src/app.module.ts': root,
      'src/core.ts': `import { ErrsModule as Errs } from '@errs/nest';\n${appModule('{ imports: [Errs.forRoot()] }').replace('App', 'Core')}`,
    });
    expect(read('src/app.module.ts')).toBe(root);
  });

  it.each([
    ['create(AppModule.register(), new FastifyAdapter())', 'new FastifyAdapter(), { logger: safeLogger() })'],
    ['create(AppModule, adapter, { cors: true })', '{ cors: true, logger: safeLogger() }'],
    ["create(AppModule, { ...more, logger: ['error'] })", "{ ...more, logger: safeLogger(['error']) }"],
    ['create(AppModule, { logger })', '{ logger: safeLogger(logger) }'],
    ['create(AppModule, { logger: false })', '{ logger: false }'],
    [
      'create(AppModule, { bufferLogs: true }); app.useLogger(app.get(Logger))',
      '{ bufferLogs: true }); app.useLogger(safeLogger(app.get(Logger)))',
    ],
    ['createMicroservice(AppModule, { transport })', '{ transport, logger: safeLogger() }'],
  ])('makes the logger of %s safe', async (call, expected) => {
    const { read } = await initialized({
      'src/main.ts': main(`const adapter = new ExpressAdapter();\n  const app = await NestFactory.${call};`),
    });
    expect(read('src/main.ts')).toContain(expected);
    expect(read('src/app.module.ts')).toContain(MODULE);
  });

  const PINO = "import { LoggerModule } from 'nestjs-pino';";
  const SENTRY = "import * as Sentry from '@sentry/nestjs';";
  const OTEL = "import { NodeSDK } from '@opentelemetry/sdk-node';";
  it.each([
    [PINO, 'LoggerModule.forRoot()', 'forRoot({ pinoHttp: { serializers: pinoSerializers } })', '@errs/nest'],
    [
      PINO,
      'LoggerModule.forRootAsync({ useFactory: () => ({ pinoHttp: [{ level }, stream] }) })',
      '[{ level, serializers: pinoSerializers }, stream]',
      '@errs/nest',
    ],
    [
      PINO,
      'LoggerModule.forRoot({ pinoHttp: { serializers: { req } } })',
      '{ ...pinoSerializers, req }',
      '@errs/nest',
    ],
    [SENTRY, 'Sentry.init({ dsn })', '{ dsn, integrations: [errsIntegration()] }', '@errs/sentry'],
    [
      SENTRY,
      'Sentry.init({ integrations: [profiling()] })',
      '[profiling(), errsIntegration()]',
      '@errs/sentry',
    ],
    [
      OTEL,
      'new NodeSDK({ traceExporter })',
      '{ spanProcessors: [new ErrsSpanProcessor(new BatchSpanProcessor(traceExporter))] }',
      '@errs/otel @opentelemetry/sdk-trace-node',
    ],
    [OTEL, 'new NodeSDK({ spanProcessors: [batch] })', '[new ErrsSpanProcessor(batch)]', '@errs/otel'],
  ])('connects what %s sets up with %s', async (imports, source, expected, packages) => {
    const { read, out } = await initialized({ 'src/instrument.ts': `${imports}\n${source};\n` });
    expect(read('src/instrument.ts')).toContain(expected);
    expect(out.split('npm install')[1]).toContain(packages);
  });

  it('lists what needs a person, and leaves it alone', async () => {
    const instrument = [
      SENTRY,
      OTEL,
      "import { Catch, HttpException, NotFoundException } from '@nestjs/common';",
      'Sentry.init({ integrations: (defaults) => defaults });',
      'new NodeSDK({ spanProcessors: [first, second] });',
      "process.on('unhandledRejection', console.error);",
      '@Catch() class AllErrors {}',
      '@Catch(HttpException) class HttpErrors {}',
      '@Catch(NotFoundException) class Harmless {}',
      'use(Sentry.SentryGlobalFilter);',
      "import { AppExceptionFilter } from '@errs/nest';",
      '@Catch() class OnErrs extends AppExceptionFilter {}',
    ].join('\n');
    const { read, out } = await initialized({
      'src/instrument.ts': instrument,
      'src/main.ts': main('await NestFactory.create(AppModule, optionsFor(env));'),
    });
    const left = out.split('Left for you')[1];
    expect(left.match(/\w+\.ts:\d+/g).sort()).toEqual([
      ...[10, 4, 5, 6, 7, 8].map((line) => `instrument.ts:${line}`),
      'main.ts:6',
    ]);
    expect(left).toMatch(/AllErrors catches every error.*migrating\.md#answer-your-own-error-classes/);
    expect(read('src/instrument.ts')).toBe(instrument);
    expect(read('src/main.ts')).not.toContain('@errs');
  });

  it('refuses a project that starts no app, and a work tree with changes', async () => {
    const project = createProject({ 'src/app.module.ts': appModule() });
    expect(await run(project, 'init')).toMatchObject({
      exitCode: 2,
      err: expect.stringContaining('Found no NestFactory.create'),
    });

    commitAll(project);
    project.write('src/main.ts', main());
    const before = snapshot(project);
    expect(await run(project, 'init')).toMatchObject({
      exitCode: 2,
      err: expect.stringContaining('?? src/main.ts'),
    });
    expect((await run(project, 'init', '--dry-run')).out).toContain('+  handleProcessErrors();');
    expect(snapshot(project)).toEqual(before);
  });
});
