import { expect, it } from 'vitest';
import { z } from 'zod';
import { CommonErrors, validationError } from '../src/index.js';
import { createErrorHandler } from '../src/server/index.js';

const schema = z.object({ password: z.string().min(8, 'Too short'), name: z.string('Missing') });
const invalid = () => validationError(schema.safeParse({ password: 'x' }).error.issues);

const inGerman = ({ fieldErrors }) => ({
  fieldErrors: fieldErrors?.map((each) =>
    each.code === 'too_small' ? { ...each, message: `Mindestens ${each.params.min} Zeichen` } : each,
  ),
});

function handle(thrown, options) {
  const lines = [];
  const failure = createErrorHandler({ ...options, log: (line) => lines.push(line) })(thrown, {});
  const faults = lines.filter(({ msg }) => msg.startsWith('translate failed'));
  return { body: JSON.parse(failure.toHttpReply().body), faults };
}

it.each(['json', 'problem', 'nest'])('translates field errors and their lines in the format %s', (format) => {
  const error = invalid();
  const { body, faults } = handle(error, { format, translate: inGerman });
  expect(body.fieldErrors).toMatchObject([
    { field: 'password', message: 'Mindestens 8 Zeichen', code: 'too_small', params: { min: 8 } },
    { field: 'name', message: 'Missing' },
  ]);
  expect(body.detail ?? body.message.join('; ')).toBe('password: Mindestens 8 Zeichen; name: Missing');
  expect([error.fieldErrors[0].message, faults]).toEqual(['Too short', []]);
});

it('takes a message beside the field errors', () => {
  const { body } = handle(invalid(), {
    translate: (response) => ({ ...inGerman(response), message: 'Ungültig' }),
  });
  expect([body.message, body.fieldErrors[0].message]).toEqual(['Ungültig', 'Mindestens 8 Zeichen']);
});

it('keeps the line that counts the errors left out', () => {
  const issues = z.array(z.string().min(8)).safeParse(Array(102).fill('')).error.issues;
  const { body } = handle(validationError(issues), { translate: inGerman });
  expect(body.message.slice(-2)).toEqual(['99: Mindestens 8 Zeichen', '2 more errors were left out']);
});

it('leaves an error without field errors as it is', () => {
  const { body, faults } = handle(CommonErrors.Forbidden(), { translate: inGerman });
  expect([body.message, body.fieldErrors, faults]).toEqual(['You are not allowed to do this', undefined, []]);
});

it.each([
  ['a number', 7],
  ['a promise', Promise.resolve('Später')],
  ['an error', Object.assign(new Error(), { message: 'PRIVATE' })],
  ['other keys', { text: 'Ungültig' }],
  ['a message of the wrong type', { message: 7 }],
  ['field errors without fields', { message: 'Ungültig', fieldErrors: ['Zu kurz'] }],
])('logs %s as a fault, and sends the usual response', (_, answer) => {
  const { body, faults } = handle(invalid(), { translate: () => answer });
  expect(body.message).toEqual(['password: Too short', 'name: Missing']);
  expect(faults).toHaveLength(1);
});
