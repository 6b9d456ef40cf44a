// The Express and Hono handlers are the recipes of docs/other-frameworks.md.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { serve } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { CommonErrors, ExceptionBag } from '../src/index.js';
import { createErrorHandler } from '../src/server/index.js';

const fail = (thrown) => {
  throw thrown;
};

function startExpress(handleError, thrown) {
  const app = express();
  app.get('/cats', (_request, response) => response.location('/new') && fail(thrown));
  app.use((error, request, response, _next) => {
    handleError(error, { request, response }).sendTo(response);
  });
  return app.listen(0, '127.0.0.1');
}

function startHono(handleError, thrown) {
  const app = new Hono();
  app.get('/cats', () => fail(thrown));
  app.onError((error, context) => {
    const { status, headers, body } = handleError(error, { request: context.req.raw }).toHttpReply();
    return new Response(body, { status, headers });
  });
  return serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false });
}

describe.each([
  ['Express', startExpress],
  ['Hono', startHono],
])('in %s', (_, start) => {
  it.each([
    [CommonErrors.NotFound({ resource: 'Cat' }), 404, 'Cat not found', 'warn'],
    [ExceptionBag.from('PRIVATE', new Error('PRIVATE')), 500, 'Internal server error', 'error'],
  ])('answers and logs %s', async (thrown, statusCode, message, level) => {
    const entries = [];
    const server = start(createErrorHandler({ log: (entry) => entries.push(entry) }), thrown);
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, 'listening');

    const reply = await fetch(`http://127.0.0.1:${server.address().port}/cats?a=1`, {
      headers: { 'x-request-id': 'r1' },
    });
    expect([reply.status, reply.headers.get('x-request-id'), reply.headers.get('location')]).toEqual([
      statusCode,
      'r1',
      null,
    ]);
    expect(await reply.json()).toMatchObject({ statusCode, message, path: '/cats', requestId: 'r1' });
    expect(entries).toMatchObject([
      { level, method: 'GET', path: '/cats', requestId: 'r1', error: { message: thrown.message } },
    ]);
  });
});

it('logs one line of JSON by default, with no request at all', () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { response } = createErrorHandler()(new Error('boom'), {
    method: 'SCRIPT',
    path: 'import',
    fields: { row: 3 },
  });
  expect(printed.mock.calls.map(([line]) => JSON.parse(line))).toMatchObject([
    {
      msg: 'SCRIPT import 500 INTERNAL_ERROR',
      requestId: response.requestId,
      row: 3,
      error: { message: 'boom' },
    },
  ]);
});

it('sends a string from render as plain text', () => {
  const reply = createErrorHandler({ log() {}, render: () => '<b>No</b>' })(null).toHttpReply();
  expect(reply).toMatchObject({
    body: '<b>No</b>',
    headers: { 'content-type': 'text/plain; charset=utf-8' },
  });
});

const cyclic = {};
cyclic.self = cyclic;

it.each([
  ['throws', () => fail(new Error('hook'))],
  ['is async', async () => ({})],
  ['returns a cycle', () => cyclic],
  ['returns null', () => null],
  ['returns a function', () => () => {}],
  ['returns a Response', () => new Response('a')],
  ['returns what JSON drops', () => ({ toJSON() {} })],
  ['puts the thrown error in the body', (_, { thrown }) => ({ error: thrown })],
])('logs a render that %s, and gives the usual reply', (_, render) => {
  const entries = [];
  const handleError = createErrorHandler({ render, log: (entry) => entries.push(entry.msg) });
  const { body } = handleError(new ExceptionBag('PRIVATE')).toHttpReply();
  expect(JSON.parse(body)).toMatchObject({ statusCode: 500, message: 'Internal server error' });
  expect(entries).toEqual(['500 INTERNAL_ERROR', 'render failed while an error was handled']);
});

it.each([
  [{ render: {} }, 'option "render" must be'],
  [{ requestId: { header: 'a b' } }, 'option "requestId" must be'],
  [{ requestId: { headers: 'a' } }, 'option "requestId" must be'],
  [{ rendr() {} }, 'unknown option "rendr"'],
])('refuses %o', (options, message) => {
  expect(() => createErrorHandler(options)).toThrow(message);
});

it('stacks its folders in one direction', () => {
  const floors = [
    'values',
    'bag',
    'wire',
    'decorators',
    'catalog',
    'libraries',
    'record',
    'mapping',
    'server',
  ];
  const floorOf = (file) => floors.indexOf(file.split('/')[0]);
  const source = join(import.meta.dirname, '../src');
  const upward = [];
  for (const path of readdirSync(source, { recursive: true })) {
    const file = path.replaceAll('\\', '/');
    if (!file.endsWith('.ts') || file.endsWith('index.ts')) continue;
    for (const [, target] of readFileSync(join(source, file), 'utf8').matchAll(/from '(\.[^']+)'/g)) {
      if (floorOf(posix.join(posix.dirname(file), target)) > floorOf(file)) upward.push(file);
    }
  }
  // A bag's `toJSON` is its record.
  expect(new Set(upward)).toEqual(new Set(['bag/printing.ts']));
});

it('makes no entry with `log: false`, and still calls onError', () => {
  const printed = vi.spyOn(console, 'error');
  const onError = vi.fn();
  createErrorHandler({ log: false, onError })(new Error('boom'));
  expect(printed).not.toHaveBeenCalled();
  expect(onError.mock.lastCall[0].record.message).toBe('boom');
});
