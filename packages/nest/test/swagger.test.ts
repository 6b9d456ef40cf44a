import { CommonErrors } from '@errs/core';
import { Controller, Get, Query, UseGuards } from '@nestjs/common';
import { ApiQuery, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { validate } from '@readme/openapi-parser';
import Ajv from 'ajv';
import openapiTS, { astToString } from 'openapi-typescript';
import ts from 'typescript';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { ThrowsExceptionBag, validationExceptionFactory } from '@errs/nest';
import { ApiErrors } from '@errs/nest/swagger';
import { Errors, fail, noCat, startApp } from './support/app.js';

const FAILURES = {
  cat: noCat,
  owner: () => Errors.OwnerNotFound({ tried: 1 }),
  route: () => CommonErrors.NotFound(),
  busy: () => Errors.Busy().withRetryAfter(1),
  invalid: () => validationExceptionFactory([{ message: 'm', path: ['a'] }]),
};
const refuse = UseGuards({ canActivate: () => false });

@Controller()
@ApiErrors(CommonErrors.NotFound, Errors.Busy)
class Cats {
  @Get('cats')
  @ApiErrors(Errors.CatNotFound)
  @ApiErrors(Errors.OwnerNotFound, Errors.CatNotFound, { Invalid: CommonErrors.ValidationFailed })
  find(@Query('fail') name: string) {
    fail(FAILURES[name]());
  }
  @Get('plain') @refuse @ApiQuery({ name: 'q' }) plain(@Query('n') _n: number) {}
  @ThrowsExceptionBag() @Get('above') @refuse @ApiQuery({ name: 'q' }) above(@Query('n') _n: number) {}
  @Get('below') @refuse @ApiQuery({ name: 'q' }) @ThrowsExceptionBag() below(@Query('n') _n: number) {}
}

let server, document;
beforeAll(async () => {
  server = await startApp({ controllers: [Cats] });
  document = JSON.parse(
    JSON.stringify(
      SwaggerModule.createDocument(
        server.app,
        new DocumentBuilder().setTitle('Cats').setVersion('1').build(),
      ),
    ),
  );
});
afterAll(() => server.app.close());

it('gives a valid document', async () => {
  expect(await validate(structuredClone(document))).toMatchObject({ valid: true });
  expect(Object.keys(document.paths['/plain'].get.responses)).toEqual(expect.arrayContaining(['404', '503']));
});

it.each(Object.keys(FAILURES))('describes the real reply for %s', async (name) => {
  const { status, body } = await server.call(`/cats?fail=${name}`);
  const { schema, examples } = document.paths['/cats'].get.responses[status].content['application/json'];
  const matches = new Ajv({ validateFormats: false }).compile(schema);
  expect([
    matches(body),
    matches(examples[body.errorCode].value),
    matches({ ...body, errorCode: 'OTHER' }),
  ]).toEqual([true, true, false]);
});

it('becomes a union that narrows on errorCode', async () => {
  const source = `${astToString(await openapiTS(document))}
    declare const error: paths['/cats']['get']['responses'][404]['content']['application/json'];
    const codes: 'CAT_NOT_FOUND' | 'OWNER_NOT_FOUND' | 'RESOURCE_NOT_FOUND' = error.errorCode;
    if (error.errorCode === 'CAT_NOT_FOUND') error.details.id.toUpperCase();
    if (error.errorCode === 'OWNER_NOT_FOUND') error.details?.tried?.toFixed();
    if (error.errorCode === 'OWNER_NOT_FOUND') error.details?.id;`;
  const options = { strict: true, noEmit: true, types: [], lib: ['lib.es5.d.ts'] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === 'api.ts' ? source : readFile(name));
  const problems = ts.getPreEmitDiagnostics(ts.createProgram(['api.ts'], options, host));
  expect(problems.map(({ messageText }) => messageText)).toEqual([
    expect.stringContaining("Property 'id' does not exist"),
  ]);
});

it.each(['above', 'below'])(
  'is unchanged, as is the guard, by a wrapping decorator %s the others',
  async (path) => {
    expect({ ...document.paths[`/${path}`].get, operationId: '' }).toEqual({
      ...document.paths['/plain'].get,
      operationId: '',
    });
    expect((await server.call(`/${path}`)).status).toBe(403);
  },
);

it('refuses what is not a catalog entry', () => {
  expect(() => ApiErrors(() => {})(function Target() {})).toThrow('not an entry made by defineErrors');
});
