import { createRequire } from 'node:module';
import {
  AppError,
  CommonErrors,
  ExceptionBag,
  isAppErrorResponse,
  toErrorResponse,
  validationError,
} from '@errs/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toDigest } from '../src/error/digest.js';
import { ApiError, fieldErrorsOf, isApiError, safeFetch, toApiError } from '../src/index.js';
import { failureOf } from './support/server.js';

fc.configureGlobal({ seed: 20_261_221, numRuns: 500 });

const notFound = CommonErrors.NotFound({ resource: 'Cat' });
const response = toErrorResponse(notFound, { requestId: 'r1' });

function expectSound(error) {
  expect([
    isApiError(error),
    error instanceof Error,
    isAppErrorResponse(JSON.parse(JSON.stringify(error))),
  ]).toEqual([true, true, true]);
  expect(error.message.trim()).not.toBe('');
  expect([error.digest, error.then]).toEqual([undefined, undefined]);
  expect(
    Object.values(fieldErrorsOf(error))
      .flat()
      .every((message) => typeof message === 'string'),
  ).toBe(true);
}

it.each([
  ['a plain response', response],
  ['a catalog error in a bag', ExceptionBag.from('PRIVATE', notFound)],
  ['an ApiError in a bag', ExceptionBag.from('PRIVATE', new ApiError(response))],
  [
    'a catalog error in a constructed bag',
    new ExceptionBag('PRIVATE', CommonErrors.NotFound({ resource: 'Cat' }).causedBy(new Error())),
  ],
  ['an ApiError under AppError.from', AppError.from('PRIVATE', new ApiError(response))],
  ['a digest', Object.assign(new Error('hidden'), { digest: toDigest(response) })],
  ['an axios error with our body', { isAxiosError: true, response: { data: response } }],
])('converts %s', (_, value) => {
  const error = toApiError(value);
  expect(error).toMatchObject({
    name: 'ApiError',
    statusCode: 404,
    error: 'Not Found',
    message: 'Cat not found',
    details: { resource: 'Cat' },
  });
  expect(CommonErrors.NotFound.is(error)).toBe(true);
});

it.each([
  [new Error('PRIVATE'), 'UNEXPECTED_ERROR'],
  [Object.assign(new Error('PRIVATE'), { statusCode: 404, errorCode: 'SDK' }), 'UNEXPECTED_ERROR'],
  [undefined, 'UNEXPECTED_ERROR'],
  [new TypeError('Failed to fetch'), 'NETWORK_ERROR'],
  [new DOMException('', 'AbortError'), 'ABORTED'],
  [new DOMException('', 'TimeoutError'), 'TIMEOUT'],
])('gives %s the code %s', (cause, errorCode) => {
  expect(toApiError(cause)).toMatchObject({
    statusCode: 0,
    errorCode,
    cause,
    message: expect.not.stringContaining('PRIVATE'),
  });
});

it("knows another copy's ApiError", () => {
  const other = new (createRequire(import.meta.url)('@errs/client').ApiError)(response);
  expect(toApiError(other)).toBe(other);
});

it('groups messages by field', () => {
  const issues = [
    ['email', 'a'],
    ['email', 'b'],
    ['constructor', 'c'],
    ['__proto__', 'd'],
  ].map(([field, message]) => ({ path: [field], message }));
  expect(Object.entries(fieldErrorsOf(toErrorResponse(validationError(issues))))).toEqual([
    ['email', ['a', 'b']],
    ['constructor', ['c']],
    ['__proto__', ['d']],
  ]);
  expect([fieldErrorsOf(undefined), fieldErrorsOf(response)]).toEqual([{}, {}]);
});

const key = fc.constantFrom(
  ...'statusCode error errorCode message timestamp path requestId details fieldErrors retryAfter docsUrl errors type title detail field pointer code digest then toString __proto__'.split(
    ' ',
  ),
);
const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.jsonValue({ maxDepth: 0 }),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value')),
  ),
})).value;
const body = fc.dictionary(key, json);

it('reads any error body into a sound ApiError', async () => {
  const bytes = fc.oneof(
    body.map((value) => JSON.stringify(value)),
    json.map((value) => JSON.stringify(value)),
    fc.string(),
    fc.uint8Array(),
  );
  await fc.assert(
    fc.asyncProperty(
      bytes,
      fc.integer({ min: 400, max: 599 }),
      fc.string(),
      async (content, status, header) => {
        const headers = { 'retry-after': header, 'content-type': `text/plain; charset=${header}` };
        const error = await failureOf(
          safeFetch('http://127.0.0.1/', { fetch: async () => new Response(content, { status, headers }) }),
        );
        expect(error.statusCode).toBe(status);
        expectSound(error);
      },
    ),
  );
});

it('reads any digest into a sound ApiError', () => {
  const encoded = body.map((fields) => encodeURIComponent(JSON.stringify({ ...response, ...fields })));
  fc.assert(
    fc.property(fc.oneof(fc.string(), encoded), (digest) =>
      expectSound(toApiError({ digest: `errs:${digest}` })),
    ),
  );
});

it('keeps a digest within 4 KiB, with its code and without debug', () => {
  const large = fc.string({ unit: 'binary', maxLength: 3000, size: 'max' });
  fc.assert(
    fc.property(large, large, (message, details) => {
      const digest = toDigest({ ...response, message, details, debug: { message: 'PRIVATE' } });
      expect(digest.length).toBeLessThanOrEqual(4096);
      expect(digest).not.toContain('PRIVATE');
      expect(toApiError({ digest })).toMatchObject({ errorCode: response.errorCode, requestId: 'r1' });
    }),
    { numRuns: 100 },
  );
});
