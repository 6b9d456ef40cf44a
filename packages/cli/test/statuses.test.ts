import { describe, expect, it } from 'vitest';
import { describeCases } from './support/cases.js';
import { createProject, nest, statusesOf } from './support/project.js';

const SEND = `const send = (host, status) => host.switchToHttp().getResponse().status(status).json({});`;

describeCases(
  "a catch-all filter's 500",
  {
    installed: [false],
    start: 'app.useGlobalFilters(new Everything())',
    shared: `${SEND}
      class Tested extends Error {} class Child extends Tested {} class Listed extends Error {}
      class Named extends Error { name = 'Named'; } class Other extends Error {} class Missing extends Error {}
      const BY_CLASS = new Map([[Listed, 500], [Missing, 404]]);
      const BY_NAME = { Named: 500 };
      function statusOf(error: Other) { return BY_CLASS.get(error.constructor) ?? BY_NAME[error.name] ?? 500; }
      @Catch() class Everything {
        catch(error, host) { send(host, error instanceof Tested ? HttpStatus.INTERNAL_SERVER_ERROR : statusOf(error)); }
      }`,
  },
  [
    ['is listed for a class that it tests for', [500], `throw new Tested();`],
    ['and for its subclass', [500], `throw new Child();`],
    ['and for a class in a table', [500], `throw new Listed();`],
    ['and for a name in a table', [500], `throw new Named();`],
    ['is a crash for a class that it does not name', [], `throw new Other();`],
    ['and for a plain error', [], `throw new Error();`],
    ['is not given to a class with another status', [404], `throw new Missing();`],
  ],
);

describeCases(
  'an entry in place of a class',
  {
    installed: [false],
    shared: `import { defineErrors } from '@errs/core'; ${SEND}
      const Errors = defineErrors({ Sold: { code: 'SOLD', status: 409, message: '' }, Late: { code: 'LATE', status: 410, message: '' } });
      function both() { throw maybe ? Errors.Sold() : Errors.Late(); }
      @Catch(Errors.Sold) class OnlySold { catch(_error, host) { send(host, 422); } }`,
  },
  [
    ['after instanceof', [410], `try { both(); } catch (e) { if (!(e instanceof Errors.Sold)) throw e; }`],
    ['in @Catch', [410, 422], `@UseFilters(OnlySold) run() { both(); }`],
  ],
);

describe('a route is open to other statuses', () => {
  const bodies = {
    upstream: `throw new HttpException('Refused', maybe.status);`,
    caught: `try { maybe.go(); } catch (error) { throw new HttpException('Refused', error.response.status ?? 502); }`,
    own: `throw new Upstream(maybe.status);`,
    known: `throw new HttpException('Refused', maybe ? 404 : 410);`,
    typed: `throw new HttpException('Refused', maybe as 404 | 410);`,
    swallowed: `try { throw new HttpException('Refused', maybe.status); } catch {}`,
    crash: `throw new Error();`,
  };
  const handlers = Object.entries(bodies).map(([name, body]) => `@Get('${name}') ${name}() { ${body} }`);

  function openRoutesWith(filter) {
    const source = nest(`${SEND}
      class Upstream extends Error { constructor(readonly status: number) { super(); } }
      @Catch() class Filter { catch(error, host) { send(host, ${filter || 'maybe'}); } }
      @Controller() ${filter ? '@UseFilters(Filter)' : ''} class Api { ${handlers.join('\n')} }`);
    const { routes } = createProject({ 'src/main.ts': source }).analyze();
    return routes.filter(({ open }) => open).map(({ path }) => path);
  }

  it.each([
    ['no filter', '', ['/caught', '/upstream']],
    ['a filter that passes statuses on', 'error.status ?? 500', ['/caught', '/own', '/upstream']],
    ['a filter whose status is not known', 'maybe.statusOf(error) ?? 500', ['/caught', '/own', '/upstream']],
    ['a filter that has one status', '400', []],
  ])('where it passes on an unknown one, with %s', (_, filter, expected) => {
    expect(openRoutesWith(filter)).toEqual(expected);
  });
});

it('opens a route that forwards the errors of another service, and not one that turns them into 502', () => {
  const source = nest(`import { safeFetch } from '@errs/client'; import { ErrsModule } from '@errs/nest';
    @Controller() class Api {
      @Get('ours') ours() { return safeFetch(maybe, { forwardErrors: true }); }
      @Get('theirs') theirs() { return safeFetch(maybe); }
    }
    @Module({ controllers: [Api], imports: [ErrsModule.forRoot()] }) class Root {}`);
  const { routes, unresolved } = createProject({ 'src/main.ts': source }).analyze();
  expect([routes.map(({ open }) => open), unresolved]).toEqual([[true, undefined], []]);
});

it('reads a start-up by its imports, and not by its words', () => {
  const source = nest(`import { NestFactory as Factory } from '@nestjs/core';
    // Some day: AppExceptionFilter from '@errs/nest'
    @Controller('cats') class Cats { @Get() all() { return maybe.cat.findUniqueOrThrow(maybe); } }
    @Module({ controllers: [Cats] }) class Root {}
    async function start() { const app = await Factory.create(Root); app.setGlobalPrefix('api'); }`);
  expect(statusesOf(createProject({ 'src/main.ts': source }).analyze())).toEqual({ 'GET /api/cats': [] });
});
