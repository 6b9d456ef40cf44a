// A crash with only a message takes a shorter way through errs. These tests hold that way to the same results.
import { expect, it, onTestFinished, vi } from 'vitest';
import { serializeError, toErrorResponse } from '../src/index.js';
import { createErrorHandler } from '../src/server/index.js';

function logOf(thrown, request?, options?) {
  const entries = [];
  createErrorHandler({ ...options, log: (entry) => entries.push({ ...entry }) })(thrown, { request });
  return entries[0];
}

it.each([
  ['an ordinary message', new TypeError("Cannot read properties of undefined (reading 'id')")],
  ['no message', new RangeError()],
  ['a secret with a form', new Error('No way into postgres://app:hunter2@db/shop for ann@example.com')],
  ['a secret of the request', new Error('Refused open-sesame')],
  ['a message that looks like frames', new Error('first\n    at open-sesame (file.js:1:1)')],
  ['a message beyond the limit', new Error('word '.repeat(10_000))],
])('a native error with %s has the record that it has with an empty field', (_, error) => {
  const request = { body: { password: 'open-sesame' } };
  const recordsOf = () => [logOf(error, request).error, serializeError(error, { stack: false })];
  const records = recordsOf();
  expect(JSON.stringify(records[0])).not.toMatch(/hunter2|ann@|open-sesame/);
  error.nothing = undefined;
  expect(records).toStrictEqual(recordsOf());
});

it.each([
  ['field', { orderId: 7 }, { fields: { orderId: 7 } }],
  ['cause', { cause: new Error('root') }, { cause: { message: 'root' } }],
])('a %s that a hook adds to a crash is logged', (_, added, expected) => {
  const logLevel = (_error, { thrown }) => void Object.assign(thrown, added);
  expect(logOf(new Error('boom'), undefined, { logLevel }).error).toMatchObject(expected);
});

it('two stack traces of the same length each keep their own frames', () => {
  for (const name of ['one', 'two', 'one', 'two']) {
    const error = new Error('boom');
    error.stack = `Error: boom\n    at ${name} (file.js:1:1)`;
    expect(serializeError(error).stack).toBe(error.stack);
  }
});

it.each(['q8Zr-41xK', 'q8Zr/41+x"K==', 'q8Zr'])('the bearer token %s is hidden in any spelling', (token) => {
  const authorization = `Bearer ${token}`;
  const spellings = [
    encodeURIComponent(authorization),
    new URLSearchParams({ h: authorization }).toString(),
    JSON.stringify([authorization]),
    btoa(authorization),
    btoa(token),
  ];
  for (const spelling of spellings) {
    const { message } = logOf(new Error(`Could not use ${spelling} here`), {
      headers: { authorization },
    }).error;
    expect(message).toMatch(/^Could not use (h=|\[")?(Bearer(%20|\+| ))?\[REDACTED\]("\]|=*) here$/);
  }
});

it('a timestamp is exact within a second and across seconds', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  for (const seconds of ['58.000', '58.007', '58.999', '59.050', '58.120']) {
    const timestamp = `2026-03-01T23:59:${seconds}Z`;
    vi.setSystemTime(timestamp);
    expect(toErrorResponse(new Error('boom')).timestamp).toBe(timestamp);
  }
});
