import type { ErrorObject } from 'ajv';
import type { ValidationError as ClassValidatorError } from 'class-validator';
import type { ValidationError as JoiError } from 'joi';
import type { Error as MongooseError } from 'mongoose';
import { expectTypeOf, it } from 'vitest';
import type { ValidationError as YupError } from 'yup';
import type { ZodError } from 'zod';
import { type RuleParams, validationError } from '../src/index.js';
import type { FailureOptions } from '../src/server/index.js';

it("validationError takes each validator's issues, and not the error that holds them", () => {
  type Issues = Parameters<typeof validationError>[0];
  expectTypeOf<ZodError['issues']>().toExtend<Issues>();
  expectTypeOf<ClassValidatorError[]>().toExtend<Issues>();
  expectTypeOf<ErrorObject[]>().toExtend<Issues>();
  expectTypeOf<JoiError['details']>().toExtend<Issues>();
  expectTypeOf<YupError['inner']>().toExtend<Issues>();
  expectTypeOf<MongooseError.ValidationError['errors']>().toExtend<Issues>();
  expectTypeOf<ZodError>().not.toExtend<Issues>();
  expectTypeOf(validationError([]).errorCode).toEqualTypeOf<'VALIDATION_ERROR'>();
});

it("a rule's parameters fit an i18n library's values, and translate returns whole field errors", () => {
  type Answer = ReturnType<NonNullable<FailureOptions['translate']>>;
  expectTypeOf<RuleParams>().toExtend<Record<string, unknown>>();
  expectTypeOf<{ fieldErrors: { field: string; message: string }[] }>().toExtend<Answer>();
  expectTypeOf<{ fieldErrors: string[] }>().not.toExtend<Answer>();
});
