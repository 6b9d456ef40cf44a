// What Fastify and its plugins refuse before a handler has the request's data.
import multipart from '@fastify/multipart';
import { Controller, Post, Req, UseInterceptors } from '@nestjs/common';
import * as express from '@nestjs/platform-express';
import * as fastify from '@nestjs/platform-fastify/multipart';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { startApp } from './support/app.js';
import { NEST } from './support/major.js';

const FORM = 'multipart/form-data; boundary=b';
const FILE_PART = '--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nPRIVATE';
const field = (name, headers = '') =>
  `--b\r\nContent-Disposition: form-data; name="${name}"\r\n${headers}\r\nPRIVATE\r\n`;

function withInterceptor(platform, { FileInterceptor }) {
  @Controller()
  class Uploads {
    @Post() @UseInterceptors(FileInterceptor('file')) upload() {}
  }
  return startApp({ platform, controllers: [Uploads] });
}

function withPlugin(options) {
  @Controller()
  class Uploads {
    @Post() async upload(@Req() request) {
      if (request.body) return;
      for await (const part of request.parts()) await part.toBuffer?.();
    }
  }
  const setUp = (app) => app.register(multipart, { limits: { fields: 2 }, ...options });
  return startApp({ platform: 'fastify', controllers: [Uploads], setUp });
}

const BROKEN_UPLOADS = [
  ['no boundary', 400, 'multipart/form-data', 'PRIVATE'],
  ['no part', 400, FORM, 'PRIVATE'],
  ['a file that is cut short', 400, FORM, FILE_PART],
  ['a field that is cut short', 400, FORM, field('a')],
];

const OTHER_REFUSALS = [
  ['an empty boundary', 400, 'multipart/form-data; boundary=', 'PRIVATE'],
  ['a boundary that is too long', 400, `multipart/form-data; boundary=${'b'.repeat(300)}`, 'PRIVATE'],
  ['too many fields', 413, FORM, `${field('a')}${field('b')}${field('c')}--b--`],
  ['a field named __proto__', 400, FORM, `${field('__proto__')}--b--`],
  [
    'a field that is not the JSON it claims',
    406,
    FORM,
    `${field('a', 'Content-Type: application/json\r\n')}--b--`,
  ],
  ['an unknown type', 415, 'application/private', 'PRIVATE'],
  ['a malformed type', 415, 'PRIVATE', 'PRIVATE'],
  ['malformed JSON', 400, 'application/json', '{PRIVATE'],
  ['JSON that sets a prototype', 400, 'application/json', '{"__proto__":"PRIVATE"}'],
];

// @fastify/multipart 10 needs Fastify 5, and Nest has upload interceptors for Fastify since version 12.
describe.each([
  ['Express', () => withInterceptor('express', express), BROKEN_UPLOADS],
  ...(NEST >= 12
    ? [
        ["Nest's interceptor on Fastify", () => withInterceptor('fastify', fastify), BROKEN_UPLOADS],
        ['@fastify/multipart', () => withPlugin(), [...BROKEN_UPLOADS, ...OTHER_REFUSALS]],
        ['attachFieldsToBody', () => withPlugin({ attachFieldsToBody: true }), BROKEN_UPLOADS],
      ]
    : []),
])('%s', (_, start, cases) => {
  let server;
  beforeAll(async () => {
    server = await start();
  });
  afterAll(() => server.app.close());

  it.each(cases)('answers %s with %i', async (_, status, type, body) => {
    const reply = await server.post('/', body, { 'content-type': type });
    expect([reply.status, server.logs.length]).toEqual([status, 1]);
    expect(reply.text).not.toContain('PRIVATE');
  });
});
