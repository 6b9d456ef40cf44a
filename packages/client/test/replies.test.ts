// One table of replies, through safeFetch and through axios.
import { gzipSync } from 'node:zlib';
import { CommonErrors, isAppErrorResponse, toErrorResponse, validationError } from '@errs/core';
import { toHttpReply } from '@errs/core/internal';
import axios from 'axios';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { attachErrorInterceptor } from '../src/axios/index.js';
import { isApiError, safeFetch } from '../src/index.js';
import { cut, drop, failureOf, hang, JSON_TYPE, reply, serverForFile } from './support/server.js';

const server = serverForFile();
const http = axios.create();
attachErrorInterceptor(http);
afterEach(() => vi.useRealTimers());

const ours = toErrorResponse(CommonErrors.NotFound({ resource: 'Käse' }).withRetryAfter(3), {
  path: '/a',
  requestId: 'r1',
});
const invalid = toErrorResponse(
  validationError([
    { message: 'Required', path: ['a', 0] },
    { message: 'Short', path: ['b'] },
  ]),
);
const problem = toHttpReply(ours, { format: 'problem' });
const text = JSON.stringify(ours);
const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
const HTML = '<!DOCTYPE html><html><body>Sign in</body></html>';
const NOW = Date.UTC(2026, 10, 6, 8, 49, 7);
const retryAt = (value) => reply(503, '', { 'Retry-After': value });

const REPLIES = [
  ['ours', reply(404, ours), ours],
  ['ours as RFC 9457', reply(404, problem.body, problem.headers), ours],
  ['ours with no content type', reply(404, text), ours],
  ['ours as text/html', reply(404, text, { 'CONTENT-TYPE': 'Text/HTML' }), ours],
  ['ours with a byte-order mark', reply(404, `\ufeff${text}`, JSON_TYPE), ours],
  [
    'ours with an unknown charset',
    reply(404, text, { 'content-type': 'application/json; charset=nope' }),
    ours,
  ],
  ['ours gzipped', reply(404, gzipSync(text), { ...JSON_TYPE, 'content-encoding': 'gzip' }), ours],
  ['ours under another status', reply(502, ours), { statusCode: 502, errorCode: ours.errorCode }],
  [
    'our validation error',
    reply(400, invalid),
    { message: 'a.0: Required; b: Short', fieldErrors: invalid.fieldErrors },
  ],
  [
    'stock Nest',
    reply(400, { statusCode: 400, message: ['a', 'b'], error: 'Bad Request' }),
    { errorCode: 'BAD_USER_INPUT', message: 'a; b' },
  ],
  [
    'stock Fastify',
    reply(415, { statusCode: 415, code: 'FST_ERR', error: 'Unsupported Media Type', message: 'No' }),
    { errorCode: 'FST_ERR', message: 'No' },
  ],
  [
    'ASP.NET',
    reply(400, {
      type: 'https://example.com/p',
      title: 'Invalid',
      status: 400,
      errors: { 'Items[0].Email': ['Required', 'Short'] },
    }),
    {
      message: 'Invalid',
      docsUrl: 'https://example.com/p',
      fieldErrors: [
        { field: 'Items.0.Email', message: 'Required' },
        { field: 'Items.0.Email', message: 'Short' },
      ],
    },
  ],
  [
    'Spring',
    reply(400, {
      type: 'about:blank',
      title: 'Bad Request',
      detail: 'Invalid content',
      instance: '/a',
      errors: [{ field: 'name', defaultMessage: 'Blank', code: 'NotBlank', rejectedValue: 'x' }],
    }),
    {
      message: 'Invalid content',
      path: '/a',
      fieldErrors: [{ field: 'name', message: 'Blank', code: 'NotBlank' }],
    },
  ],
  [
    'RFC 9457 pointers',
    reply(422, { title: 'Invalid', errors: [{ pointer: '#/a/0', detail: 'Bad' }] }),
    { fieldErrors: [{ field: 'a.0', message: 'Bad' }] },
  ],
  [
    '{ error }',
    reply(403, { error: 'Not yours' }),
    { error: 'Forbidden', errorCode: 'FORBIDDEN', message: 'Not yours' },
  ],
  [
    '{ error: { message, code } }',
    reply(402, { error: { message: 'Declined', code: 'card' } }),
    { errorCode: 'card', message: 'Declined' },
  ],
  [
    'plain text',
    reply(429, 'Slow down\n', { 'X-Request-ID': 'r2' }),
    { errorCode: 'TOO_MANY_REQUESTS', message: 'Slow down', requestId: 'r2' },
  ],
  ['nothing', reply(500), { errorCode: 'INTERNAL_ERROR', message: 'Internal Server Error' }],
  ['null', reply(500, 'null', JSON_TYPE), { message: 'Internal Server Error' }],
  [
    'fields of other types',
    reply(409, { message: {}, errorCode: 7, errors: 'no', retryAfter: 'x', docsUrl: 'javascript:alert(1)' }),
    { errorCode: 'CONFLICT', message: 'Conflict' },
  ],
  [
    "a proxy's HTML",
    reply(502, HTML, { 'content-type': 'text/html' }),
    { statusCode: 502, errorCode: 'BAD_GATEWAY', message: 'Bad Gateway' },
  ],
  ['HTML inside JSON', reply(502, { message: HTML }), { message: 'Bad Gateway' }],
  ['broken JSON', reply(500, '{"message":"hal', JSON_TYPE), { message: 'Internal Server Error' }],
  ['binary data', reply(500, Buffer.from([0, 1, 2, 200])), { message: 'Internal Server Error' }],
  ['more than 1 MiB', reply(400, { message: 'x'.repeat(2 ** 21) }), { message: 'Bad Request' }],
  ['an error that is cut', cut(503), { statusCode: 503, message: 'Service Unavailable' }],
  ['Retry-After in seconds', retryAt('30'), { retryAfter: 30 }],
  ['Retry-After as an IMF date', retryAt('Fri, 06 Nov 2026 08:49:37 GMT'), { retryAfter: 30 }],
  ['Retry-After as an RFC 850 date', retryAt('Friday, 06-Nov-26 08:49:37 GMT'), { retryAfter: 30 }],
  ['Retry-After as an asctime date', retryAt('Fri Nov  6 08:49:37 2026'), { retryAfter: 30 }],
  ['Retry-After in the past', retryAt('Sun, 06 Nov 1994 08:49:37 GMT'), { retryAfter: 0 }],
  [
    'a captive portal',
    reply(200, HTML, { 'content-type': 'text/html' }),
    { statusCode: 0, errorCode: 'INVALID_RESPONSE' },
  ],
  ['a success with broken JSON', reply(200, '{"a":', JSON_TYPE), { errorCode: 'INVALID_RESPONSE' }],
  ['a success that is cut', cut(200), { statusCode: 0, errorCode: 'NETWORK_ERROR' }],
  ['a dropped connection', drop, { statusCode: 0, errorCode: 'NETWORK_ERROR' }],
];

it.each(REPLIES)('reads %s alike', async (_, handler, expected) => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  vi.useFakeTimers({ toFake: ['Date'], now: NOW });
  const url = server.serve(handler);
  const [fetched, viaAxios] = [await failureOf(safeFetch(url)), await failureOf(http.get(url))];
  expect([isApiError(fetched), isApiError(viaAxios), isAppErrorResponse(fetched.toJSON())]).toEqual([
    true,
    true,
    true,
  ]);
  expect(fetched).toMatchObject(expected);
  expect(viaAxios.toJSON()).toStrictEqual(fetched.toJSON());
  expect(JSON.stringify(fetched)).not.toMatch(/javascript|rejectedValue/);
});

it('gives back the response that was sent', async () => {
  const error = await failureOf(
    safeFetch(server.serve(reply(400, { ...invalid, plan: 'pro', digest: 'NEXT_REDIRECT', stack: '' }))),
  );
  expect(error.toJSON()).toStrictEqual(invalid);
  expect([error.body.plan, error.digest]).toEqual(['pro', undefined]);
});

it.each([
  ['UTF-16 with a mark', utf16, 'application/json'],
  ['big-endian UTF-16', Buffer.from(utf16).swap16(), 'application/json'],
  ['Latin-1', Buffer.from(text, 'latin1'), 'application/json; Charset="ISO-8859-1"'],
])('decodes %s', async (_, bytes, type) => {
  expect(await safeFetch(server.serve(reply(200, bytes, { 'content-type': type })))).toEqual(ours);
  const url = server.serve(reply(404, bytes, { 'content-type': type }));
  expect((await failureOf(safeFetch(url))).toJSON()).toEqual(ours);
  expect((await failureOf(http.get(url, { responseType: 'arraybuffer' }))).toJSON()).toEqual(ours);
});

it.each([
  ['fetch', 'blob'],
  ['fetch', 'stream'],
  ['fetch', 'arraybuffer'],
  ['http', 'stream'],
  ['http', 'text'],
])("reads a JSON error when axios's %s adapter was asked for a %s", async (adapter, responseType) => {
  expect(
    (await failureOf(http.get(server.serve(reply(404, ours)), { adapter, responseType }))).toJSON(),
  ).toEqual(ours);
});

describe.each([
  ['safeFetch', (url, options) => safeFetch(url, options)],
  ['axios', (url, options) => http.get(url, options)],
  ["axios's fetch adapter", (url, options) => http.get(url, { ...options, adapter: 'fetch' })],
])('%s', (_, get) => {
  it('tells a timeout from a cancel', async () => {
    const controller = new AbortController();
    const codeOf = async (handler, options) =>
      (await failureOf(get(server.serve(handler), options))).errorCode;
    expect(await codeOf(hang, { timeout: 30 })).toBe('TIMEOUT');
    expect(await codeOf(hang, { signal: AbortSignal.timeout(30) })).toBe('TIMEOUT');
    expect(await codeOf(() => controller.abort(), { signal: controller.signal, timeout: 50_000 })).toBe(
      'ABORTED',
    );
  });

  it.each(['not a url', 'localhost:1/a'])('does not blame the network for the URL %j', async (url) => {
    expect((await failureOf(get(url))).errorCode).toBe('UNEXPECTED_ERROR');
  });
});
