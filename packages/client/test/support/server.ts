import { createServer } from 'node:http';
import { afterAll, beforeAll } from 'vitest';

export const JSON_TYPE = { 'content-type': 'application/json' };

/** A handler that sends one reply. A body that is no string or buffer is sent as JSON. */
export function reply(status, body?, headers?) {
  const isRaw = body === undefined || typeof body === 'string' || Buffer.isBuffer(body);
  return (_request, response) =>
    response.writeHead(status, headers ?? (isRaw ? {} : JSON_TYPE)).end(isRaw ? body : JSON.stringify(body));
}

export const hang = () => {};
export const drop = (request) => request.socket.destroy();
export const cut = (status) => (_request, response) =>
  response
    .writeHead(status, { ...JSON_TYPE, 'content-length': 99 })
    .write('{"message":"hal', () => response.destroy());

/** A real server for one test file. `serve` sets the handlers for the next requests; the last one repeats. */
export function serverForFile() {
  let handlers = [];
  const server = createServer(async (request, response) => {
    const seen = {
      method: request.method,
      url: request.url,
      headers: request.headers,
      body: '',
      closed: false,
    };
    const handler = handlers[Math.min(state.requests.push(seen), handlers.length) - 1];
    response.once('close', () => (seen.closed = true));
    for await (const chunk of request) seen.body += chunk;
    handler(request, response);
  });
  const state = {
    url: '',
    requests: [],
    serve(...next) {
      handlers = next;
      state.requests = [];
      return state.url;
    },
  };
  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    state.url = `http://127.0.0.1:${server.address().port}`;
  });
  afterAll(() => new Promise((resolve) => server.close(resolve).closeAllConnections()));
  return state;
}

export const failureOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, got ${JSON.stringify(value)}`)),
    (error) => error,
  );
