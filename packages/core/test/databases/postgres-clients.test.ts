import { createServer } from 'node:net';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { LockMode } from '@mikro-orm/core';
import pg from 'pg';
import postgres from 'postgres';
import { DataTypes } from 'sequelize';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { serializeError } from '../../src/index.js';
import { PrismaClient } from '../older-majors/generated/client.js';
import { PrismaPg } from '../older-majors/prisma.js';
import { answerTo, closedPort, failureOf, logOf } from '../support/answers.js';
import { expectAnswer, expectConstraint } from './expect-answer.js';
import { openKnex, openKysely, openMikroOrm, openSequelize, rowWith, SQL_CLIENTS } from './sql-clients.js';

const urlOf = (port) => `postgres://postgres@127.0.0.1:${port}/postgres`;

function openPostgresJs(url, options?) {
  // With `debug` the query and its values are enumerable fields of the error.
  const sql = postgres(url, { max: 1, prepare: false, fetch_types: false, debug: true, ...options });
  return {
    sql,
    insert: (row) => sql`INSERT INTO users ${sql(row)}`,
    execute: (statement) => sql.unsafe(statement),
    close: () => sql.end({ timeout: 0 }),
  };
}

function openPrisma6(url) {
  const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url, max: 1 }) });
  return {
    insert: ({ hash, born, ...data }) =>
      born ? prisma.$executeRaw`UPDATE users SET born = ${born}::text::date` : prisma.user.create({ data }),
    execute: (statement) => prisma.$executeRawUnsafe(statement),
    close: () => prisma.$disconnect(),
  };
}

const CLIENTS = { ...SQL_CLIENTS, 'postgres.js': openPostgresJs, 'Prisma 6 with adapter-pg': openPrisma6 };

async function forThisTest(opening) {
  const client = await opening;
  onTestFinished(() => client.close());
  return client;
}

/** The URL of a server that does this with each connection, in place of speaking PostgreSQL's protocol. */
async function brokenServer(treat) {
  const sockets = [];
  const broken = createServer((socket) => {
    sockets.push(socket.on('error', () => {}));
    treat(socket);
  });
  await new Promise((resolve) => broken.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    broken.close();
    for (const socket of sockets) socket.destroy();
  });
  return urlOf(broken.address().port);
}

/** Lets a client in with no password, and leaves its first query to `treat`. */
const afterLogin = (treat) => (socket) =>
  socket.once('data', () => {
    socket.write(Buffer.from('520000000800000000' + '5a0000000549', 'hex'));
    socket.once('data', () => treat(socket));
  });

let database, server, url;
beforeAll(async () => {
  database = await PGlite.create();
  await database.exec(`
    CREATE TABLE users (id int PRIMARY KEY, email varchar(40) NOT NULL UNIQUE, hash text, uid uuid, born date,
      age smallint CHECK (age >= 0), boss int REFERENCES users, version int DEFAULT 0);
    INSERT INTO users (id, email) VALUES (1, 'PRIVATE - taken')`);
  const port = await closedPort();
  server = new PGLiteSocketServer({ db: database, host: '127.0.0.1', port, maxConnections: 20 });
  await server.start();
  url = urlOf(port);
});
afterAll(async () => {
  await server.stop();
  await database.close();
});

describe.each(Object.entries(CLIENTS))('%s', (library, open) => {
  let client;
  beforeAll(async () => {
    client = await open(url);
  });
  afterAll(() => client.close());

  it.each([
    ['a duplicate', 409, { email: 'PRIVATE - taken' }, 'users_email_key'],
    ['a foreign key', 400, { boss: 99 }, 'users_boss_fkey'],
    ['a check', 400, { age: -1 }, 'users_age_check'],
    ['a value too long', 400, { email: 'PRIVATE\n'.repeat(3000) }],
    ['a line that looks like a frame', 400, { age: -1, hash: 'Meet me\nat PRIVATE\n    at PRIVATE' }],
    ['a number out of range', 400, { age: 99_999 }],
    ['a malformed UUID', 400, { uid: `PRIVATE" - PRIVATE' - PRIVATE` }],
    ['30 February', 400, { born: '2023-02-30' }],
  ])('answers %s with %i', async (_, status, fields, constraint) => {
    const error = await failureOf(() => client.insert(rowWith(fields)));
    expectAnswer(error, status);
    expect(logOf(error)).not.toMatch(/2023-02-30|99999/);
    if (!constraint) return;
    // Prisma 6 names a unique index by its model and columns.
    const isByColumns = library.startsWith('Prisma 6') && status === 409;
    expectConstraint(error, isByColumns ? 'User.email' : constraint);
    expect(logOf(error)).toContain(isByColumns ? 'email' : constraint);
  });

  // Sequelize writes a NUL as a backslash and a zero, so the database takes it.
  if (!library.startsWith('Sequelize')) {
    it('answers a NUL in text with 400', async () => {
      expectAnswer(await failureOf(() => client.insert(rowWith({ email: 'PRIVATE\0PRIVATE' }))), 400);
    });
  }

  it.each([
    "SELECT to_tsquery('PRIVATE two words')::text",
    "SELECT 'PRIVATE ('::jsonpath::text",
    'DO $$ BEGIN RAISE invalid_binary_representation; END $$',
    'DO $$ BEGIN RAISE with_check_option_violation; END $$',
    'DO $$ BEGIN RAISE integrity_constraint_violation; END $$',
  ])('answers the refusal of %s with 400', async (statement) => {
    expectAnswer(await failureOf(() => client.execute(statement)), 400);
  });

  it('hides what a state of our own making quotes', async () => {
    const statement = `DO $$ BEGIN RAISE 'no "%"', 'PRIVATE' USING ERRCODE = 'AB001'; END $$`;
    expectAnswer(await failureOf(() => client.execute(statement)), 500);
  });

  // PGlite has one backend and no timers, so the server raises these states on request.
  it.each([
    'query_canceled',
    'deadlock_detected',
    'disk_full',
    'read_only_sql_transaction',
    'configuration_limit_exceeded',
    'idle_in_transaction_session_timeout',
  ])('answers %s with 503', async (state) => {
    expectAnswer(await failureOf(() => client.execute(`DO $$ BEGIN RAISE ${state}; END $$`)), 503);
  });

  it.each([
    ["SELECT age - 1 FROM nowhere WHERE hash = 'PRIVATE'", 'nowhere'],
    ["SELECT 1 / (age - age), 'PRIVATE' FROM (SELECT 1 AS age) AS t", 'division by zero'],
    ["SELEC 'PRIVATE'", 'syntax error'],
  ])('masks the bug in %s, and logs what it is', async (statement, reason) => {
    const error = await failureOf(() => client.execute(statement));
    expectAnswer(error, 500);
    expect(logOf(error)).toContain(reason);
  });

  it('answers an unreachable server with 503', async () => {
    const dead = await forThisTest(open(urlOf(await closedPort())));
    const error = await failureOf(() => dead.insert(rowWith()));
    if (library !== 'Knex') return expectAnswer(error, 503);
    // Knex hands on Node's error as it is, so only a database's usual port tells whose it is.
    expect(answerTo(error).statusCode).toBe(502);
    expectAnswer(Object.assign(error, { port: 5432 }), 503);
  });
});

describe('a connection', () => {
  it.each([
    ['Knex', (address) => openKnex(address, { version: '16' })],
    ['postgres.js', openPostgresJs],
  ])('that is lost during a query of %s is a 503', async (_, open) => {
    for (const lose of [(socket) => socket.end(), (socket) => socket.resetAndDestroy()]) {
      const client = await forThisTest(open(await brokenServer(afterLogin(lose))));
      expectAnswer(await failureOf(() => client.insert(rowWith())), 503);
    }
  });

  it("that is reset during Knex's raw query is a 503", async () => {
    const address = await brokenServer(afterLogin((socket) => socket.resetAndDestroy()));
    const client = await forThisTest(openKnex(address, { version: '16' }));
    expectAnswer(await failureOf(() => client.execute("SELECT 'PRIVATE'")), 503);
  });

  it('that is never answered is a 503', async () => {
    const connectionString = await brokenServer(() => {});
    const clients = [
      openKnex(connectionString, {
        acquireConnectionTimeout: 30,
        connection: { connectionString, connectionTimeoutMillis: 60 },
      }),
      openSequelize(connectionString, { dialectOptions: { connectionTimeoutMillis: 30 } }),
      openPostgresJs(connectionString, { connect_timeout: 0.03 }),
    ];
    for (const client of clients) {
      await forThisTest(client);
      expectAnswer(await failureOf(() => client.insert(rowWith())), 503);
    }
    const bare = new pg.Client({ connectionString, connectionTimeoutMillis: 30 });
    expectAnswer(await failureOf(() => bare.connect()), 503);
  });

  it("that outlasts pg's query_timeout is a 503", async () => {
    const bare = new pg.Client({
      connectionString: await brokenServer(afterLogin(() => {})),
      query_timeout: 30,
    });
    await bare.on('error', () => {}).connect();
    expectAnswer(await failureOf(() => bare.query('SELECT $1', ['PRIVATE'])), 503);
  });
});

describe('Knex', () => {
  it('answers a full pool with 503', async () => {
    const { db, insert } = await forThisTest(openKnex(url));
    const held = await db.client.acquireConnection();
    db.client.pool.acquireTimeoutMillis = 20;
    expectAnswer(await failureOf(() => insert(rowWith())), 503);
    await db.client.releaseConnection(held);
  });

  it("answers a query's timeout with 503", async () => {
    const { insert } = await forThisTest(
      openKnex(await brokenServer(afterLogin(() => {})), { version: '16' }),
    );
    expectAnswer(await failureOf(() => insert(rowWith()).timeout(30)), 503);
  });
});

it("answers Kysely's executeTakeFirstOrThrow with 404, and logs the table", async () => {
  const { db } = await forThisTest(openKysely(url));
  for (const query of [db.selectFrom('users as u').selectAll(), db.deleteFrom('users').returningAll()]) {
    const error = await failureOf(() => query.where('email', '=', 'PRIVATE').executeTakeFirstOrThrow());
    expectAnswer(error, 404);
    expect(serializeError(error).fields.table).toBe('users');
  }
});

describe.each([6, 7])('MikroORM %i', (major) => {
  it.each([
    ['findOneOrFail', 404, (em, User) => em.findOneOrFail(User, { email: 'PRIVATE' }), 'User not found'],
    [
      'a strict findOneOrFail',
      404,
      (em, User) => em.findOneOrFail(User, { email: 'PRIVATE' }, { strict: true }),
      'Wrong number of User',
    ],
    [
      'a required property',
      400,
      (em, User) => em.persist(em.create(User, { id: 3, hash: 'PRIVATE' })).flush(),
      'User.email is required',
    ],
    [
      'a duplicate in a flush',
      409,
      (em, User) => em.persist(em.create(User, rowWith({ email: 'PRIVATE - taken' }))).flush(),
      'users_email_key',
    ],
    [
      'a stale version',
      409,
      (em, User) => em.findOne(User, 1, { lockMode: LockMode.OPTIMISTIC, lockVersion: 99 }),
      'version 99 was expected',
    ],
    ['an unknown property', 500, (em, User) => em.find(User, { nothing: 'PRIVATE' }), 'User.nothing'],
  ])('answers %s with %i', async (_, status, act, reason) => {
    const { orm, User } = await forThisTest(openMikroOrm(major, url));
    const error = await failureOf(() => act(orm.em.fork(), User));
    expectAnswer(error, status);
    expect(logOf(error)).toContain(reason);
  });
});

describe('Sequelize', () => {
  function refuse(value) {
    throw new Error(`${value} is too common`);
  }
  async function defineUser(options?) {
    const { db } = await forThisTest(openSequelize(url, options));
    const attributes = {
      id: { type: DataTypes.INTEGER, primaryKey: true },
      email: { type: DataTypes.STRING, allowNull: false },
      hash: { type: DataTypes.STRING, validate: { len: [20, 60], refuse } },
      age: DataTypes.INTEGER,
    };
    return db.define('user', attributes, { timestamps: false, version: true });
  }

  it.each([
    ['create', (User, row) => User.create(row)],
    ['bulkCreate', (User, row) => User.bulkCreate([row, row], { validate: true })],
  ])('answers a failed validation in %s with 400, and logs the rules', async (_, save) => {
    const User = await defineUser();
    const error = await failureOf(() => save(User, { id: 2, hash: 'PRIVATE' }));
    expectAnswer(error, 400);
    for (const reason of ['email cannot be null', 'hash (len)', 'is too common'])
      expect(logOf(error)).toContain(reason);
  });

  it('answers a value of another type with 400', async () => {
    const User = await defineUser({ typeValidation: true });
    expectAnswer(await failureOf(() => User.create({ id: 2, email: 'a', age: 'PRIVATE' })), 400);
  });

  it('answers rejectOnEmpty with 404, and a stale version with 409', async () => {
    const User = await defineUser();
    expectAnswer(
      await failureOf(() => User.findOne({ where: { email: 'PRIVATE' }, rejectOnEmpty: true })),
      404,
    );
    const [first, second] = [await User.findByPk(1), await User.findByPk(1)];
    await first.update({ age: 1 });
    expectAnswer(await failureOf(() => second.update({ email: 'PRIVATE' })), 409);
  });

  it('answers a full pool with 503', async () => {
    const { db, insert } = await forThisTest(openSequelize(url));
    const held = await db.connectionManager.getConnection();
    db.connectionManager.pool.acquireTimeoutMillis = 20;
    expectAnswer(await failureOf(() => insert(rowWith())), 503);
    db.connectionManager.releaseConnection(held);
  });
});

it("masks postgres.js's refusal of an undefined value", async () => {
  const { insert } = await forThisTest(openPostgresJs(url));
  expectAnswer(await failureOf(() => insert(rowWith({ age: undefined }))), 500);
});
