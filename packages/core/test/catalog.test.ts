import { NotFoundException } from '@nestjs/common';
import { describe, expect, it, vi } from 'vitest';
import {
  AppError,
  CommonErrors,
  defineErrors,
  ExceptionBag,
  listErrors,
  matchError,
  toErrorResponse,
} from '../src/index.js';
import { answerTo } from './support/answers.js';

const define = () =>
  defineErrors({
    UserNotFound: {
      code: 'USER_NOT_FOUND',
      status: 404,
      message: (d) => `User ${d.userId} was not found`,
      docsUrl: 'https://example.com/404',
      example: { userId: 'u1' },
    },
    EmailTaken: { code: 'AUTH04', status: 409, message: 'Taken', stack: true },
    Broken: { code: 'BROKEN', status: 503, message: 'Broken' },
  });
const Errors = define();

describe('an entry', () => {
  it('makes an error whose public side alone is sent', () => {
    const cause = new Error('private');
    const error = Errors.UserNotFound({ userId: '7' })
      .with({ plan: 'private' })
      .causedBy(cause)
      .withRetryAfter(1.2);
    expect(error).toBeInstanceOf(AppError);
    expect(error).toBeInstanceOf(ExceptionBag);
    expect(error).toMatchObject({ name: 'AppError', status: 404, statusCode: 404, expose: true, cause });
    expect(toErrorResponse(error, { path: '/users/7?token=private', requestId: 'r1' })).toEqual({
      statusCode: 404,
      error: 'Not Found',
      errorCode: 'USER_NOT_FOUND',
      message: 'User 7 was not found',
      timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
      path: '/users/7',
      requestId: 'r1',
      details: { userId: '7' },
      retryAfter: 2,
      docsUrl: 'https://example.com/404',
    });
  });

  it('recognises its error, wrapped or as a response', () => {
    const error = Errors.EmailTaken();
    const candidates = [
      error,
      ExceptionBag.from('w', error),
      toErrorResponse(error),
      Errors.Broken(),
      null,
      'AUTH04',
    ];
    expect(candidates.map(Errors.EmailTaken.is)).toEqual([true, true, true, false, false, false]);
  });

  it('is recognised, and not exposed, in every kind of wrapper', () => {
    class Own extends AppError {}
    const error = Errors.UserNotFound({ userId: '7' }).causedBy(new Error());
    for (const wrapper of [new ExceptionBag('private', error), Own.from('private', error)]) {
      expect(wrapper).toMatchObject({
        errorCode: 'USER_NOT_FOUND',
        status: 404,
        details: { userId: '7' },
        expose: false,
      });
    }
    expect(new AppError({ code: 'X', status: 400, message: 'm', cause: error }).docsUrl).toBeUndefined();
  });

  it('is no longer exposed once wrapped', () => {
    const error = Errors.EmailTaken();
    expect(ExceptionBag.from('private', error)).toMatchObject({
      expose: false,
      status: 409,
      publicMessage: 'Taken',
    });
    expect([error.expose, Errors.Broken().expose]).toEqual([true, false]);
  });

  it('keeps its code when its message function throws', () => {
    const error = Errors.UserNotFound(undefined);
    expect(error).toMatchObject({ errorCode: 'USER_NOT_FOUND', message: 'Not Found' });
    expect(error.get('messageError')).toBeInstanceOf(TypeError);
  });

  it('keeps a Retry-After that is no number out of the reply', () => {
    expect(answerTo(Errors.Broken().withRetryAfter(NaN))).not.toHaveProperty('retryAfter');
  });

  it.each([
    ['production', [false, true, true]],
    ['development', [true, true, true]],
  ])('captures stacks in %s: %j', (mode, captured) => {
    vi.stubEnv('NODE_ENV', mode);
    const { UserNotFound, EmailTaken, Broken } = define();
    const throwSite = () => [UserNotFound({ userId: '1' }), EmailTaken(), Broken()];
    const errors = throwSite();
    expect(errors.map(({ stack }) => /^AppError: .*\n +at throwSite/.test(stack))).toEqual(captured);
    expect(errors[0].causedBy(new Error()).stack).toMatch(/^AppError: User 1 was not found\n +at /);
  });

  it.each([
    { status: 200 },
    { status: 600 },
    { status: 404.5 },
    { status: '404' },
    { code: '' },
    { message: 1 },
  ])('is refused with %j', (fault) => {
    expect(() => defineErrors({ Odd: { code: 'X', status: 400, message: 'm', ...fault } })).toThrow(
      new RegExp(`Odd .*${Object.keys(fault)[0]}`),
    );
  });
});

describe('AppError', () => {
  class Declined extends AppError {
    constructor(reason) {
      super({ code: 'DECLINED', status: 402, message: 'Declined', details: { reason } });
    }
  }

  it('serves class hierarchies', () => {
    const wrapped = ExceptionBag.from('private', new Declined('funds'));
    expect(wrapped).toBeInstanceOf(Declined);
    expect(answerTo(wrapped)).toMatchObject({
      statusCode: 402,
      message: 'Declined',
      details: { reason: 'funds' },
    });
  });

  it('leaves the answer to the cause in `from`', () => {
    expect(Declined.from('private', new Error())).toBeInstanceOf(Declined);
    expect(answerTo(Declined.from('private', new NotFoundException())).statusCode).toBe(404);
    expect(answerTo(AppError.from('private')).message).toBe('Internal server error');
  });

  it('refuses a status that is no error, and keeps the cause', () => {
    const cause = new Error();
    expect(() => new AppError({ code: 'X', status: 200, message: 'm', cause })).toThrow(
      expect.objectContaining({ cause }),
    );
  });
});

it('matchError picks the handler, or the last argument for a code it does not know', () => {
  const handlers = {
    UserNotFound: (e) => e.details.userId,
    EmailTaken: () => 'taken',
    Broken: () => 'broken',
  };
  const errors = [
    Errors.UserNotFound({ userId: '7' }),
    { errorCode: 'AUTH04' },
    { errorCode: 'NEWER' },
    undefined,
  ];
  expect(errors.map((error) => matchError(error, Errors, handlers, () => 'other'))).toEqual([
    '7',
    'taken',
    'other',
    'other',
  ]);
});

describe('listErrors', () => {
  it('lists each entry once', () => {
    const listed = listErrors(Errors, { ...Errors, ...CommonErrors });
    expect(listed).toHaveLength(14);
    expect(listed[0]).toMatchObject({ name: 'UserNotFound', status: 404, message: 'User u1 was not found' });
  });

  it('names both entries of a repeated code', () => {
    const Other = defineErrors({ Again: { code: 'AUTH04', status: 400, message: 'm' } });
    expect(() => listErrors(Errors, Other)).toThrow('AUTH04 is declared twice: by EmailTaken and by Again');
  });

  it('gives the common errors their default codes', () => {
    expect(listErrors(CommonErrors).map(({ name, status, code }) => `${name} ${status} ${code}`)).toEqual([
      'InvalidInput 400 BAD_USER_INPUT',
      'ValidationFailed 400 VALIDATION_ERROR',
      'Unauthorized 401 UNAUTHORIZED',
      'Forbidden 403 FORBIDDEN',
      'NotFound 404 RESOURCE_NOT_FOUND',
      'Conflict 409 CONFLICT',
      'TooManyRequests 429 TOO_MANY_REQUESTS',
      'Internal 500 INTERNAL_ERROR',
      'BadGateway 502 BAD_GATEWAY',
      'ServiceUnavailable 503 SERVICE_UNAVAILABLE',
      'GatewayTimeout 504 GATEWAY_TIMEOUT',
    ]);
  });
});
