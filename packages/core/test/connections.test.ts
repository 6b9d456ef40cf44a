// Real SDKs that errs has no file for, and a server that is down.
import { connect as connectNats } from '@nats-io/transport-node';
import { request as octokit } from '@octokit/request';
import { connect as connectAmqp } from 'amqp-connection-manager';
import axios from 'axios';
import { Redis } from 'ioredis';
import OpenAI from 'openai';
import Stripe from 'stripe';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { CommonErrors, ExceptionBag } from '../src/index.js';
import { decide } from '../src/mapping/to-app-error.js';
import { answerTo, closedPort, failureOf, listen, logOf } from './support/answers.js';

let port, url;
beforeAll(async () => {
  port = await closedPort();
  url = `http://127.0.0.1:${port}`;
});

class SdkError extends Error {}

function redisGet(options) {
  const redis = new Redis({ host: '127.0.0.1', port, ...options }).on('error', () => {});
  onTestFinished(() => redis.disconnect());
  return redis.get('a');
}

/** Nest's RabbitMQ client rejects with this event's plain object. */
function amqpFailure() {
  const manager = connectAmqp(`amqp://app:PRIVATE@127.0.0.1:${port}`);
  onTestFinished(() => manager.close());
  return new Promise((_, reject) => manager.once('connectFailed', reject));
}

function stripeCall() {
  const options = { host: '127.0.0.1', port, protocol: 'http', telemetry: false, maxNetworkRetries: 0 };
  return new Stripe('sk_test_PRIVATE0', options).customers.list();
}

it.each([
  ['OpenAI', 502, () => new OpenAI({ apiKey: 'PRIVATE', baseURL: url, maxRetries: 0 }).models.list()],
  ['Stripe', 502, stripeCall],
  ['Octokit', 502, () => octokit('GET /user', { baseUrl: url })],
  ['NATS', 502, () => connectNats({ servers: `127.0.0.1:${port}` })],
  ['amqp-connection-manager', 502, amqpFailure],
  ['ioredis, out of retries', 503, () => redisGet({ maxRetriesPerRequest: 0 })],
  ['ioredis, with no offline queue', 503, () => redisGet({ enableOfflineQueue: false })],
  ['ioredis, after giving up', 503, () => redisGet({ retryStrategy: () => null })],
  ['ioredis, after its timeout', 503, () => redisGet({ commandTimeout: 5 })],
])('answers a refused connection through %s with %i', async (_, status, call) => {
  const error = await failureOf(call);
  for (const thrown of [error, ExceptionBag.from('calling', error)]) {
    expect(answerTo(thrown).statusCode).toBe(status);
    expect(JSON.stringify(answerTo(thrown)) + logOf(thrown)).not.toContain('PRIVATE');
  }
});

it("finds the connection at any depth, and in Node's words alone", async () => {
  const cause = await failureOf(() => axios(url));
  const nested = new SdkError('a', { cause: Object.assign(new SdkError('b'), { originalError: cause }) });
  expect(answerTo(nested).statusCode).toBe(502);
  expect(answerTo(new SdkError(`No living nodes: ${cause.message}`)).statusCode).toBe(502);
  expect(answerTo(new SdkError('connect ETIMEDOUT 127.0.0.1:9200')).statusCode).toBe(504);
});

it('masks an error that holds anything else, and a native error that the app made', async () => {
  const server = await listen((_, reply) => reply.writeHead(404).end());
  onTestFinished(server.close);
  const refused = await failureOf(() => fetch(url));
  const loop = new SdkError('a');
  loop.cause = loop;
  for (const thrown of [
    new SdkError('a', { cause: await failureOf(() => axios(server.url)) }),
    new SdkError('a', { cause: await failureOf(() => fetch('nothing://a')) }),
    new SdkError('a', { cause: CommonErrors.Conflict().causedBy(refused) }),
    new Error('a', { cause: refused }),
    loop,
  ]) {
    expect(answerTo(thrown).statusCode).toBe(500);
  }
});

it("marks a 4xx as inferred only where it comes from a database's error", () => {
  const refusal = Object.assign(new Error('a'), { severity: 'ERROR', code: '22P02' });
  expect(decide(refusal, {}).isInferred).toBe(true);
  expect(decide(refusal, { mappers: [() => CommonErrors.Conflict()] }).isInferred).toBe(false);
  expect(decide(new Error('Multipart: Boundary not found'), {}).isInferred).toBe(false);
});
