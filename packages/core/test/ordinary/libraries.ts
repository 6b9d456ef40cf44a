// Common ways in which libraries fail. No input here is secret or personal.
import 'reflect-metadata';
import { GetObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { connect as connectNats } from '@nats-io/transport-node';
import * as nest from '@nestjs/common';
import { request as octokit } from '@octokit/request';
import Ajv from 'ajv';
import amqplib from 'amqplib';
import axios from 'axios';
import { transformSync } from 'esbuild';
import express from 'express';
import got from 'got';
import { buildSchema, graphql, parse } from 'graphql';
import { Redis } from 'ioredis';
import Joi from 'joi';
import * as jose from 'jose';
import jwt from 'jsonwebtoken';
import ky from 'ky';
import nodemailer from 'nodemailer';
import { ofetch } from 'ofetch';
import OpenAI from 'openai';
import * as rx from 'rxjs';
import Stripe from 'stripe';
import superagent from 'superagent';
import * as struct from 'superstruct';
import * as undici from 'undici';
import * as yup from 'yup';
import { z } from 'zod';

const KEY = 'k'.repeat(32);
const BYTES = Buffer.from(KEY);
const tokenWith = (options) => jwt.sign({}, KEY, options);

function ajvCheck(schema, data) {
  const ajv = new Ajv();
  if (!ajv.validate(schema, data)) throw new Error(ajv.errorsText());
}

const SCHEMA = `enum Role { ADMIN USER }
  input Login { email: String!, password: String! }
  type User { id: ID!, token: String! }
  type Query { me: User, users(first: Int, role: Role): [User], login(input: Login!): User }`;

async function query(source, variableValues?) {
  const rootValue = { me: {}, users: 3 };
  const { errors } = await graphql({ schema: buildSchema(SCHEMA), source, variableValues, rootValue });
  throw errors[0];
}

export const VALIDATORS = [
  () => z.object({ password: z.string() }).parse({}),
  () => z.object({ password: z.string().min(8) }).parse({ password: '' }),
  () => z.object({ DATABASE_URL: z.url(), JWT_SECRET: z.string() }).parse({}),
  () => z.object({ email: z.email() }).parse({ email: '' }),
  () => z.enum(['DRAFT', 'SENT']).parse(undefined),
  () => z.number().parse(NaN),
  () => z.uuid().parse(''),
  () => z.strictObject({}).parse({ apiKey: 1 }),
  () => z.union([z.string(), z.number()]).parse(null),
  () => z.iso.datetime().parse(''),
  () => z.array(z.string()).min(1).parse([]),
  () => z.literal('v2').parse(undefined),
  () => z.toJSONSchema(z.date()),
  () => Joi.object({ password: Joi.string().required() }).validateAsync({}),
  () => Joi.object({ JWT_SECRET: Joi.string() }).validateAsync({ JWT_SECRET: '' }),
  () => Joi.object({ PORT: Joi.number() }).validateAsync({ PORT: NaN }),
  () => Joi.object({ env: Joi.valid('development', 'production') }).validateAsync({ env: null }),
  () => Joi.object({}).validateAsync({ token: 1 }),
  () => Joi.object().xor('password', 'accessToken').validateAsync({}),
  () => Joi.number().min(1).validateAsync(0),
  () => Joi.array().validateAsync(true),
  () => Joi.string().min(-1),
  () => yup.object({ password: yup.string().required() }).validate({}),
  () => yup.object({ password: yup.string().min(8) }).validate({ password: '' }),
  () => yup.number().validate(NaN),
  () => yup.string().oneOf(['card', 'invoice']).validate(''),
  () => yup.object({ token: yup.string() }).validate({ token: null }),
  () =>
    yup
      .object({ a: yup.string().required(), b: yup.string().required() })
      .validate({}, { abortEarly: false }),
  () => struct.assert({}, struct.object({ password: struct.string() })),
  () => struct.assert({ token: null }, struct.object({ token: struct.string() })),
  () => struct.assert(NaN, struct.number()),
  () => struct.assert(undefined, struct.enums(['EUR', 'USD'])),
  () => ajvCheck({ type: 'object', required: ['apiKey'] }, {}),
  () => ajvCheck({ type: 'object', properties: { password: { type: 'string' } } }, { password: 1 }),
  () => ajvCheck({ type: 'string', pattern: '^[A-Za-z0-9+/]{43}=$' }, ''),
  () => ajvCheck({ type: 'string', format: 'email' }, ''),
  () => ajvCheck({ $ref: '#/components/schemas/AccessToken' }, ''),
  () => ajvCheck({ type: 'text' }, ''),
  () => ajvCheck({ example: 1 }, ''),
  () => new nest.ParseIntPipe().transform('', {}),
  () => new nest.ParseUUIDPipe({ version: '4' }).transform('', {}),
  () => new nest.ParseBoolPipe().transform('', {}),
  () => new nest.ParseEnumPipe(undefined),
  () => new nest.ParseFilePipe().transform(undefined),
  () => nest.Module({ provider: [] }),
  () => nest.UseGuards(undefined)(class TokenController {}),
  () => query('{ me { password } }'),
  () => query('{ me { token } }'),
  () => query('{ me }'),
  () => query('{ users { id } }'),
  () => query('{ login { id } }'),
  () => query('{ login(input: {}) { id } }'),
  () => query('{ users(limit: 1) { id } }'),
  () => query('{ users(role: OWNER) { id } }'),
  () => query('{ users(first: true) { id } }'),
  () => query('query ($token: String!) { me { id } }'),
  () => query('query ($input: Login!) { login(input: $input) { id } }'),
  () => query('query ($input: Login!) { login(input: $input) { id } }', { input: {} }),
  () => query('query ($first: Int) { users(first: $first) { id } }', { first: 1.5 }),
  () => query('query ($first: String) { users(first: $first) { id } }'),
  () => query('{ me { ...Secret } }'),
  () => parse('{ me {'),
  () => parse('query { me(token: ) }'),
  () => buildSchema('type Query { key: ApiKey }'),
];

export const TOKENS = [
  () => jwt.sign({}, undefined),
  () => jwt.sign(undefined, KEY),
  () => jwt.sign({}, KEY, { expiresIn: 'soon' }),
  () => jwt.sign({}, KEY, { algorithm: 'RS256' }),
  () => jwt.sign({ exp: 1 }, KEY, { expiresIn: 1 }),
  () => jwt.sign({}, KEY, { secret: 1 }),
  () => jwt.verify('none', KEY),
  () => jwt.verify(undefined, KEY),
  () => jwt.verify(tokenWith(), undefined),
  () => jwt.verify(tokenWith(), 'other'),
  () => jwt.verify(tokenWith({ expiresIn: -1 }), KEY),
  () => jwt.verify(tokenWith({ notBefore: 100 }), KEY),
  () => jwt.verify(tokenWith(), KEY, { audience: 'https://api.example.com' }),
  () => jwt.verify(tokenWith(), KEY, { issuer: 'https://login.example.com/' }),
  () => jwt.verify(tokenWith(), KEY, { algorithms: ['HS512'] }),
  () => jose.jwtVerify('none', BYTES),
  () => jose.jwtVerify(tokenWith(), Buffer.alloc(32)),
  () => jose.jwtVerify(tokenWith({ expiresIn: -1 }), BYTES),
  () => jose.jwtVerify(tokenWith(), BYTES, { issuer: 'a' }),
  () => jose.jwtVerify(tokenWith(), BYTES, { algorithms: ['RS256'] }),
  () => jose.jwtVerify(tokenWith(), undefined),
  () => jose.importPKCS8('', 'RS256'),
  () => jose.importJWK({}),
  () => jose.decodeJwt(''),
  () => new jose.SignJWT({}).sign(BYTES),
  () => new jose.SignJWT({}).setExpirationTime('soon'),
];

export const TOOLS = [
  () => rx.firstValueFrom(rx.EMPTY),
  () => rx.firstValueFrom(rx.NEVER.pipe(rx.timeout(1))),
  () => rx.from(undefined),
  () => rx.firstValueFrom(rx.of(1).pipe(rx.elementAt(3))),
  () => express().get('/files/*', () => {}),
  () => express().get('/reset/:token?', () => {}),
  () => express().get('/', undefined),
  () => express().use({}),
  () => express().render('password-reset'),
  () => express.static(),
  () => transformSync('const token = ;'),
  () => transformSync('const secret = 1; const secret = 2'),
  () => transformSync('', { target: 'es1' }),
  () => transformSync('', { loader: 'TSX' }),
];

/** @param refusing - A mock that answers `/404/…` with that status, and never answers `/slow`. */
export function callsTo(refusing, deadPort) {
  const dead = `http://127.0.0.1:${deadPort}`;
  const stripeAt = (port) =>
    new Stripe(KEY, { host: '127.0.0.1', port, protocol: 'http', telemetry: false, maxNetworkRetries: 0 });
  const openAiAt = (baseURL, options?) => new OpenAI({ apiKey: KEY, baseURL, maxRetries: 0, ...options });
  const credentials = { accessKeyId: 'id', secretAccessKey: KEY };
  const s3At = (endpoint) =>
    new S3Client({ endpoint, region: 'eu-west-1', credentials, defaultsMode: 'standard', maxAttempts: 1 });
  const redisWith = async (options) => {
    const redis = new Redis({ host: '127.0.0.1', port: deadPort, ...options }).on('error', () => {});
    await redis.get('a').finally(() => redis.disconnect());
  };
  const once = { retry: { limit: 0 } };
  return [
    () => axios(`${refusing}/401/oauth/token`),
    () => axios(`${refusing}/slow`, { timeout: 10 }),
    () => axios(dead),
    () => axios('ftp://127.0.0.1/a'),
    () => axios(refusing, { signal: AbortSignal.abort() }),
    () => axios(`${refusing}/200`, { maxContentLength: 1 }),
    () => got(`${refusing}/404/v1/orders/42`, once),
    () => got(`${refusing}/503/v1/orders?page=2&limit=50`, once),
    () => got(`${refusing}/slow`, { ...once, timeout: { request: 10 } }),
    () => got(refusing, { json: {} }),
    () => got(refusing, { token: 1 }),
    () => got(refusing, { timeout: 5 }),
    () => ky(`${refusing}/403/v2/secrets/list`, once),
    () => ky(`${refusing}/slow`, { ...once, timeout: 10 }),
    () => ky(dead, once),
    () => ofetch(`${refusing}/429/api/auth/session`, { retry: 0 }),
    () => ofetch(`${refusing}/500/api/products?sort=price&order=desc`, { retry: 0 }),
    () => ofetch(dead, { retry: 0 }),
    () => superagent.get(`${refusing}/502`),
    () => superagent.get(`${refusing}/slow`).timeout(10),
    () => undici.request(refusing, { method: 'get it' }),
    () => undici.request(refusing, { headers: { authorization: {} } }),
    () => fetch(dead),
    () => fetch(`${refusing}/slow`, { signal: AbortSignal.timeout(10) }),
    () => octokit('GET /404/repos/acme/shop', { baseUrl: refusing }),
    () => stripeAt(deadPort).customers.list(),
    () => stripeAt(deadPort).customers.retrieve(undefined),
    () => new Stripe(KEY, { apiKey: 1 }),
    () => Stripe.webhooks.constructEvent('{}', undefined, KEY),
    () => Stripe.webhooks.constructEvent('{}', 't=1,v1=00', KEY),
    () => Stripe.webhooks.constructEvent({}, 't=1,v1=00', KEY),
    () => openAiAt(dead).models.list(),
    () => openAiAt(`${refusing}/429`).models.list(),
    () => openAiAt(`${refusing}/slow`, { timeout: 10 }).models.list(),
    () => s3At(dead).send(new GetObjectCommand({ Bucket: 'invoices' })),
    () => s3At(dead).send(new GetObjectCommand({ Key: 'a.pdf' })),
    () => new S3Client({ region: '', credentials, defaultsMode: 'standard' }),
    () => nodemailer.createTransport({ host: '127.0.0.1', port: deadPort }).verify(),
    () =>
      nodemailer
        .createTransport({ jsonTransport: true })
        .sendMail({ attachments: [{ path: '/app/logo.png' }] }),
    () => redisWith({ maxRetriesPerRequest: 0 }),
    () => redisWith({ enableOfflineQueue: false }),
    () => redisWith({ retryStrategy: () => null }),
    () => connectNats({ servers: `127.0.0.1:${deadPort}` }),
    () => amqplib.connect(`http://127.0.0.1:${deadPort}`),
  ];
}
