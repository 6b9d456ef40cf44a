import { expect, it } from 'vitest';
import { serializeError } from '../src/index.js';

const passwordOf = (length) => `Zq "é" & ${'a1 b2&'.repeat(length)}`.slice(0, length) + 'Xj';

it.each([200, 300, 2000])('hides all of a password of %i characters, in each spelling', (length) => {
  const password = passwordOf(length);
  for (const spell of [String, encodeURIComponent, (text) => JSON.stringify(text).slice(1, -1)]) {
    const { message } = serializeError(new Error(`no ${spell(password)} here`), { input: { password } });
    expect(message).toBe('no [REDACTED] here');
  }
});

it('hides the start of a password that is longer than any text', () => {
  const password = passwordOf(30_000);
  const { message } = serializeError(new Error(`no ${password.slice(0, 40)}…`), { input: { password } });
  expect(message).toBe('no [REDACTED]…');
});
