import assert from 'node:assert';
import { expect as jestExpect } from 'expect';
import { describe, expect, it } from 'vitest';
import { defineErrors, ExceptionBag, toErrorResponse } from '../src/index.js';

const { OutOfStock, SignedOut } = defineErrors({
  OutOfStock: { code: 'OUT_OF_STOCK', status: 409, message: (d: { left: number }) => `Only ${d.left} left` },
  SignedOut: { code: 'SIGNED_OUT', status: 401, message: 'Sign in' },
});

function order() {
  throw OutOfStock({ left: 2 });
}

it('instanceof goes by the code, as .is does', () => {
  const error = OutOfStock({ left: 2 });
  for (const value of [error, ExceptionBag.from('ordering', error), toErrorResponse(error)])
    expect([value instanceof OutOfStock, value instanceof SignedOut]).toEqual([true, false]);
  for (const value of [new Error('Only 2 left'), undefined, null, 'OUT_OF_STOCK', OutOfStock])
    expect(value instanceof OutOfStock).toBe(false);
});

describe.each([
  ['Vitest', expect],
  ['Jest', jestExpect],
])("%s's matchers", (_, check) => {
  it('pass for the entry that was thrown, and for the negation of another', async () => {
    check(order).toThrow(OutOfStock);
    check(order).not.toThrow(SignedOut);
    check(() => {}).not.toThrow(OutOfStock);
    await check((async () => order())()).rejects.toThrow(OutOfStock);
    await check((async () => order())()).rejects.not.toThrow(SignedOut);
    check(SignedOut()).toBeInstanceOf(SignedOut);
    check({ error: SignedOut() }).toEqual({ error: check.any(SignedOut) });
  });

  it('fail otherwise, and name the entry', async () => {
    expect(() => check(order).toThrow(SignedOut)).toThrow(/SignedOut/);
    expect(() => check(order).not.toThrow(OutOfStock)).toThrow(/OutOfStock/);
    expect(() => check(SignedOut()).not.toBeInstanceOf(SignedOut)).toThrow(/SignedOut/);
    await expect(check((async () => order())()).rejects.not.toThrow(OutOfStock)).rejects.toThrow(
      /OutOfStock/,
    );
  });
});

it('works with node:assert', () => {
  assert.throws(order, OutOfStock);
  expect(() => assert.throws(order, SignedOut)).toThrow(assert.AssertionError);
});
