import { createServer } from 'node:http';
import { serializeError, toAppError, toErrorResponse } from '../../src/index.js';

export function answerTo(thrown, options?) {
  return { ...toErrorResponse(toAppError(thrown, options)), timestamp: undefined };
}

export const logOf = (thrown, options?) => JSON.stringify(serializeError(thrown, options));

export async function failureOf(action) {
  try {
    await action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected a failure');
}

export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { port, url: `http://127.0.0.1:${port}`, close };
}

/** A loopback port on which nothing listens. */
export async function closedPort() {
  const { port, close } = await listen(() => {});
  await close();
  return port;
}

export function hostileValues() {
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();
  const refuse = () => {
    throw new Error('trap');
  };
  const cycle = { list: [] };
  cycle.list.push(cycle);
  const ownCause = new Error('loop');
  ownCause.cause = ownCause;
  const endless = () => ({
    get cause() {
      return endless();
    },
  });
  const badGetters = { get: refuse, enumerable: true };
  return [
    ...[undefined, null, 0, NaN, '', 10n, Symbol('s'), () => {}, [], Object.create(null), new Date(NaN)],
    ...[revoked, cycle, ownCause, endless(), Object.freeze(new Error('frozen')), new Uint8Array(4)],
    new Proxy({}, new Proxy({}, { get: () => refuse })),
    Object.defineProperties(new Error(), { message: badGetters, name: badGetters, code: badGetters }),
    { toString: refuse, toJSON: refuse, getStatus: refuse, getResponse: refuse },
    { isAxiosError: true, config: revoked, response: revoked },
    { clientVersion: '7', meta: revoked, message: 1 },
    JSON.parse('{"__proto__":{"polluted":true}}'),
  ];
}
