/// <reference types="jest" />
import { expect, expectTypeOf, it } from 'vitest';
import { defineErrors } from '../src/index.js';

const { OutOfStock, SignedOut } = defineErrors({
  OutOfStock: { code: 'OUT_OF_STOCK', status: 409, message: (d: { left: number }) => `Only ${d.left} left` },
  SignedOut: { code: 'SIGNED_OUT', status: 401, message: 'Sign in' },
});

declare const error: unknown;
declare const jestExpect: jest.Expect;

it('instanceof narrows the details', () => {
  if (error instanceof OutOfStock) expectTypeOf(error.details).toEqualTypeOf<{ left: number }>();
});

it("fits Jest's and Vitest's matchers", () => {
  for (const entry of [OutOfStock, SignedOut]) {
    jestExpect(() => {}).toThrow(entry);
    jestExpect(error).toEqual(jestExpect.any(entry));
    expect(() => {}).toThrow(entry);
    expect(error).toBeInstanceOf(entry);
  }
});

it('is still called without new', () => {
  // @ts-expect-error an entry is a function
  new OutOfStock({ left: 1 });
  // @ts-expect-error an entry is a function
  new SignedOut();
});
