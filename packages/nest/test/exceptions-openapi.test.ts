import { BadRequestException, Controller, Get, HttpException, Param } from '@nestjs/common';
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import Ajv from 'ajv';
import { expect, it } from 'vitest';
import { defineExceptions } from '@errs/nest';
import { ApiErrors, documentErrors } from '@errs/nest/swagger';
import { fail, startApp } from './support/app.js';

const Errors = defineExceptions({
  Stock: { code: 'STOCK', status: 404, message: ({ id }) => `No page ${id}`, example: { id: '7' } },
  NoClass: { code: 'NO_CLASS', status: 429, message: 'Slow down', docsUrl: 'https://example.com/limits' },
  Plain: { code: 'PLAIN', status: 403, message: 'No', exception: HttpException },
  OwnBody: {
    code: 'OWN_BODY',
    status: 400,
    message: 'Expired',
    exception: (message) => new BadRequestException({ reason: message, retry: true }),
  },
});

@Controller()
class Routes {
  @Get(':name') @ApiErrors(Errors) fail(@Param('name') name: string) {
    fail(Errors[name](name === 'Stock' ? { id: '7' } : undefined));
  }
}

it("OpenAPI describes each exception's real body under format 'nest'", async () => {
  await using server = await startApp({ controllers: [Routes], errs: { format: 'nest' } });
  const document = SwaggerModule.createDocument(server.app, new DocumentBuilder().build());
  const { schemas, examples } = documentErrors(server.app, document).components;
  for (const name of Object.keys(Errors)) {
    const { body } = await server.call(`/${name}`);
    expect(examples[`${name}Error`].value).toEqual(body);
    expect(new Ajv().validate({ ...schemas[`${name}Error`], additionalProperties: false }, body), name).toBe(
      true,
    );
  }
});
