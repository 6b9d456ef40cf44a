import { expect, it } from 'vitest';
import { fieldErrorsOf, safeFetch, toResult } from '../src/index.js';

async function errorFor(body) {
  const fetch = async () => Response.json(body, { status: 400 });
  return (await toResult(safeFetch('http://127.0.0.1/', { fetch }))).error;
}

it("puts nestjs-zod's errors under their paths", async () => {
  const error = await errorFor({
    statusCode: 400,
    message: 'Validation failed',
    errors: [
      { path: ['alias'], message: 'Too short' },
      { path: ['items', 0, 'sku'], message: 'Required', code: 'invalid_type' },
      { path: [], message: 'Unknown key' },
    ],
  });
  expect(fieldErrorsOf(error)).toEqual({
    alias: ['Too short'],
    'items.0.sku': ['Required'],
    '': ['Unknown key'],
  });
  expect(error.fieldErrors[1].code).toBe('invalid_type');
});

it.each([{ locations: [{ line: 1, column: 3 }] }, { extensions: { code: 'FORBIDDEN' } }])(
  "does not take the path of GraphQL's error with %j for a field",
  async (marks) => {
    const error = await errorFor({ errors: [{ message: 'No', path: ['user'], ...marks }] });
    expect([error.message, error.fieldErrors]).toEqual(['No', undefined]);
  },
);

it.each(['invalid-params', 'invalid_params', 'invalidParams'])("reads RFC 7807's %s", async (key) => {
  const error = await errorFor({
    title: 'Not valid',
    [key]: [
      { name: 'age', reason: 'must be a positive integer' },
      { name: 'items[0].sku', reason: 'is required', code: 'required' },
    ],
  });
  expect(error.message).toBe('Not valid');
  expect(error.fieldErrors).toEqual([
    { field: 'age', message: 'must be a positive integer' },
    { field: 'items.0.sku', message: 'is required', code: 'required' },
  ]);
});

it("keeps a field error's parameters, unless they are no object", async () => {
  const short = { field: 'a', message: 'Too short', code: 'too_small', params: { min: 8 } };
  const error = await errorFor({
    message: 'No',
    fieldErrors: [short, { field: 'b', message: 'No', params: 7 }],
  });
  expect(error.fieldErrors).toEqual([short, { field: 'b', message: 'No' }]);
});
