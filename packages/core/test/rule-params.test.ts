import 'reflect-metadata';
import Ajv from 'ajv';
import { type } from 'arktype';
import { type as type2 } from 'arktype-2';
import * as cv from 'class-validator';
import Joi from 'joi';
import mongoose from 'mongoose';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { toErrorResponse, validationError } from '../src/index.js';

/** It fails every rule below, and must appear in no response. */
const SENT = 'PRIVATE';
const SENT_NUMBER = 424242;
const NEW_YEAR = new Date('2030-01-01T00:00:00.000Z');

const standard = (schema) => async (a) => (await schema['~standard'].validate({ a })).issues;
const caught = (action) =>
  Promise.resolve()
    .then(action)
    .then(expect.unreachable, (error) => error);

function classWith(...decorators) {
  class Dto {}
  for (const decorate of decorators) decorate(Dto.prototype, 'a');
  return Dto;
}

/** For each library: a function from one field's rule to a function from that field's value to the issues. */
const CHECKS = {
  'Zod 4': (rule) => standard(z.object({ a: rule })),
  'Zod 3': (rule) => standard(z3.object({ a: rule })),
  Valibot: (rule) => standard(v.object({ a: rule })),
  'ArkType 3': (rule) => standard(type({ a: rule })),
  'ArkType 2': (rule) => standard(type2({ a: rule })),
  Joi: (rule) => (a) => Joi.object({ a: rule }).validate({ a }).error.details,
  Yup: (rule) => async (a) =>
    (await caught(() => yup.object({ a: rule }).validate({ a }, { abortEarly: false }))).inner,
  Ajv: (rule) => (a) => {
    const check = new Ajv({ verbose: true, strict: false }).compile({ properties: { a: rule } });
    check({ a });
    return check.errors;
  },
  Mongoose: (rule) => async (a) => {
    const document = new mongoose.Document({}, new mongoose.Schema({ a: rule })).set('a', a);
    return (await caught(() => document.validate())).errors;
  },
  'class-validator': (rule) => (a) => cv.validate(Object.assign(new (classWith(rule))(), { a })),
};

const ARKTYPE = [
  ['string >= 8', SENT, 'minLength', { min: 8 }],
  ['number < 10', SENT_NUMBER, 'max', { max: 10, exclusive: true }],
  ['number % 5', SENT_NUMBER, 'divisor', { multipleOf: 5 }],
  ['number', SENT, 'domain', { type: 'number' }],
  [/^\d+$/, SENT, 'pattern', { pattern: '^\\d+$' }],
];

const CASES = {
  'Zod 4': [
    [z.string().min(8), SENT, 'too_small', { min: 8, type: 'string' }],
    [z.string().min(8, 'Too short'), SENT, 'too_small', { min: 8, type: 'string' }],
    [z.string().length(3), SENT, 'too_big', { min: 3, max: 3, type: 'string' }],
    [z.number().lt(10), SENT_NUMBER, 'too_big', { max: 10, exclusive: true, type: 'number' }],
    [z.bigint().max(10n), BigInt(SENT_NUMBER), 'too_big', { max: '10', type: 'bigint' }],
    [z.date().min(NEW_YEAR), new Date(0), 'too_small', { min: NEW_YEAR.toISOString(), type: 'date' }],
    [z.number().multipleOf(5), SENT_NUMBER, 'not_multiple_of', { multipleOf: 5 }],
    [z.number(), SENT, 'invalid_type', { type: 'number' }],
    [z.email(), SENT, 'invalid_format', { format: 'email' }],
    [z.string().regex(/^\d+$/), SENT, 'invalid_format', { format: 'regex', pattern: '^\\d+$' }],
    [z.string().startsWith('sku-'), SENT, 'invalid_format', { format: 'starts_with', text: 'sku-' }],
    [z.enum(['red', 'blue']), SENT, 'invalid_value', { values: ['red', 'blue'] }],
    [z.string().refine(() => false, { params: { sent: SENT } }), SENT, 'custom', undefined],
  ],
  'Zod 3': [
    [z3.string().min(8), SENT, 'too_small', { min: 8, type: 'string' }],
    [z3.string().email(), SENT, 'invalid_string', { format: 'email' }],
    [z3.string().endsWith('.pdf'), SENT, 'invalid_string', { text: '.pdf' }],
    [z3.enum(['red', 'blue']), SENT, 'invalid_enum_value', { values: ['red', 'blue'] }],
    [z3.literal('red'), SENT, 'invalid_literal', { values: ['red'] }],
  ],
  Valibot: [
    [v.pipe(v.string(), v.minLength(8)), SENT, 'min_length', { min: 8 }],
    [v.pipe(v.number(), v.maxValue(10)), SENT_NUMBER, 'max_value', { max: 10 }],
    [v.pipe(v.number(), v.ltValue(10)), SENT_NUMBER, 'lt_value', { max: 10, exclusive: true }],
    [v.pipe(v.string(), v.regex(/^\d+$/)), SENT, 'regex', { pattern: '^\\d+$' }],
    [v.pipe(v.string(), v.email()), SENT, 'email', undefined],
    [v.picklist(['red', 'blue']), SENT, 'picklist', { values: ['red', 'blue'] }],
  ],
  'ArkType 3': [...ARKTYPE, ['"red" | "blue"', SENT, 'discriminant', { values: ['blue', 'red'] }]],
  'ArkType 2': [...ARKTYPE, ['"red" | "blue"', SENT, 'union', { values: ['blue', 'red'] }]],
  Joi: [
    [Joi.string().min(8), SENT, 'string.min', { min: 8 }],
    [Joi.number().less(10), SENT_NUMBER, 'number.less', { max: 10, exclusive: true }],
    [Joi.string().pattern(/^\d+$/), SENT, 'string.pattern.base', { pattern: '^\\d+$' }],
    [Joi.string().pattern(/^\d+$/), SENT.repeat(200), 'string.pattern.base', undefined],
    [Joi.valid('red', 'blue'), SENT, 'any.only', { values: ['red', 'blue'] }],
  ],
  Yup: [
    [yup.string().min(8), SENT, 'min', { min: 8 }],
    [yup.number().lessThan(10), SENT_NUMBER, 'max', { max: 10, exclusive: true }],
    [yup.number(), SENT, 'typeError', { type: 'number' }],
    [yup.string().oneOf(['red', 'blue']), SENT, 'oneOf', { values: ['red', 'blue'] }],
  ],
  Ajv: [
    [{ minLength: 8 }, SENT, 'minLength', { min: 8 }],
    [{ exclusiveMaximum: 10 }, SENT_NUMBER, 'exclusiveMaximum', { max: 10, exclusive: true }],
    [{ type: 'number' }, SENT, 'type', { type: 'number' }],
    [{ pattern: '^\\d+$' }, SENT, 'pattern', { pattern: '^\\d+$' }],
  ],
  Mongoose: [
    [{ type: String, minLength: 8 }, SENT, 'minlength', { min: 8 }],
    [{ type: Number, max: 10 }, SENT_NUMBER, 'max', { max: 10 }],
    [{ type: Number, max: [10, 'Too many'] }, SENT_NUMBER, 'max', { max: 10 }],
    [Number, SENT, 'cast', { type: 'number' }],
    [{ type: String, enum: ['red'] }, SENT, 'enum', undefined],
    [{ type: String, match: /^\d+$/ }, SENT, 'regexp', undefined],
    [{ type: String, validate: () => false }, SENT, 'user defined', undefined],
  ],
  'class-validator': [
    [cv.MinLength(8), SENT, 'minLength', { min: 8 }],
    [cv.MinLength(9, { message: 'Too short' }), SENT, 'minLength', { min: 9 }],
    [cv.Length(8, 64), SENT, 'isLength', { min: 8, max: 64 }],
    [cv.Max(10), SENT_NUMBER, 'max', { max: 10 }],
    [cv.MinDate(NEW_YEAR), new Date(0), 'minDate', { min: NEW_YEAR.toISOString() }],
    [cv.IsEnum({ Red: 'red', Blue: 'blue' }), SENT, 'isEnum', { values: ['red', 'blue'] }],
    [cv.Matches(/^\d+$/), SENT, 'matches', { pattern: '^\\d+$' }],
    [cv.IsEmail(), SENT, 'isEmail', undefined],
  ],
};

async function responseTo(library, rule, value) {
  return toErrorResponse(validationError(await CHECKS[library](rule)(value)));
}

describe.each(Object.keys(CASES))('%s', (library) => {
  it.each(CASES[library].map(([rule, value, code, params]) => ({ rule, value, code, params })))(
    'gives $code its parameters, and leaves out the value',
    async ({ rule, value, code, params }) => {
      const response = await responseTo(library, rule, value);
      expect(response.fieldErrors).toEqual([{ field: 'a', message: expect.any(String), code, params }]);
      expect(JSON.stringify(response)).not.toMatch(new RegExp(`${SENT}|${SENT_NUMBER}`));
    },
  );
});

it.each([
  ['Zod 4', z.literal('open-sesame', 'Wrong code')],
  ['Zod 4', z.string().regex(/open-sesame/, 'Wrong code')],
  ['Zod 3', z3.enum(['open-sesame', 'code'], { message: 'Wrong code' })],
  ['Valibot', v.pipe(v.string(), v.startsWith('open-sesame', 'Wrong code'))],
  ['Yup', yup.string().oneOf(['open-sesame'], 'Wrong code')],
  ['Ajv', { enum: ['open-sesame'] }],
  ['class-validator', cv.Equals('open-sesame', { message: 'Wrong code' })],
])('keeps the text of a rule of %s private when its message does', async (library, rule) => {
  const response = await responseTo(library, rule, SENT);
  expect(response.fieldErrors).toHaveLength(1);
  expect(JSON.stringify(response)).not.toContain('sesame');
});

it.each(['ArkType 2', 'ArkType 3'])('gives each failed rule of %s its own field error', async (library) => {
  const response = await responseTo(library, 'string.email >= 8', SENT);
  expect(response.fieldErrors.map(({ field, code }) => `${field} ${code}`).sort()).toEqual([
    'a minLength',
    'a pattern',
  ]);
  expect(JSON.stringify(response)).not.toContain(SENT);
});

it.each([
  ['Ajv', { items: { required: ['b'] } }],
  ['Yup', yup.array(yup.object({ b: yup.string().required() }))],
  ['Mongoose', [new mongoose.Schema({ b: { type: String, required: true } })]],
])("gives the whole path of a nested field of %s's", async (library, rule) => {
  expect((await responseTo(library, rule, [{}])).fieldErrors).toMatchObject([{ field: 'a.0.b' }]);
});

describe("class-validator without the checked object, as Nest's pipe runs it", () => {
  async function paramsOf(Dto, property) {
    const dto = Object.assign(new Dto(), { [property]: 'x' });
    const issues = await cv.validate(dto, { validationError: { target: false } });
    return validationError(issues).fieldErrors[0].params;
  }

  it('tells the classes that share a property apart by the message', async () => {
    class SignUp {
      @cv.MinLength(8) password;
    }
    class Admin {
      @cv.MinLength(18) password;
    }
    class Reset {
      @cv.MinLength(12, { message: 'Use $constraint1 characters' }) password;
    }
    class Invited extends SignUp {}
    const found = await Promise.all([SignUp, Admin, Reset, Invited].map((Dto) => paramsOf(Dto, 'password')));
    expect(found).toEqual([{ min: 8 }, { min: 18 }, { min: 12 }, { min: 8 }]);
  });

  it('gives only what is certain where the messages are alike', async () => {
    class Short {
      @cv.Length(2, 10) title;
    }
    class Long {
      @cv.Length(2, 99) title;
    }
    class One {
      @cv.MinLength(4, { message: 'Too short' }) pin;
    }
    class Other {
      @cv.MinLength(6, { message: 'Too short' }) pin;
    }
    expect([await paramsOf(Short, 'title'), await paramsOf(Long, 'title')]).toEqual([{ min: 2 }, { min: 2 }]);
    expect([await paramsOf(One, 'pin'), await paramsOf(Other, 'pin')]).toEqual([undefined, undefined]);
  });
});
