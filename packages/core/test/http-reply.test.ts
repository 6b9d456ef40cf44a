import { expect, it } from 'vitest';
import { toErrorResponse } from '../src/index.js';
import { toHttpReply } from '../src/internal/index.js';

it.each([
  [undefined, false],
  ['*/*', false],
  ['application/problem+json', true],
  ['*/*, Application/Problem+JSON', true],
  ['application/problem+json, application/json', true],
  ['application/json, application/problem+json', false],
  ['application/json;q=0.9, application/problem+json', true],
  ['application/problem+json;q=0.5, */*', false],
  ['application/problem+json;q=0', false],
  ['application/problem+json;q=x', false],
])('Accept: %s prefers RFC 9457: %s', (accept, problem) => {
  expect(toHttpReply(toErrorResponse(null), { accept }).headers['content-type'].includes('problem')).toBe(
    problem,
  );
});
