import { HttpException } from '@nestjs/common';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  AppError,
  AxiosExceptionBag,
  CommonErrors,
  ExceptionBag,
  isAppErrorResponse,
  serializeError,
  toAppError,
  toErrorResponse,
} from '../src/index.js';
import { answerTo, hostileValues, logOf } from './support/answers.js';

fc.configureGlobal({ seed: 20_261_221, numRuns: 400 });

const SECRET = 'zq9PLANTEDx7';
const hostile = hostileValues();
const data = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withBoxedValues: true,
  withNullPrototype: true,
  withTypedArray: true,
  withSparseArray: true,
  withUnicodeString: true,
  maxDepth: 3,
});
// Values come as functions that return them, because fast-check itself cannot handle the hostile ones.
const value = fc.oneof(
  data.map((item) => () => item),
  fc.nat(hostile.length - 1).map((index) => () => hostile[index]),
);
const recognisedKey = fc.constantFrom(
  ...'code errno status statusCode expose message stack name cause errors meta clientVersion severity sqlState query params driverError isAxiosError config response headers kind'.split(
    ' ',
  ),
);
const thrown = fc.oneof(
  value,
  fc
    .array(
      fc.tuple(
        recognisedKey,
        fc.oneof(
          value,
          fc.constantFrom('P2002', '23505', true, 404).map((item) => () => item),
        ),
      ),
    )
    .map(
      (fields) => () =>
        Object.assign(new Error('x'), Object.fromEntries(fields.map(([key, get]) => [key, get()]))),
    ),
  fc.tuple(data, fc.integer({ min: 0, max: 700 })).map(
    ([body, status]) =>
      () =>
        new HttpException(body, status),
  ),
  fc.tuple(value, value).map(
    ([details, cause]) =>
      () =>
        new AppError({ code: 'X', status: 422, message: 'm', details: details(), cause: cause() }),
  ),
  fc.tuple(value, value).map(
    ([context, cause]) =>
      () =>
        ExceptionBag.from('x', cause()).with('context', context()),
  ),
);

class Custom extends ExceptionBag {}
const wrappers = fc.array(
  fc.tuple(fc.constantFrom(ExceptionBag, AxiosExceptionBag, AppError, Custom), fc.string()),
  { minLength: 1, maxLength: 6 },
);
const wrapIn = (layers, error, context) =>
  layers.reduce((inner, [type, text]) => type.from(text, inner).with({ context }), error);

it('gives JSON-safe data for anything', () => {
  fc.assert(
    fc.property(thrown, (make) => {
      const error = make();
      const response = toErrorResponse(toAppError(error));
      const record = serializeError(error);
      expect(isAppErrorResponse(response)).toBe(true);
      expect(record.message).not.toBe('[Unreadable]');
      expect(JSON.parse(JSON.stringify(record))).toEqual(record);
      expect(JSON.parse(JSON.stringify(response)).errorCode).toBe(response.errorCode);
    }),
  );
});

it('sends no secret from a bag, a cause or an unknown message', () => {
  const carriers = fc.constantFrom(
    (text) => text,
    (text) => Object.assign(new Error(text), { statusCode: 400 }),
    (text) => CommonErrors.Conflict().causedBy(new Error(text)).with({ text }),
    (text) => new HttpException('public', 404, { cause: new Error(text) }),
    (text) => new HttpException(text, 500),
    (text) => Object.assign(new Error(text), { severity: 'ERROR', code: '23505', detail: text }),
  );
  fc.assert(
    fc.property(carriers, fc.string(), wrappers, (carry, text, layers) => {
      const error = wrapIn(
        layers.map(([type]) => [type, SECRET]),
        carry(text + SECRET),
        SECRET,
      );
      expect(JSON.stringify(answerTo(error))).not.toContain(SECRET);
    }),
  );
});

it('logs no secret from under a sensitive key', () => {
  const key = fc.constantFrom(
    'password',
    'api_key',
    'X-Api-Key',
    'accessToken',
    'Authorization',
    'cookie',
    'cardNumber',
  );
  const containers = fc.array(
    fc.constantFrom(
      (inner) => [inner],
      (inner) => ({ inner }),
      (inner) => new Map([[1, inner]]),
      (inner) => new Set([inner]),
      (inner) => Object.assign(new Error('x'), { inner }),
      (inner) => new Error('x', { cause: inner }),
      (inner) => new AggregateError([inner]),
      (inner) => ExceptionBag.from('x', inner),
      (inner) => new ExceptionBag('x').with(inner),
    ),
    { maxLength: 10 },
  );
  fc.assert(
    fc.property(key, containers, data, (name, layers, beside) => {
      const error = layers.reduce((inner, contain) => contain(inner), { beside, [name]: SECRET });
      expect(logOf(error)).not.toContain(SECRET);
    }),
  );
});

it('gives the same answer however it is wrapped', () => {
  fc.assert(
    fc.property(thrown, wrappers, value, (make, layers, context) => {
      const error = make();
      expect(answerTo(wrapIn(layers, error, context()))).toEqual(answerTo(error));
    }),
  );
});
