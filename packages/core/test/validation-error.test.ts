import { expect, it } from 'vitest';
import { z } from 'zod';
import { validationError } from '../src/index.js';
import { answerTo, hostileValues } from './support/answers.js';

it('reads Standard Schema issues', () => {
  const schema = z.object({ items: z.array(z.object({ email: z.email('Not an email') })) });
  const { issues } = schema['~standard'].validate({ items: [{ email: 'x' }] });
  expect(answerTo(validationError(issues))).toMatchObject({
    statusCode: 400,
    errorCode: 'VALIDATION_ERROR',
    message: ['items.0.email: Not an email'],
    fieldErrors: [{ field: 'items.0.email', message: 'Not an email', code: 'invalid_format' }],
  });
});

it.each([
  ['Invalid email: Received "PRIVATE"', 'Invalid email'],
  ['Invalid type: Expected number but received "PRIVATE"', 'Invalid type: Expected number'],
  ['email must be a `number` type, but the final value was: `"PRIVATE"`.', 'email must be a `number` type'],
  ['Too low (was 10 before the change)', 'Too low (was 10 before the change)'],
  ['email must be an email address (was "PRIVATE")', 'email must be an email address'],
])('drops the value that %j quotes', (message, clean) => {
  expect(validationError([{ message, path: [{ key: 'email' }] }]).fieldErrors).toEqual([
    { field: 'email', message: clean },
  ]);
});

it('sends 100 and says how many were left out', () => {
  const { fieldErrors, message } = answerTo(
    validationError(Array.from({ length: 250 }, (_, i) => ({ message: 'm', path: [i] }))),
  );
  expect([fieldErrors.length, message.at(-1)]).toEqual([100, '150 more errors were left out']);
});

it('is a 400 whatever it is given', () => {
  const loop = { property: 'a', children: [] };
  loop.children.push(loop);
  for (const issues of [...hostileValues(), hostileValues(), [loop]]) {
    expect(answerTo(validationError(issues)).errorCode).toBe('VALIDATION_ERROR');
  }
});
