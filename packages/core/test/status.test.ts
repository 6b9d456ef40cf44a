import { STATUS_CODES } from 'node:http';
import { expect, it } from 'vitest';
import { defaultCode, reasonPhrase } from '../src/internal/index.js';

it("has Node's phrase for every registered error status", () => {
  // 509 is not registered, and newer Node versions may rename 413 and 422, whose codes here must not change.
  const expected = { ...STATUS_CODES, 413: 'Payload Too Large', 422: 'Unprocessable Entity', 509: undefined };
  for (let status = 400; status < 600; status++)
    expect(reasonPhrase(status), String(status)).toBe(expected[status] ?? 'Error');
});

it('makes a code of the phrase', () => {
  expect([400, 404, 500, 429, 418, 499].map(defaultCode)).toEqual([
    'BAD_USER_INPUT',
    'RESOURCE_NOT_FOUND',
    'INTERNAL_ERROR',
    'TOO_MANY_REQUESTS',
    'IM_A_TEAPOT',
    'ERROR',
  ]);
});
