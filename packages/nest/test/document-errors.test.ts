import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CommonErrors, defineErrors, validationError } from '@errs/core';
import { Controller, Get, HttpException, NotFoundException, Param, Post } from '@nestjs/common';
import { ApiOkResponse, ApiResponse, DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
import { validate } from '@readme/openapi-parser';
import Ajv from 'ajv';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { addRouteErrors, ApiErrors, documentErrors } from '@errs/nest/swagger';
import { Errors, fail, noCat, startApp } from './support/app.js';

const FORMAT_1 = new URL('support/format-1/errs.manifest.json', import.meta.url);
const { Sold } = defineErrors({ Sold: { code: 'SOLD', status: 409, message: (_details) => 'Sold' } });

const FAILURES = {
  entry: noCat,
  unregistered: () => Sold({ left: null }),
  documented: () => Errors.Busy().withRetryAfter(2),
  common: () => CommonErrors.NotFound(),
  stock: () => new NotFoundException('No such page'),
  bare: () => new NotFoundException(),
  lines: () => new HttpException({ statusCode: 422, message: ['a', 'b'] }, 422),
  invalid: () => validationError(z.object({ a: z.string().min(2) }).safeParse({ a: '' }).error.issues),
  crash: () => new Error('crash'),
};

const listed = (...pairs) => pairs.map(([status, code]) => ({ status, code }));
const MANIFEST = {
  version: 1,
  common: listed([400, 'BAD_USER_INPUT'], [500, 'INTERNAL_ERROR'], [502, 'BAD_GATEWAY']),
  routes: {
    'GET /fail/:name': {
      errors: listed(
        [400, 'VALIDATION_ERROR'],
        [404, 'CAT_NOT_FOUND'],
        [404, 'RESOURCE_NOT_FOUND'],
        [409, 'SOLD'],
        [422, 'UNPROCESSABLE_ENTITY'],
        [503, 'BUSY'],
      ),
    },
    'GET /mixed': { errors: listed([404, 'CAT_NOT_FOUND'], [409, 'SOLD'], [503, 'BUSY']) },
    'GET /relay/:status': { errors: listed([404, 'CAT_NOT_FOUND']), open: true },
  },
  codes: {
    SOLD: {
      name: 'Sold',
      details: {
        type: 'object',
        properties: { left: { anyOf: [{ type: 'null' }, { type: 'number' }] } },
        required: ['left'],
      },
    },
  },
};

@Controller()
class Routes {
  @Get('fail/:name') fail(@Param('name') name: string) {
    fail(FAILURES[name]());
  }
  @Get('mixed')
  @ApiOkResponse({ description: 'Fine' })
  @ApiErrors(Errors.OwnerNotFound)
  @ApiResponse({ status: 409, description: '`SOLD`: in my own words', schema: { type: 'string' } })
  @ApiResponse({ status: 503, description: 'Written by hand' })
  mixed() {}
  @Get('relay/:status') relay(@Param('status') status: string) {
    fail(new HttpException('Refused', Number(status)));
  }
  @Post('orders') order() {}
}

const start = (errs) => startApp({ controllers: [Routes], errs: errs && { catalogs: [Errors], ...errs } });
const plainDocument = ({ app }) =>
  SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Cats').setVersion('1').build());
const documentOf = (server, options?) =>
  JSON.parse(JSON.stringify(documentErrors(server.app, plainDocument(server), options)));
const schemaRef = (name) => ({ $ref: `#/components/schemas/${name}` });
const jsonOf = (response) => response.content['application/json'];

async function expectValid(document) {
  expect(await validate(structuredClone(document))).toMatchObject({ valid: true });
}

/** Returns a function that tells whether the document describes a response, down to each of its fields. */
function checkerOf({ paths, components }) {
  const closed = Object.entries(components.schemas).map(([name, schema]) => [
    name,
    schema.properties ? { ...schema, additionalProperties: false } : schema,
  ]);
  const ajv = new Ajv({ strict: false, validateFormats: false });
  return (path, { status, headers, body, text }) => {
    const { responses } = paths[path].get;
    const { schema } = (responses[status] ?? responses.default).content[
      headers['content-type'].split(';')[0]
    ];
    return ajv.validate({ ...schema, components: { schemas: Object.fromEntries(closed) } }, body ?? text);
  };
}

describe.each(['json', 'problem', 'nest'])('in the format %s', (format) => {
  it('describes every field of the real responses, and no other code', async () => {
    await using server = await start({ manifest: MANIFEST, format });
    const document = documentOf(server);
    await expectValid(document);
    const describes = checkerOf(document);

    for (const name of Object.keys(FAILURES)) {
      const real = await server.call(`/fail/${name}`);
      expect(describes('/fail/{name}', real), name).toBe(true);
      expect(describes('/fail/{name}', { ...real, body: { ...real.body, errorCode: 'OTHER' } })).toBe(false);
    }
    for (const [name, { value }] of Object.entries(document.components.examples)) {
      const schema = { ...schemaRef(name), components: document.components };
      const fits = new Ajv({ strict: false, validateFormats: false }).validate(schema, value);
      expect(fits, name).toBe(true);
    }
  });

  it('allows any error on an open route, and does not warn about it', async () => {
    await using server = await start({ manifest: MANIFEST, format });
    const describes = checkerOf(documentOf(server));
    for (const status of [404, 418, 502]) {
      expect(describes('/relay/{status}', await server.call(`/relay/${status}`))).toBe(true);
      expect(JSON.stringify(server.logs)).not.toContain('does not list');
    }
  });
});

it("shows Nest's own body for a plain exception and a crash under format 'nest', and sends docsUrl", async () => {
  await using server = await start({ manifest: MANIFEST, format: 'nest' });
  const { examples } = documentOf(server).components;
  const keysOf = async (name) => Object.keys((await server.call(`/fail/${name}`)).body);
  expect(Object.keys(examples.ResourceNotFoundError.value)).toEqual(await keysOf('stock'));
  expect(Object.keys(examples.InternalError.value)).toEqual(await keysOf('crash'));
  expect(examples.BusyError.value).toEqual((await server.call('/fail/documented')).body);
  expect(examples.BusyError.value.docsUrl).toBe('https://example.com/busy');
});

describe('components', () => {
  it('hold each error once, and what was written by hand stays', async () => {
    await using server = await start({ manifest: MANIFEST });
    const document = documentOf(server);
    const { responses } = document.paths['/mixed'].get;
    expect(jsonOf(responses[404]).schema).toEqual({
      oneOf: [schemaRef('OwnerNotFoundError'), schemaRef('CatNotFoundError')],
    });
    expect(responses[409]).toEqual(plainDocument(server).paths['/mixed'].get.responses[409]);
    expect(responses[503].description).toBe('Written by hand\n\n`BUSY`');
    expect(jsonOf(responses[503]).schema).toEqual(schemaRef('BusyError'));
    expect(JSON.stringify(document.paths)).not.toContain('"properties"');
    expect(documentErrors(server.app, structuredClone(document))).toEqual(document);
  });

  it('are made for @ApiErrors alone, in the format of each of two apps', async () => {
    await using problem = await start({ format: 'problem' });
    await using json = await start({});
    const contentOf = (server) => documentOf(server).paths['/mixed'].get.responses[404].content;
    expect(Object.keys(contentOf(problem))).toEqual(['application/problem+json']);
    expect(contentOf(json)).toMatchObject({
      'application/json': { schema: schemaRef('OwnerNotFoundError') },
    });
  });

  it("leave the app's own schema of the same name alone, and have legal names for any code", async () => {
    const codes = [
      'VALIDATION_ERROR',
      'auth/user-not-found',
      'userNotFound',
      '1001',
      '在庫切れ',
      '__proto__',
    ];
    const manifest = {
      ...MANIFEST,
      routes: { 'GET /mixed': { errors: listed(...codes.map((code) => [410, code])) } },
    };
    await using server = await start({ manifest });
    const document = plainDocument(server);
    document.components.schemas.ValidationError = { type: 'string' };
    documentErrors(server.app, document);

    await expectValid(JSON.parse(JSON.stringify(document)));
    expect(document.components.schemas.ValidationError).toEqual({ type: 'string' });
    expect(jsonOf(document.paths['/mixed'].get.responses[410]).schema.oneOf).toEqual(
      [
        'ValidationError2',
        'AuthUserNotFoundError',
        'UserNotFoundError',
        'Error1001',
        'CodedError',
        'ProtoError',
      ].map(schemaRef),
    );
  });

  it('use the type null in OpenAPI 3.1', async () => {
    await using server = await start({ manifest: MANIFEST });
    const document = documentErrors(server.app, { ...plainDocument(server), openapi: '3.1.0' });
    await expectValid(JSON.parse(JSON.stringify(document)));
    expect(document.components.schemas.SoldError.properties.details).toEqual(MANIFEST.codes.SOLD.details);
  });
});

describe('an envelope', () => {
  const render = ({ errorCode, details }) => ({ ok: false, code: errorCode, data: details });

  it.each([
    ['Zod', z.object({ ok: z.literal(false), code: z.string(), data: z.unknown().optional() })],
    ['JSON Schema', { type: 'object', required: ['ok'], properties: { ok: {}, code: {}, data: {} } }],
  ])('from %s is one component for every error', async (_, envelope) => {
    await using server = await start({ manifest: MANIFEST, render });
    const document = documentOf(server, { envelope });
    await expectValid(document);
    expect(Object.keys(document.components.schemas)).toEqual(['ErrorEnvelope']);
    expect(jsonOf(document.paths['/mixed'].get.responses[404])).toEqual({
      schema: schemaRef('ErrorEnvelope'),
    });
    const describes = checkerOf(document);
    for (const name of Object.keys(FAILURES))
      expect(describes('/fail/{name}', await server.call(`/fail/${name}`))).toBe(true);
  });

  it('from a function has each code and its details, plain text, or the usual body', async () => {
    function renderSome(response) {
      if (response.statusCode === 503) return 'Come back later';
      return response.statusCode === 500 ? undefined : render(response);
    }
    function envelope({ code, status, details }) {
      if (status === 503) return { type: 'string' };
      if (status === 500) return undefined;
      return { type: 'object', properties: { ok: {}, code: code ? { enum: [code] } : {}, data: details } };
    }
    await using server = await start({ manifest: MANIFEST, render: renderSome });
    const describes = checkerOf(documentOf(server, { envelope }));
    for (const name of Object.keys(FAILURES))
      expect(describes('/fail/{name}', await server.call(`/fail/${name}`)), name).toBe(true);
    const real = await server.call('/fail/entry');
    expect(describes('/fail/{name}', { ...real, body: { ...real.body, data: { id: 7 } } })).toBe(false);
  });

  it('also describes an app without ErrsModule, and is refused if it is no schema', async () => {
    await using server = await start(false);
    const withEnvelope = (envelope) => documentOf(server, { manifest: MANIFEST, envelope });
    const { responses } = withEnvelope({ type: 'object' }).paths['/fail/{name}'].get;
    expect(jsonOf(responses.default).schema).toEqual(schemaRef('ErrorEnvelope'));
    for (const envelope of [class Dto {}, () => 'text', z.custom(), 7])
      expect(() => withEnvelope(envelope)).toThrow('option "envelope" must');
    expect(() => documentOf(server, { envelop: {} })).toThrow('unknown option "envelop"');
  });
});

describe("the manifest's file", () => {
  const folder = mkdtempSync(join(tmpdir(), 'errs-manifest-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const text = readFileSync(FORMAT_1, 'utf8');

  function fileWith(bytes) {
    writeFileSync(join(folder, 'errs.manifest.json'), bytes);
    return join(folder, 'errs.manifest.json');
  }

  it('opens in format 1, also with a byte-order mark', async () => {
    await using server = await start({ manifest: FORMAT_1 });
    const document = documentOf(server);
    expect(Object.keys(document.paths['/orders'].post.responses).join()).toBe(
      '201,400,401,402,403,404,409,429,default',
    );
    expect(document.components.schemas.OutOfStockError.properties.details.required).toEqual([
      'left',
      'productId',
    ]);
    for (const encoding of ['utf8', 'utf16le']) {
      const manifest = fileWith(Buffer.from(`\ufeff${text}`, encoding));
      expect(documentOf(server, { manifest })).toEqual(document);
    }
  });

  it('is refused if it is damaged', async () => {
    await using server = await start({});
    expect(() => documentOf(server, { manifest: fileWith(text.slice(0, 99)) })).toThrow(
      'cannot read the manifest',
    );
    const manifest = { ...MANIFEST, routes: { 'GET /mixed': null } };
    expect(() => documentOf(server, { manifest })).toThrow('this is not a manifest');
  });

  it('may be missing: the app boots, with a warning', async () => {
    vi.stubEnv('NODE_ENV', 'production');
    const manifest = join(folder, 'missing.json');
    await using server = await start({ manifest });
    for (const write of [
      documentErrors,
      addRouteErrors,
      (app, document) => addRouteErrors(app, document, manifest),
    ]) {
      server.logs.length = 0;
      const { responses } = write(server.app, plainDocument(server)).paths['/mixed'].get;
      expect(responses[404].description).toBe('`OWNER_NOT_FOUND`');
      expect(server.logs).toMatchObject([
        { level: 'warn', msg: expect.stringMatching(/missing\.json.*deploy/) },
      ]);
    }
  });
});
