import {
  Catch,
  Controller,
  Get,
  Global,
  HttpException,
  Inject,
  Injectable,
  Module,
  Scope,
} from '@nestjs/common';
import { APP_FILTER, BaseExceptionFilter } from '@nestjs/core';
import { Transport } from '@nestjs/microservices';
import { Test } from '@nestjs/testing';
import { describe, expect, it, vi } from 'vitest';
import { AppExceptionFilter, ErrorReporter, ErrsModule } from '@errs/nest';
import { fail, freePort, moduleOf, recordingLogger, startApp } from './support/app.js';

@Controller()
class Routes {
  @Get() get() {
    fail(new Error('boom', { cause: { city: 'Paris' } }));
  }
}

const warningsOf = ({ logs }) =>
  logs.filter(({ level, msg }) => level === 'warn' && msg).map(({ msg }) => msg);

describe('a second forRoot()', () => {
  function library(options?) {
    @Module({ imports: [ErrsModule.forRoot(options)] })
    class LibraryModule {}
    return LibraryModule;
  }
  const asGlobal = (module) => (Global()(module), module);

  it.each([
    ['a module that is imported first', (own) => [library(), own]],
    ['a module that is imported last', (own) => [own, library({ format: 'nest' })]],
    ['a global module', (own) => [asGlobal(library({ format: 'nest' })), own]],
    ['a dynamic module', (own) => [{ module: class LibraryModule {}, imports: [ErrsModule.forRoot()] }, own]],
    ['a module as near to the root, with no options', (own) => [library(), moduleOf({ imports: [own] })]],
  ])("in %s is ignored with a warning, and the root's options win", async (_, importsWith) => {
    const onError = vi.fn();
    const own = ErrsModule.forRoot({ format: 'problem', redact: ['city'], onError });
    await using server = await startApp({ errs: false, imports: importsWith(own), controllers: [Routes] });
    expect(warningsOf(server)).toEqual([
      expect.stringMatching(/given in TestModule apply.* in LibraryModule, is/),
    ]);

    expect((await server.call('/')).body).toMatchObject({ type: 'about:blank', status: 500 });
    server.app.get(ErrorReporter).report(new Error('boom', { cause: { city: 'Paris' } }));
    expect([server.logs.length, onError.mock.calls.length]).toEqual([2, 2]);
    expect(JSON.stringify(server.logs)).not.toContain('Paris');
  });

  it("gives way to the root's async options, also in a testing module", async () => {
    const own = ErrsModule.forRootAsync({ useFactory: () => Promise.resolve({ format: 'problem' }) });
    const root = moduleOf({ imports: [library(), own], controllers: [Routes] });
    const testing = await Test.createTestingModule({ imports: [root] }).compile();
    const app = testing.createNestApplication({ logger: recordingLogger() });
    await app.listen(0, '127.0.0.1');
    expect(await (await fetch(await app.getUrl())).json()).toMatchObject({ type: 'about:blank' });
    await app.close();
  });

  it('is not one call whose result two modules import', async () => {
    const errs = ErrsModule.forRoot();
    await using server = await startApp({ errs: false, imports: [errs, moduleOf({ imports: [errs] })] });
    expect(server.logs).toEqual([]);
  });
});

describe('a global filter', () => {
  const bound = (useClass, scope?) => ({ providers: [{ provide: APP_FILTER, useClass, scope }] });
  @Catch()
  class Everything extends BaseExceptionFilter {}
  @Catch(Error)
  class EveryError extends BaseExceptionFilter {}
  class Undecorated {
    catch() {}
  }

  it.each([
    ['Everything', bound(Everything)],
    ['EveryError', bound(EveryError)],
    ['Undecorated', { setUp: (app) => app.useGlobalFilters(new Undecorated()) }],
    ['Undecorated', bound(Undecorated, Scope.REQUEST)],
    ['AppExceptionFilter', { setUp: (app) => app.useGlobalFilters(new AppExceptionFilter()) }],
  ])("that takes every error from the module's is named at boot: %s", async (name, binding) => {
    await using server = await startApp(binding);
    expect(warningsOf(server)).toEqual([expect.stringMatching(new RegExp(`filter ${name} .* Remove`))]);
  });

  it.each([
    [Everything, 1],
    [Undecorated, 0],
  ])('of a hybrid app is named unless it ignores the error: %o', async (Filter, warnings) => {
    const transport = { transport: Transport.TCP, options: { host: '127.0.0.1', port: await freePort() } };
    await using server = await startApp({
      setUp: (app) =>
        app.useGlobalFilters(new Filter()).connectMicroservice(transport, { inheritAppConfig: true }),
    });
    expect(warningsOf(server)).toHaveLength(warnings);
  });

  @Catch(HttpException)
  class Narrow extends BaseExceptionFilter {}
  @Catch()
  class Extended extends AppExceptionFilter {}
  @Catch()
  @Injectable()
  class Delegating {
    constructor(@Inject(AppExceptionFilter) private readonly errs) {}
    catch(thrown, host) {
      return this.errs.catch(thrown, host);
    }
  }

  it.each([Narrow, Extended, Delegating, AppExceptionFilter])(
    'that leaves errors to errs is not: %o',
    async (filter) => {
      await using server = await startApp(bound(filter));
      expect(server.logs).toEqual([]);
    },
  );
});
