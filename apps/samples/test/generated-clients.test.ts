// Generates each client of docs/openapi.md from the running demo's document, and runs that page's recipes.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createClient } from '@hey-api/openapi-ts';
import openapiTS, { astToString } from 'openapi-typescript';
import { generate } from 'orval';
import ts from 'typescript';
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { freePort } from '../../../scripts/stack/ports.js';
import { startApi, urlOf } from '../../../scripts/stack/services.js';

const FOLDER = fileURLToPath(new URL('../generated/docs/openapi/clients', import.meta.url));
const load = (path) => import(join(FOLDER, path));

/** How to generate each client, how to get the error of a call, and the type that the client declares for it. */
const CLIENTS = {
  'openapi-fetch': {
    async generate(document) {
      writeFileSync(join(FOLDER, 'openapi-fetch/generated.ts'), astToString(await openapiTS(document)));
    },
    async errorOf(id) {
      const { shop } = await load('openapi-fetch/shop.ts');
      return (await shop.GET('/products/{id}', { params: { path: { id } } })).error;
    },
    declared: `import { shop } from './shop';
      const call = () => shop.GET('/products/{id}', { params: { path: { id: '' } } });
      type Declared = NonNullable<Awaited<ReturnType<typeof call>>['error']>;`,
  },
  'hey-api': {
    generate: (input) =>
      createClient({
        input,
        output: join(FOLDER, 'hey-api/generated'),
        logs: { level: 'silent', file: false },
      }),
    async errorOf(id) {
      await load('hey-api/shop.ts');
      const { productsControllerFind } = await load('hey-api/generated/index.ts');
      return (await productsControllerFind({ path: { id } })).error;
    },
    declared: `import type { ProductsControllerFindError as Declared } from './generated';`,
  },
  orval: {
    async generate(document) {
      writeFileSync(join(FOLDER, 'orval/openapi.json'), JSON.stringify(document));
      await generate((await load('orval/orval.config.ts')).default.shop, join(FOLDER, 'orval'));
    },
    async errorOf(id) {
      const { status, data } = await (await load('orval/shop.ts')).shop.productsControllerFind(id);
      return { status, data };
    },
    bodyOf: ({ data }) => data,
    declared: `import type { productsControllerFindResponseError } from './generated';
      type WithoutHeaders<Each> = Each extends unknown ? Omit<Each, 'headers'> : never;
      type Declared = WithoutHeaders<productsControllerFindResponseError>;`,
  },
};

const TOO_LONG = 'x'.repeat(300);
const PAGE = '<html><body><h1>Something else</h1></body></html>';
const answer = (status, type?, body?) => (response) =>
  response.writeHead(status, type ? { 'content-type': type } : {}).end(body);

/** By product id: the error's code and status, and what the proxy does in place of asking the API. */
const FAILURES = {
  teapot: ['PRODUCT_NOT_FOUND', 404],
  [TOO_LONG]: ['VALIDATION_ERROR', 400],
  page: ['BAD_GATEWAY', 502, answer(502, 'text/html', PAGE)],
  empty: ['SERVICE_UNAVAILABLE', 503, answer(503)],
  gateway: [
    'GATEWAY_TIMEOUT',
    504,
    answer(504, 'application/json', '{"message":"Endpoint request timed out"}'),
  ],
  firewall: ['INVALID_RESPONSE', 403, answer(403, 'text/html', PAGE)],
  unrouted: ['INVALID_RESPONSE', 404, answer(404, 'text/plain', 'no route')],
  portal: ['INVALID_RESPONSE', 0, answer(200, 'text/html', PAGE)],
  reset: ['NETWORK_ERROR', 0, (response) => response.socket.resetAndDestroy()],
  cut: [
    'NETWORK_ERROR',
    0,
    (response) =>
      response.setHeader('content-type', 'application/json').write('{"id":', () => response.destroy()),
  ],
};

let api, proxy;
beforeAll(async () => {
  const port = await freePort();
  api = startApi(port, 1, { stdout: 'ignore' });
  await api.answers(`${urlOf(port)}/products`);
  const document = await (await fetch(`${urlOf(port)}/docs-json`)).json();
  for (const client of Object.values(CLIENTS)) await client.generate(structuredClone(document));

  proxy = createServer(({ url, headers }, response) => {
    const interfere = FAILURES[url.split('/').at(-1)]?.[2];
    if (interfere) return interfere(response);
    request(urlOf(port) + url, { headers }, (upstream) => {
      upstream.pipe(response.writeHead(upstream.statusCode, upstream.headers));
    }).end();
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
}, 240_000);
beforeEach(() => vi.stubEnv('API_URL', urlOf(proxy.address().port)));
afterAll(async () => {
  proxy?.close();
  await api?.stop();
});

describe.each(Object.entries(CLIENTS))('%s', (name, { errorOf, bodyOf = (error) => error }) => {
  const cases = Object.entries(FAILURES).map(([id, [errorCode, statusCode]]) => ({
    id,
    errorCode,
    statusCode,
  }));
  it.each(cases)('resolves with $errorCode for $id', async ({ id, errorCode, statusCode }) => {
    expect(bodyOf(await errorOf(id))).toMatchObject({ errorCode, statusCode });
  });

  it('runs the recipe', async () => {
    const { describeProduct } = await load(`${name}/shop.ts`);
    expect(await Promise.all(['kettle', 'teapot', 'reset', 'page'].map(describeProduct))).toEqual([
      'Available',
      'We have no teapot',
      'You seem to be offline',
      'Bad Gateway',
    ]);
  });
});

it('the recipes compile, and every real failure fits the type that its client declares', async () => {
  const files = [];
  for (const [name, { errorOf, declared }] of Object.entries(CLIENTS)) {
    const errors = await Promise.all(Object.keys(FAILURES).map(errorOf));
    const unknownCode = JSON.stringify(errors[0]).replace('PRODUCT_NOT_FOUND', 'OTHER');
    const source = `${declared}
      export const real: Declared[] = ${JSON.stringify(errors)};
      // @ts-expect-error -- the type is not so wide that anything fits
      export const unknownCode: Declared = ${unknownCode};`;
    writeFileSync(join(FOLDER, name, 'failures.ts'), source);
    files.push(join(FOLDER, name, 'failures.ts'), join(FOLDER, name, 'shop.ts'));
  }
  const program = ts.createProgram(files, {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const problems = ts.getPreEmitDiagnostics(program);
  expect(
    problems.map(({ file, messageText }) => [
      file?.fileName,
      ts.flattenDiagnosticMessageText(messageText, '\n'),
    ]),
  ).toEqual([]);
});
