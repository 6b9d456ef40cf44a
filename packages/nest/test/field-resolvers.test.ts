import { ApolloDriver } from '@nestjs/apollo';
import { Catch, Injectable, Scope, UseFilters, UseGuards, UsePipes } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { Args, GraphQLModule, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { MercuriusDriver } from '@nestjs/mercurius';
import { GraphQLError } from 'graphql';
import { throwError } from 'rxjs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CAT_404, fail, MASKED, noCat, startApp } from './support/app.js';

class Missing extends Error {}
class Refused extends Error {}

@Catch(Missing)
class Fallback {
  catch() {
    return 'nobody';
  }
}
@Catch(Refused)
@Injectable()
class Refusal {
  catch(_, host) {
    throw new GraphQLError(`Refused in ${host.getType()}`, { extensions: { code: 'MINE' } });
  }
}

let thrown;
let pipeRuns = 0;
const countingPipe = { transform: (value) => (pipeRuns++, value) };

@Resolver('Cat')
@UseFilters(Fallback)
class Cats {
  @Query() cat() {
    return {};
  }
  @ResolveField() plain() {
    fail(thrown);
  }
  @ResolveField() async later(@Parent() _cat) {
    await Promise.resolve();
    fail(thrown);
  }
  @ResolveField() lazy() {
    return { then: (_, reject) => reject(thrown) };
  }
  @ResolveField() atOnce(@Parent() _cat) {
    fail(thrown);
  }
  @ResolveField() stream(@Parent() _cat) {
    return throwError(() => thrown);
  }
  @ResolveField() laterStream(@Parent() _cat) {
    return Promise.resolve(throwError(() => thrown));
  }
  @ResolveField() piped(@Args('n', countingPipe) _n) {
    fail(thrown);
  }
}

@Resolver('Cat')
@Injectable({ scope: Scope.REQUEST })
@UseFilters(Fallback)
class ScopedCats {
  @ResolveField() scoped() {
    fail(thrown);
  }
}

const typeDefs = `
  type Cat {
    plain: String, later: String, lazy: String, atOnce: String, stream: String, laterStream: String,
    piped(n: Int): String, scoped: String
  }
  type Query { cat: Cat }`;
const FIELDS = ['plain', 'later', 'lazy', 'atOnce', 'stream', 'laterStream', 'piped', 'scoped'];

describe.each([
  ['Apollo', 'express', { driver: ApolloDriver }],
  ['Mercurius', 'fastify', { driver: MercuriusDriver }],
  [
    "Apollo with Nest's own field filters",
    'express',
    { driver: ApolloDriver, fieldResolverEnhancers: ['filters'] },
  ],
])('on %s', (_, platform, settings) => {
  let server;
  beforeAll(async () => {
    const imports = [GraphQLModule.forRoot({ typeDefs, ...settings })];
    const providers = [Cats, ScopedCats, { provide: APP_FILTER, useClass: Refusal }];
    server = await startApp({ platform, imports, providers });
  });
  afterAll(() => server.app.close());
  const ask = async (field) => (await server.post('/graphql', { query: `{ cat { ${field} } }` })).body;

  it.each(FIELDS)('the field %s is answered and logged once', async (field) => {
    for (const [value, expected] of [
      [noCat(), CAT_404],
      [new Error('PRIVATE'), MASKED],
    ]) {
      thrown = value;
      expect((await ask(field)).errors).toMatchObject([{ path: ['cat', field], extensions: expected }]);
      expect(server.logs).toMatchObject([{ path: `Cat.${field}` }]);
    }
  });

  it.each(FIELDS)("the app's own filters get the failure of the field %s first", async (field) => {
    thrown = new Missing();
    expect(await ask(field)).toEqual({ data: { cat: { [field]: 'nobody' } } });
    thrown = new Refused();
    expect((await ask(field)).errors).toMatchObject([{ message: 'Refused in graphql' }]);
    expect(server.logs).toEqual([]);
  });

  it('a pipe runs once for a field that fails', async () => {
    [thrown, pipeRuns] = [noCat(), 0];
    await ask('piped(n: 1)');
    expect(pipeRuns).toBe(1);
  });

  it("errs leaves the app's fieldResolverEnhancers as they are", () => {
    expect(server.app.get('GqlModuleOptions').fieldResolverEnhancers ?? []).toEqual(
      settings.fieldResolverEnhancers ?? [],
    );
  });
});

it('what wraps a resolver gets a promise that it can wait for twice, and the failure is logged once', async () => {
  const seen = [];
  function transformSchema(schema) {
    const field = schema.getType('Cat').getFields().later;
    const { resolve } = field;
    field.resolve = (...args) => {
      const result = resolve(...args);
      result.catch(({ message }) => seen.push(message));
      return result instanceof Promise && result.finally(() => seen.push('done'));
    };
    return schema;
  }
  const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, transformSchema })];
  await using server = await startApp({ imports, providers: [Cats] });
  thrown = noCat();
  const { body } = await server.post('/graphql', { query: '{ cat { later } }' });
  expect(body.errors).toMatchObject([{ extensions: CAT_404 }]);
  expect([seen, server.logs.length]).toEqual([['No cat 7', 'done'], 1]);
});

describe('in a list whose other rows succeed', () => {
  const ROWS = [{ name: 'a' }, {}, { name: 'c' }, {}];
  const nameOf = (row) => row.name ?? fail(new Missing());
  const handlers = [];
  const notingGuard = { canActivate: (context) => handlers.push(context.getHandler()) > 0 };
  const upperCasePipe = { transform: (row) => ({ name: row.name?.toUpperCase() }) };
  let resolveNested;

  @Resolver('Row')
  @UseFilters(Fallback)
  class Rows {
    @Query() rows() {
      return ROWS;
    }
    @ResolveField() @UseGuards(notingGuard) atOnce(@Parent() row) {
      return nameOf(row);
    }
    @ResolveField() @UsePipes(upperCasePipe) piped(@Parent() row) {
      return nameOf(row);
    }
    /** Runs itself for a row that succeeds, before it fails. */
    @ResolveField() nested(@Parent() row) {
      if (!row.name) void resolveNested(ROWS[0], {}, {}, {});
      return nameOf(row);
    }
  }

  function startRows(settings = {}) {
    const typeDefs = 'type Row { atOnce: String, piped: String, nested: String } type Query { rows: [Row] }';
    function transformSchema(schema) {
      resolveNested = schema.getType('Row').getFields().nested.resolve;
      return schema;
    }
    const imports = [GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs, transformSchema, ...settings })];
    return startApp({ imports, providers: [Rows] });
  }

  async function valuesOf(server, field) {
    const { body } = await server.post('/graphql', { query: `{ rows { ${field} } }` });
    return body.data.rows.map((row) => row[field]);
  }

  it.each([
    ['atOnce', ['a', 'nobody', 'c', 'nobody']],
    ['piped', ['A', 'nobody', 'C', 'nobody']],
    ['nested', ['a', 'nobody', 'c', 'nobody']],
  ])('each failure of the field %s gets to the filters', async (field, expected) => {
    await using server = await startRows();
    expect([await valuesOf(server, field), await valuesOf(server, field)]).toEqual([expected, expected]);
  });

  it("a field's guard gets the resolver's own method as the handler", async () => {
    await using server = await startRows({ fieldResolverEnhancers: ['guards'] });
    expect(await valuesOf(server, 'atOnce')).toEqual(['a', 'nobody', 'c', 'nobody']);
    expect(handlers).toEqual(ROWS.map(() => Rows.prototype.atOnce));
  });
});
