import { validationError } from '@errs/core';
import { BadRequestException, Body, Controller, Post, ValidationPipe } from '@nestjs/common';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Type } from 'class-transformer';
import { MinLength, ValidateNested } from 'class-validator';
import { createZodDto, createZodValidationPipe, ZodValidationPipe } from 'nestjs-zod';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { z } from 'zod';
import { validationExceptionFactory as exceptionFactory } from '@errs/nest';
import { fail, startApp } from './support/app.js';

class User {
  @MinLength(8) password: string;
}
class Admin {
  @MinLength(16) password: string;
}
class SignUp {
  @ValidateNested() @Type(() => User) user: User;
}
class ZodSignUp extends createZodDto(z.object({ user: z.object({ password: z.string().min(8) }) })) {}
const OwnZodPipe = createZodValidationPipe({
  createValidationException: (error) => validationError(error.issues),
});

const user = { type: 'object', properties: { password: { type: 'string', minLength: 8 } } };
const schema = { body: { type: 'object', properties: { user } } };

@Controller()
class Routes {
  @Post('class-validator') classes(@Body(new ValidationPipe({ exceptionFactory })) _body: SignUp) {}
  @Post('admin') admin(@Body(new ValidationPipe({ exceptionFactory })) _body: Admin) {}
  @Post('nestjs-zod') zod(@Body(new ZodValidationPipe()) _body: ZodSignUp) {}
  @Post('nestjs-zod-own') ownZod(@Body(new OwnZodPipe()) _body: ZodSignUp) {}
  @Post('look-alike') lookAlike() {
    fail(new BadRequestException({ message: 'No', errors: [{ message: 'Mine', path: ['a'] }] }));
  }
}

let server;
beforeAll(async () => {
  const adapter = new FastifyAdapter();
  const setUp = () => {
    const fastify = adapter.getInstance();
    // Nest 10 has no decorator for a route's schema.
    fastify.addHook('onRoute', (route) => {
      if (route.url.startsWith('/ajv')) route.schema = schema;
      if (route.url === '/ajv-own') route.schemaErrorFormatter = validationError;
    });
  };
  @Controller()
  class AjvRoutes {
    @Post('ajv') ajv() {}
    @Post('ajv-own') own() {}
  }
  server = await startApp({ controllers: [Routes, AjvRoutes], adapter, setUp });
});
afterAll(() => server.app.close());

it.each([
  ['/class-validator', 'VALIDATION_ERROR', 'minLength'],
  ['/nestjs-zod', 'BAD_USER_INPUT', 'too_small'],
  ['/nestjs-zod-own', 'VALIDATION_ERROR', 'too_small'],
  ['/ajv', 'BAD_USER_INPUT', 'minLength'],
  ['/ajv-own', 'VALIDATION_ERROR', 'minLength'],
])(
  "%s answers %s, with the rule's code and parameters and without the value",
  async (path, errorCode, code) => {
    const { body, text } = await server.post(path, { user: { password: 'PRIVATE' } });
    expect(body).toMatchObject({
      statusCode: 400,
      errorCode,
      fieldErrors: [{ field: 'user.password', code, params: { min: 8 } }],
    });
    expect(text).not.toContain('PRIVATE');
  },
);

it('gives another class with the same property its own parameters', async () => {
  const { body } = await server.post('/admin', { password: 'PRIVATE' });
  expect(body.fieldErrors[0].params).toEqual({ min: 16 });
});

it("keeps nestjs-zod's own list, and makes no field errors of another exception's", async () => {
  expect((await server.post('/nestjs-zod', {})).body.errors).toMatchObject([{ path: ['user'] }]);
  expect((await server.post('/look-alike', {})).body.fieldErrors).toBeUndefined();
});
