import { AsyncLocalStorage } from 'node:async_hooks';
import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { openRequestContext } from '../src/wire/request-context.js';
import { ExceptionBag, redact, serializeError } from '../src/index.js';

describe('redact', () => {
  it('hides the secrets in a text and keeps the rest', () => {
    expect(redact('Cannot reach postgres://app:hunter2@db/shop for ada@example.com')).toBe(
      'Cannot reach postgres://[REDACTED]@db/shop for [REDACTED]@example.com',
    );
    expect(redact('Order 42 was paid')).toBe('Order 42 was paid');
  });

  it('copies a value, and hides its secrets wherever it repeats them', () => {
    const traceId = '4bf92f3577b34da6a3ce929d0e0e4736';
    const value = { traceId, body: { user: 7, password: 'hunter2' }, notes: ['tried hunter2'] };
    expect(redact(value)).toEqual({
      traceId,
      body: { user: 7, password: '[REDACTED]' },
      notes: ['tried [REDACTED]'],
    });
    expect(value.body.password).toBe('hunter2');
  });

  it('writes an error as its record, at any depth', () => {
    const error = Object.assign(new Error('Refused'), { params: ['ada'] });
    expect(redact(error)).toEqual(serializeError(error));
    expect(redact({ failures: [error] })).toEqual({ failures: [serializeError(error)] });
    expect(redact({ error }, { stack: false })).toEqual({ error: serializeError(error, { stack: false }) });
  });

  it.each([
    'Refused Bearer abc.def.ghi',
    'Failing row contains (1, abc.def.ghi)',
    "insert into notes values ('abc.def.ghi",
    `token=abc.def.ghi ${'long '.repeat(4000)}`,
  ])('keeps the frames of a stack trace that is passed as text: %#', (message) => {
    const { stack } = new Error(message);
    const clean = redact(stack);
    expect(clean).not.toContain('abc.def.ghi');
    expect(clean.endsWith(stack.slice(stack.indexOf('\n    at ')))).toBe(true);
    expect(redact({ stack })).toEqual({ stack: clean });
  });

  it('takes the options of serializeError', () => {
    const options = { redact: ['plate', /ACC-\d+/], input: { password: 'open sesame' } };
    expect(redact({ plate: 'B 123', note: 'ACC-9 said open sesame' }, options)).toEqual({
      plate: '[REDACTED]',
      note: '[REDACTED] said [REDACTED]',
    });
  });

  it('returns other primitives as they are, and never throws', () => {
    for (const value of [undefined, null, 0, 7, true]) expect(redact(value)).toBe(value);
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect(redact(proxy)).toBe('[Unreadable]');
  });
});

describe('inside a piece of work', () => {
  const { storage } = openRequestContext(AsyncLocalStorage);
  const work = { id: 'r-1', redact: [/ACC-\d+/], input: () => ({ password: 'open sesame' }) };
  const text = 'ACC-9 said open sesame to B-7';

  it("redact, serializeError and a bag's printing know its rules and its secrets", () => {
    const clean = '[REDACTED] said [REDACTED] to B-7';
    const bag = new ExceptionBag(text);
    storage.run(work, () => {
      expect([redact(text), serializeError(bag).message, bag.toJSON().message]).toEqual([
        clean,
        clean,
        clean,
      ]);
      expect(inspect(bag)).toContain(clean);
    });
    expect(redact(text)).toBe(text);
  });

  it('the options add to those', () => {
    const options = { redact: [/said/], input: { token: 'B-7' } };
    expect(storage.run(work, () => redact(text, options))).toBe(
      '[REDACTED] [REDACTED] [REDACTED] to [REDACTED]',
    );
  });

  it('an input that cannot be read costs no record', () => {
    const broken = { id: 'r-2', input: () => JSON.parse('{') };
    expect(storage.run(broken, () => redact(text))).toBe(text);
  });
});
