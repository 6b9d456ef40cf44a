// Realistic failures, each with the facts that an engineer needs. Every secret in them holds the word PRIVATE.
import { execFileSync } from 'node:child_process';
import { scryptSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import Wreck from '@hapi/wreck';
import { EntitySchema as MikroSchema } from '@mikro-orm/core';
import { MikroORM } from '@mikro-orm/postgresql';
import { request as octokit } from '@octokit/request';
import { PrismaPg } from '@prisma/adapter-pg';
import axios from 'axios';
import { sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import got from 'got';
import jwt from 'jsonwebtoken';
import ky from 'ky';
import mongoose from 'mongoose';
import { ofetch } from 'ofetch';
import OpenAI from 'openai';
import pg from 'pg';
import postgres from 'postgres';
import Stripe from 'stripe';
import superagent from 'superagent';
import { DataSource, EntitySchema } from 'typeorm';
import * as undici from 'undici';
import * as yup from 'yup';
import { PrismaClient } from '../databases/prisma/generated/postgres/client.js';
import { openKnex, openKysely, openSequelize } from '../databases/sql-clients.js';
import { failureOf } from '../support/answers.js';

export const USERS = `
  CREATE TABLE users (id int PRIMARY KEY, email text NOT NULL CONSTRAINT "UQ_97672ac88f" UNIQUE, age smallint, boss int, uid uuid);
  INSERT INTO users VALUES (1, 'PRIVATE@example.com')`;

const NO_ROUTE = { code: 'NO_ROUTE', message: 'postcode is not served', customer: { name: 'PRIVATE' } };
const HEX_TOKEN = Buffer.from('x-amz-security-token:PRIVATE')
  .toString('hex')
  .replace(/..(?!$)/g, '$& ');
export const SECRET = /private|50 52 49 56 41 54 45|12345678/i;

/** What the mock answers, by the first segment of the path: the status, the body, and the body's type. */
const REFUSALS = {
  shipments: [422, NO_ROUTE],
  echo: [
    400,
    { error: { code: 'WEAK', message: 'PRIVATE words is too weak for PRIVATE Lee with PRIVATE-key' } },
  ],
  oauth: [400, { error: 'invalid_grant', error_description: 'The refresh_token grant refused PRIVATE/1' }],
  problem: [403, { title: 'Out of credit', detail: 'The balance is 30', account: 'PRIVATE' }],
  rails: [422, { errors: { email: ['has already been taken'] }, user: { name: 'PRIVATE' } }],
  fastapi: [422, { detail: [{ loc: ['body', 'zip'], msg: 'Field required', input: { name: 'PRIVATE' } }] }],
  list: [400, [{ errorCode: 'REQUIRED_FIELD_MISSING', message: 'LastName is missing', record: 'PRIVATE' }]],
  proxy: [503, 'no healthy upstream', 'text/plain'],
  page: [502, '<html><title>Tunnel is down</title><p>PRIVATE</p></html>', 'text/html'],
  v1: [
    402,
    { error: { type: 'card_error', code: 'card_declined', message: 'Declined for PRIVATE@example.com' } },
  ],
  llm: [400, { error: { code: 'context_length_exceeded', message: 'The limit is 8192 tokens' } }],
  bucket: [
    403,
    `<Error><Code>SignatureDoesNotMatch</Code><Message>No match</Message><CanonicalRequestBytes>${HEX_TOKEN}</CanonicalRequestBytes></Error>`,
    'application/xml',
  ],
};

export function refuse(request, response) {
  const [status, body, type] = REFUSALS[request.url.split(/[/?]/)[1]];
  response.writeHead(status, { 'content-type': type ?? 'application/json', 'set-cookie': 'sid=PRIVATE' });
  request.resume().on('end', () => response.end(type ? body : JSON.stringify(body)));
}

export function refusedCalls({ url, port }) {
  const json = { password: 'PRIVATE words', name: 'PRIVATE Lee' };
  const headers = { 'x-api-key': 'PRIVATE-key' };
  const shipments = `${url}/shipments?name=PRIVATE`;
  const noRoute = ['NO_ROUTE', 'postcode is not served'];
  const form = new URLSearchParams({ grant_type: 'refresh_token', refresh_token: 'PRIVATE/1' });
  const stripe = new Stripe('sk_test_PRIVATE0', {
    host: '127.0.0.1',
    port,
    protocol: 'http',
    telemetry: false,
  });
  const openAi = new OpenAI({ apiKey: 'PRIVATE', baseURL: `${url}/llm` });
  const s3 = new S3Client({
    endpoint: url,
    region: 'eu-west-1',
    forcePathStyle: true,
    defaultsMode: 'standard',
    credentials: { accessKeyId: 'id', secretAccessKey: 'PRIVATE', sessionToken: 'PRIVATE' },
  });
  async function throughUndici() {
    const dispatcher = new undici.Agent().compose(undici.interceptors.responseError());
    await undici.request(shipments, { headers, dispatcher }).finally(() => dispatcher.close());
  }

  return {
    axios: [() => axios.post(shipments, json, { headers }), ...noRoute, '/shipments'],
    'axios, as bytes': [() => axios(shipments, { responseType: 'arraybuffer' }), ...noRoute],
    got: [() => got.post(shipments, { json, headers }), ...noRoute, '/shipments'],
    ky: [() => ky.post(shipments, { json, headers }), ...noRoute, '/shipments'],
    ofetch: [() => ofetch(shipments, { method: 'POST', body: json, headers }), ...noRoute],
    undici: [throughUndici, ...noRoute],
    Wreck: [() => Wreck.post(shipments, { payload: json, headers }), ...noRoute],
    superagent: [() => superagent.post(shipments).set(headers).send(json), ...noRoute],
    'axios, an echo': [() => axios.post(`${url}/echo`, json, { headers }), 'WEAK', 'is too weak'],
    'got, an echo': [() => got.post(`${url}/echo`, { json, headers }), 'WEAK', 'is too weak'],
    'ky, an echo': [() => ky.post(`${url}/echo`, { json, headers }), 'WEAK', 'is too weak'],
    'ofetch, an echo': [() => ofetch(`${url}/echo`, { method: 'POST', body: json, headers }), 'is too weak'],
    OAuth: [() => axios.post(`${url}/oauth`, form), 'invalid_grant', 'The refresh_token grant'],
    'RFC 9457': [() => axios(`${url}/problem`), 'Out of credit', 'The balance is 30'],
    Rails: [() => axios(`${url}/rails`), 'email', 'has already been taken'],
    FastAPI: [() => got(`${url}/fastapi`), 'zip', 'Field required'],
    Salesforce: [() => axios(`${url}/list`), 'REQUIRED_FIELD_MISSING', 'LastName'],
    'a proxy': [() => axios(`${url}/proxy`, { headers }), 'no healthy upstream'],
    'an error page': [() => axios(`${url}/page`), 'Tunnel is down'],
    'XML through axios': [() => axios(`${url}/bucket`), 'SignatureDoesNotMatch'],
    S3: [
      () => s3.send(new PutObjectCommand({ Bucket: 'bucket', Key: 'k', Body: 'PRIVATE' })),
      'SignatureDoesNotMatch',
    ],
    Stripe: [() => stripe.charges.create({ description: 'PRIVATE' }), 'card_declined'],
    OpenAI: [
      () => openAi.embeddings.create({ model: 'm', input: 'PRIVATE' }),
      'context_length_exceeded',
      '8192 tokens',
    ],
    Octokit: [
      () => octokit('POST /rails', { baseUrl: url, headers, note: 'PRIVATE' }),
      'has already been taken',
    ],
  };
}

export async function refusedQueries(url) {
  const columns = { id: { type: 'int', primary: true }, email: { type: 'text' }, age: { type: 'int' } };
  const User = new EntitySchema({ name: 'users', columns });
  const typeorm = await new DataSource({ type: 'postgres', url, entities: [User], poolSize: 1 }).initialize();
  const users = typeorm.getRepository(User);
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url, max: 1 }) });
  const postgresJs = postgres(url, { max: 1, prepare: false, fetch_types: false });
  const [knex, kysely, sequelize] = [openKnex(url), openKysely(url), openSequelize(url)];
  const properties = { id: { type: 'number', primary: true }, password: { type: 'string' } };
  const Login = new MikroSchema({ name: 'Login', properties });
  const orm = await MikroORM.init({ clientUrl: url, entities: [Login], ensureDatabase: false });
  const typo = 'select id, from users where email = $1';
  const taken = { id: 2, email: 'PRIVATE@example.com' };

  async function saveAge() {
    await users.insert({ id: 2, email: 'PRIVATE', age: NaN });
  }
  async function copyPrismasMessage() {
    const { message } = await failureOf(() => prisma.user.create({ data: { email: 'PRIVATE' } }));
    throw new Error(message);
  }

  const failures = {
    'TypeORM, NaN': [saveAge, 'smallint: "NaN"', 'INSERT INTO "users"', 'saveAge'],
    'TypeORM, a syntax error': [() => typeorm.query(typo, ['PRIVATE']), 'near "from"', typo],
    'TypeORM, a duplicate': [() => users.insert(taken), 'UQ_97672ac88f', 'columns email'],
    'TypeORM, literals': [
      () => typeorm.query("select 12345678 as n, nme /* PRIVATE */ from users where email like 'PRIVATE'"),
      'nme',
      'from users where email like',
    ],
    'TypeORM, a quote that was not escaped': [
      () => typeorm.query("select id from users where email = 'O'PRIVATE PRIVATE'"),
      'select id from users where email =',
    ],
    'TypeORM, dollar quotes': [() => typeorm.query('select nme, $a$PRIVATE$a$'), 'select nme'],
    'pg, a syntax error': [() => pool.query(typo, ['PRIVATE']), 'near "from"'],
    'pg, a misspelt column': [() => pool.query("select emial, 'PRIVATE' from users"), 'users.email'],
    'pg, a null': [() => pool.query("insert into users (email) values ('PRIVATE')"), 'column "id"'],
    'pg, a wrong type': [() => pool.query('select $1::uuid', ['PRIVATE']), 'type uuid'],
    'postgres.js': [() => postgresJs`select id, from users where email = ${'PRIVATE'}`, 'near "from"', typo],
    Drizzle: [() => drizzle(pool).execute(sql`select ${'PRIVATE'}::text, ${NaN}::int`), '"NaN"', '$2::int'],
    Knex: [() => knex.insert({ id: NaN, email: 'PRIVATE' }), '"NaN"', 'insert into "users"'],
    'Knex, a wrong type': [
      () => knex.insert({ id: 'PRIVATE', email: 'a' }),
      'type integer',
      'values ($1, $2)',
    ],
    Kysely: [() => kysely.insert({ ...taken, id: 3, uid: 'undefined' }), 'uuid: "undefined"'],
    Sequelize: [
      () => sequelize.User.findAll({ where: { email: 'PRIVATE' } }),
      'column "hash"',
      'FROM "users"',
    ],
    'Prisma, a duplicate': [() => prisma.user.create({ data: taken }), 'UQ_97672ac88f', 'modelName User'],
    'Prisma, a raw query': [() => prisma.$queryRawUnsafe(typo, 'PRIVATE'), 'near "from"'],
    'Prisma, a copied message': [copyPrismasMessage, 'Argument `id` is missing'],
    MikroORM: [
      () => {
        const em = orm.em.fork();
        return em.persist(em.create(Login, { id: 1, password: 12345678 })).flush();
      },
      'Login.password',
      "of type 'number'",
    ],
  };
  async function close() {
    await Promise.all([typeorm.destroy(), pool.end(), prisma.$disconnect(), postgresJs.end(), orm.close()]);
    await Promise.all([knex.close(), kysely.close(), sequelize.close()]);
  }
  return { failures, close };
}

const Pet = new mongoose.Mongoose().model(
  'Pet',
  new mongoose.Schema(
    { owner: mongoose.Types.ObjectId, age: Number },
    { autoCreate: false, autoIndex: false },
  ),
);

export const OTHER_FAILURES = {
  Mongoose: [() => new Pet({ owner: 'undefined', age: 'PRIVATE' }).validate(), '"undefined"', 'path "age"'],
  Yup: [() => yup.object({ age: yup.number() }).validate({ age: NaN, password: 'PRIVATE' }), 'age', '`NaN`'],
  jsonwebtoken: [
    () => jwt.verify(jwt.sign({ sub: 'PRIVATE' }, 'PRIVATE', { expiresIn: -1 }), 'PRIVATE'),
    'jwt expired',
  ],
  crypto: [() => scryptSync(12345678, 'salt', 32), '"password" argument', 'type number'],
  'a command': [() => execFileSync('false', ['--password', 'PRIVATE', 'shop']), 'false --password'],
  'a file': [() => readFileSync('/app/exports/PRIVATE@example.com/logo@2x.png'), 'ENOENT', 'logo@2x.png'],
  'a URL': [() => fetch('https://app:PRIVATE@127.0.0.1/orders'), 'includes credentials', '/orders'],
  'a missing base': [() => new URL('undefined/orders'), 'undefined/orders'],
};
