import axios from 'axios';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { AxiosExceptionBag, AxiosSource, ExceptionBag, serializeError } from '../src/index.js';
import { answerTo, closedPort, failureOf, listen, logOf } from './support/answers.js';

let server;
beforeAll(async () => {
  server = await listen((request, response) => {
    if (request.url === '/slow') return;
    if (request.url === '/cut') return void response.write('{', () => response.destroy());
    response.writeHead(401, {
      'content-type': 'application/json',
      'X-Trace': 't1',
      'set-cookie': 'sid=SECRET',
    });
    response.end('{"reason":"bad key"}');
  });
});
afterAll(() => server.close());

const refusal = () =>
  failureOf(() =>
    axios.post(
      '/pay?api_key=SECRET',
      { card: 'SECRET' },
      { baseURL: server.url, timeout: 9000, headers: { Authorization: 'SECRET' } },
    ),
  );

describe('AxiosExceptionBag', () => {
  it('describes an error reply', async () => {
    const error = await refusal();
    const bag = ExceptionBag.from('outer', AxiosExceptionBag.from('paying', error));
    const facts = {
      status: 401,
      statusText: 'Unauthorized',
      code: 'ERR_BAD_REQUEST',
      method: 'post',
      path: '/pay?api_key=SECRET',
      baseUrl: server.url,
      timeout: 9000,
      source: AxiosSource.Response,
    };
    expect(bag).toBeInstanceOf(AxiosExceptionBag);
    expect(bag).toMatchObject({ ...facts, message: 'outer: paying: Request failed with status code 401' });
    for (const [key, value] of Object.entries(facts)) expect(bag.get(`axios_${key}`)).toBe(value);
    expect([bag.get('axios_data'), bag.getResponseData()]).toEqual([
      { reason: 'bad key' },
      { reason: 'bad key' },
    ]);
    expect([bag.hasStatus(401), bag.hasStatus(400), AxiosExceptionBag.isAxiosError(error)]).toEqual([
      true,
      false,
      true,
    ]);
    expect([bag.getHeader('X-TRACE'), bag.getHeaders()['x-trace'], bag.headers['x-trace']]).toEqual([
      't1',
      't1',
      't1',
    ]);
    expect(JSON.stringify(bag.getBag())).not.toContain('t1');
    expect(logOf(bag)).not.toContain('SECRET');
    expect(answerTo(bag)).toMatchObject({ statusCode: 502, errorCode: 'BAD_GATEWAY' });
  });

  it('describes a refused connection', async () => {
    const bag = AxiosExceptionBag.from(
      'a',
      await failureOf(async () => axios.get(`http://127.0.0.1:${await closedPort()}`)),
    );
    expect(bag).toMatchObject({
      code: 'ECONNREFUSED',
      source: AxiosSource.Request,
      status: undefined,
      headers: {},
    });
    expect(answerTo(bag).statusCode).toBe(502);
  });

  it('describes a timeout', async () => {
    const bag = AxiosExceptionBag.from(
      'a',
      await failureOf(() => axios.get(`${server.url}/slow`, { timeout: 20 })),
    );
    expect(bag).toMatchObject({ code: 'ECONNABORTED', timeout: 20, source: AxiosSource.Request });
    expect(answerTo(bag)).toMatchObject({ statusCode: 504, errorCode: 'GATEWAY_TIMEOUT' });
  });

  it('wraps any other cause as a plain bag', () => {
    const bag = AxiosExceptionBag.from('a', new Error('b'));
    expect(bag).not.toBeInstanceOf(AxiosExceptionBag);
    expect(bag.message).toBe('a: Error b');
  });
});

it('logs only the method, clean URL, status and code of an axios error, three causes deep', async () => {
  const thrown = new Error('a', {
    cause: new Error('b', { cause: new Error('c', { cause: await refusal() }) }),
  });
  expect(logOf(thrown)).not.toContain('SECRET');
  const { code, fields } = serializeError(thrown).cause.cause.cause;
  expect({ code, fields }).toEqual({
    code: 'ERR_BAD_REQUEST',
    fields: { method: 'post', url: `${server.url}/pay`, status: 401 },
  });
});

it.each([
  ['refused', 502, async () => fetch(`http://127.0.0.1:${await closedPort()}`)],
  ['cut', 502, async () => (await fetch(`${server.url}/cut`)).text()],
  ['timed out', 504, () => fetch(`${server.url}/slow`, { signal: AbortSignal.timeout(20) })],
  ['given no URL', 500, () => fetch('not a url')],
])('answers a fetch that was %s with %i', async (_, status, call) => {
  expect(answerTo(await failureOf(call)).statusCode).toBe(status);
});
