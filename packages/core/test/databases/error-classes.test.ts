// Drivers whose servers or engines cannot run here, through their own error classes.
import { MongoServerError } from 'mongodb';
import {
  PrismaClientInitializationError,
  PrismaClientKnownRequestError,
  PrismaClientUnknownRequestError,
} from 'prisma-client-6/runtime/library';
import { describe, it } from 'vitest';
import { expectAnswer, expectConstraint } from './expect-answer.js';

describe('Prisma 6', () => {
  const clientVersion = '6.19.0';
  const heading = '\nInvalid `prisma.user.create()` invocation:\n\n\n';
  const known = (code, message, meta?) =>
    new PrismaClientKnownRequestError(heading + message, { code, meta, clientVersion });

  it.each([
    ['P2025', 404],
    ['P2003', 400],
    ['P2014', 400],
    ['P2011', 400],
    ['P2000', 400],
    ['P2024', 503],
    ['P2034', 503],
    ['P2021', 500],
  ])('answers %s with %i', (code, status) => {
    expectAnswer(known(code, 'failed'), status);
  });

  it('finds a unique constraint by its fields or its name', () => {
    const byFields = known('P2002', 'Unique constraint failed on the fields: (`email`)', {
      modelName: 'User',
      target: ['email'],
    });
    expectAnswer(byFields, 409);
    expectConstraint(byFields, 'User_email_key');
    expectConstraint(byFields, 'User.email');
    expectConstraint(known('P2002', 'failed', { target: 'users_email_key' }), 'users_email_key');
  });

  it("reads a raw query's own code", () => {
    const message = 'Key (email)=(PRIVATE) already exists.';
    expectAnswer(
      known('P2010', `Raw query failed. Code: \`23505\`. Message: \`${message}\``, {
        code: '23505',
        message,
      }),
      409,
    );
  });

  it('reads a check violation, which has no code', () => {
    const message = `${heading}Error occurred during query execution:\nConnectorError(ConnectorError { user_facing_error: None, kind: QueryError(PostgresError { code: "23514", message: "new row for relation \\"users\\" violates check constraint \\"users_age_check\\"", severity: "ERROR", detail: Some("Failing row contains (2, PRIVATE, -1)."), column: None, hint: None }), transient: false })`;
    const error = new PrismaClientUnknownRequestError(message, { clientVersion });
    expectAnswer(error, 400);
    expectConstraint(error, 'users_age_check');
  });

  it.each(['P1001', undefined])('answers an unreachable server with 503 (code %s)', (code) => {
    expectAnswer(
      new PrismaClientInitializationError(
        `${heading}Can't reach database server at \`db:5432\``,
        clientVersion,
        code,
      ),
      503,
    );
  });
});

it("answers MongoDB's duplicate key with 409", () => {
  const error = new MongoServerError({
    code: 11000,
    errmsg: 'E11000 duplicate key error collection: shop.users index: email_1 dup key: { email: "PRIVATE" }',
    keyPattern: { email: 1 },
    keyValue: { email: 'PRIVATE' },
  });
  expectAnswer(error, 409);
  expectConstraint(error, 'email_1');
});
