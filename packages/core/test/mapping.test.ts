import {
  BadRequestException,
  HttpException,
  InternalServerErrorException,
  NotFoundException,
} from '@nestjs/common';
import createError from 'http-errors';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import {
  AppError,
  CommonErrors,
  ExceptionBag,
  isAppErrorResponse,
  toAppError,
  toErrorResponse,
} from '../src/index.js';
import { answerTo, hostileValues } from './support/answers.js';

const MASKED = {
  statusCode: 500,
  error: 'Internal Server Error',
  errorCode: 'INTERNAL_ERROR',
  message: 'Internal server error',
};

describe('an HttpException', () => {
  it.each([
    [
      new NotFoundException('No cat'),
      { statusCode: 404, error: 'Not Found', errorCode: 'RESOURCE_NOT_FOUND', message: 'No cat' },
    ],
    [
      new BadRequestException(['a', 'b'], 'Custom'),
      { statusCode: 400, error: 'Custom', errorCode: 'BAD_USER_INPUT', message: ['a', 'b'] },
    ],
    [
      new HttpException('Tea', 418, { errorCode: 'TEA' }),
      { statusCode: 418, error: "I'm a Teapot", errorCode: 'TEA', message: 'Tea' },
    ],
    [
      new HttpException({ statusCode: 200, errorCode: 42, limit: 10n, retryAfter: 5, debug: 'x' }, 429),
      {
        statusCode: 429,
        error: 'Too Many Requests',
        errorCode: '42',
        message: 'Too Many Requests',
        limit: '10',
        retryAfter: 5,
      },
    ],
    [
      new HttpException({ message: { email: 'taken' } }, 409),
      {
        statusCode: 409,
        error: 'Conflict',
        errorCode: 'CONFLICT',
        message: 'Conflict',
        details: { message: { email: 'taken' } },
      },
    ],
    [new InternalServerErrorException({ message: 'private', sql: 'private' }), MASKED],
    [new InternalServerErrorException('private', { errorCode: 'DB' }), { ...MASKED, errorCode: 'DB' }],
    [new HttpException('private', 42), MASKED],
  ])('%# keeps what was written for callers', (exception, response) => {
    expect(answerTo(exception)).toEqual(response);
  });

  it('sends no error that was put in its body, and survives a cycle', () => {
    const secret = Object.assign(new Error('private'), { sql: 'private' });
    const body = { message: 'm', nested: { secret, bag: new ExceptionBag('private') } };
    body.self = body;
    expect(
      JSON.stringify([answerTo(new BadRequestException(secret)), answerTo(new BadRequestException(body))]),
    ).not.toContain('private');
  });

  it.each([
    new NotFoundException('Cannot GET /x?q=PRIVATE'),
    new BadRequestException('Unexpected token \'P\', "{"a":PRIVATE}" is not valid JSON'),
    new BadRequestException("Failed to decode param 'PRIVATE%'"),
  ])('made by Nest does not echo the request: %s', (exception) => {
    expect(answerTo(exception).statusCode).toBe(exception.getStatus());
    expect(answerTo(exception).message).not.toContain('PRIVATE');
  });
});

it("keeps the status and headers of the server's own 4xx, and not its message", () => {
  const error = createError(405, 'PRIVATE', { headers: { Allow: 'GET' } });
  expect(answerTo(error)).toMatchObject({
    statusCode: 405,
    errorCode: 'METHOD_NOT_ALLOWED',
    message: 'Method Not Allowed',
  });
  expect(toAppError(error).headers).toEqual({ Allow: 'GET' });
});

it('passes on a plain response without its debug record', () => {
  const error = CommonErrors.NotFound({ resource: 'User' }).withRetryAfter(3);
  const response = JSON.parse(JSON.stringify(toErrorResponse(error, { requestId: 'r1', debug: true })));
  expect(response.debug.name).toBe('AppError');
  expect(answerTo(response)).toEqual({ ...answerTo(error), requestId: 'r1' });
});

it('masks anything else', () => {
  const others = [
    Object.assign(new Error('private'), { statusCode: 404, status: 404 }),
    { statusCode: 404, message: 'private' },
    z.string().safeParse(1).error,
    createError(503, 'private'),
    new Error('private', { cause: CommonErrors.NotFound() }),
    Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET' }),
    Object.assign(CommonErrors.NotFound(), { publicMessage: 1n }),
    null,
    'private',
  ];
  for (const thrown of others) expect(answerTo(thrown)).toEqual(MASKED);
});

it('keeps the cause and the context of what it maps', () => {
  const cause = new NotFoundException();
  const error = toAppError(ExceptionBag.from('a', cause).with('id', 1));
  expect([error.cause, error.get('id')]).toEqual([cause, 1]);
});

describe('a mapper', () => {
  class SdkError extends Error {}
  const shared = new AppError({ code: 'SDK', status: 402, message: 'm' });
  const mapper = (error) => (error instanceof SdkError ? shared : undefined);

  it('sees through bags, and its answer is not changed', () => {
    const thrown = new SdkError();
    expect(toAppError(ExceptionBag.from('a', thrown), { mappers: [mapper] })).toMatchObject({
      errorCode: 'SDK',
      cause: thrown,
    });
    expect(shared.cause).toBeUndefined();
  });

  it('is offered the bags too', () => {
    class Marked extends ExceptionBag {}
    const mappers = [(error) => (error instanceof Marked ? shared : undefined)];
    expect(answerTo(ExceptionBag.from('b', Marked.from('a', new Error())), { mappers }).errorCode).toBe(
      'SDK',
    );
  });

  it.each([() => JSON.parse('{'), () => Promise.reject(new Error()), () => 'text'])(
    'that fails is skipped and noted: %s',
    (broken) => {
      const error = toAppError(new SdkError(), { mappers: [broken, mapper] });
      expect(error.errorCode).toBe('SDK');
      expect(error.get('mapperError')).toBeInstanceOf(Error);
    },
  );
});

it('isAppErrorResponse accepts only the wire format', () => {
  const response = toErrorResponse(null);
  expect(isAppErrorResponse(response)).toBe(true);
  for (const other of [
    ...hostileValues(),
    { ...response, message: [1] },
    { ...response, errorCode: undefined },
  ]) {
    expect(isAppErrorResponse(other)).toBe(false);
  }
});
