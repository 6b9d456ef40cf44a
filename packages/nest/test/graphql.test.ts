import { ApolloDriver } from '@nestjs/apollo';
import { NotFoundException } from '@nestjs/common';
import { GraphQLModule, Mutation, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { GraphQLError } from 'graphql';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { CAT_404, fail, MASKED, noCat, startApp } from './support/app.js';
import { duplicateKey } from './support/duplicate-key.js';

let thrown;

@Resolver('Cat')
class Cats {
  @Query() cat() {
    return { name: 'Tom' };
  }
  @Mutation() adopt() {
    fail(thrown);
  }
  @Query() names() {
    return ['Tom', Promise.reject(thrown)];
  }
  @Query() age() {
    return { ssn: 'PRIVATE' };
  }
  @ResolveField() owner() {
    fail(thrown);
  }
}

let server;
beforeAll(async () => {
  const typeDefs =
    'type Cat { name: String, owner: String } type Query { cat: Cat, names: [String], age: Int } type Mutation { adopt: Cat }';
  const graphql = GraphQLModule.forRoot({
    driver: ApolloDriver,
    typeDefs,
    includeStacktraceInErrorResponses: true,
    context: ({ req }) => (req.headers['x-refuse'] ? fail(thrown) : { req }),
    formatError: (formatted) => ({ ...formatted, own: true }),
  });
  server = await startApp({ imports: [graphql], providers: [Cats] });
});
afterAll(() => server.app.close());

it.each([
  ['a catalog error', noCat(), CAT_404],
  [
    'an HttpException',
    new NotFoundException('Gone'),
    { statusCode: 404, errorCode: 'RESOURCE_NOT_FOUND', message: 'Gone' },
  ],
  ['a duplicate key', await duplicateKey(), { statusCode: 409, errorCode: 'CONFLICT' }],
  ['a crash', new Error('PRIVATE'), MASKED],
  [
    'a GraphQLError',
    new GraphQLError('Sign in', { extensions: { code: 'UNAUTHENTICATED', realm: 'a' } }),
    { statusCode: 401, errorCode: 'UNAUTHENTICATED', message: 'Sign in', realm: 'a' },
  ],
  [
    'a GraphQLError around a crash',
    new GraphQLError('PRIVATE', { originalError: new Error('PRIVATE') }),
    MASKED,
  ],
])('answers %s from a mutation and from a field resolver, and logs it once', async (_, value, expected) => {
  thrown = value;
  for (const [query, path, data] of [
    ['mutation { adopt { name } }', 'Mutation.adopt', { adopt: null }],
    ['{ cat { name owner } }', 'Cat.owner', { cat: { name: 'Tom', owner: null } }],
  ]) {
    const { body, text, headers } = await server.post('/graphql', { query });
    const requestId = headers['x-request-id'];
    expect(body).toMatchObject({
      data,
      errors: [{ extensions: { ...expected, code: expected.errorCode, requestId } }],
    });
    expect(body.errors[0].message).toBe(body.errors[0].extensions.message);
    expect(text).not.toMatch(/PRIVATE|\.ts:/);
    expect(server.logs).toMatchObject([{ requestId, path }]);
  }
});

it.each([
  ['a rejected list item', '{ names }', {}, () => new Error('PRIVATE'), MASKED],
  ['a catalog error as a list item', '{ names }', {}, noCat, CAT_404],
  ['a result of the wrong type', '{ age }', {}, noCat, MASKED],
  ['a failing context function', '{ age }', { 'x-refuse': '1' }, () => new Error('PRIVATE'), MASKED],
])(
  "answers %s, which no filter sees, before the app's own formatError",
  async (_, query, headers, create, expected) => {
    thrown = create();
    const { body, text } = await server.post('/graphql', { query }, headers);
    expect(body.errors).toMatchObject([
      { own: true, message: expected.message, extensions: { ...expected, code: expected.errorCode } },
    ]);
    expect(text).not.toMatch(/PRIVATE|\.ts:/);
    expect(server.logs).toMatchObject([{ requestId: body.errors[0].extensions.requestId }]);
  },
);

it("leaves GraphQL's own refusal of a query alone", async () => {
  const { body } = await server.post('/graphql', { query: '{ nope }' });
  expect([body.errors[0].extensions.code, server.logs]).toEqual(['GRAPHQL_VALIDATION_FAILED', []]);
});
