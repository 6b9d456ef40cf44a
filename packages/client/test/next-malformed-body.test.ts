import { CommonErrors, ExceptionBag } from '@errs/core';
import { NextRequest } from 'next/server.js';
import { describe, expect, it } from 'vitest';
import { withErrorHandler } from '../src/next/index.js';

describe.each([Request, NextRequest])('a route handler that gets a $name', (RequestClass) => {
  async function post(body, handler, options?) {
    const logged = [];
    const wrapped = withErrorHandler(handler, { log: (line) => logged.push(line), ...options });
    const response = await wrapped(new RequestClass('http://127.0.0.1/', { method: 'POST', body }));
    return { status: response.status, body: await response.json(), logged };
  }

  it.each([
    ['json() on no body', undefined, (request) => request.json()],
    ['json() on a broken body', '{"password":hunter2hunter2}', (request) => request.json()],
    ['json() on a form', 'hunter2', (request) => request.json()],
    ['json() on a clone', '{', (request) => request.clone().json()],
    ['formData() on text', 'hunter2', (request) => request.formData()],
    [
      'json() inside a bag',
      '{',
      (request) => request.json().catch((error) => Promise.reject(ExceptionBag.from('reading', error))),
    ],
  ])('answers 400 for %s', async (_, sent, handler) => {
    const { status, body, logged } = await post(sent, handler);
    expect([status, body.errorCode, body.message]).toEqual([
      400,
      'BAD_USER_INPUT',
      'The request body is malformed',
    ]);
    expect(logged.map(({ level }) => level)).toEqual(['warn']);
    expect(JSON.stringify(logged)).not.toContain('hunter2');
  });

  const fields = { user: 'ann-lee', password: 'hunter2hunter2' };
  it.each([
    ['json()', JSON.stringify(fields), (request) => request.json()],
    ['json() on a clone', JSON.stringify(fields), (request) => request.clone().json()],
    [
      'formData()',
      new URLSearchParams(fields),
      async (request) => Object.fromEntries(await request.formData()),
    ],
  ])('keeps the secrets that %s has read out of the log', async (_, sent, parse) => {
    const { logged } = await post(sent, async (request) => {
      const { user, password } = await parse(request);
      throw new Error(`The bank refused ${password} for ${user}`);
    });
    expect(logged[0].error.message).toBe('The bank refused [REDACTED] for ann-lee');
  });

  it.each([
    ['its own JSON.parse', '{}', async (request) => JSON.parse(`${await request.text()}}`)],
    ['its own JSON.parse after a bad body', '{', (request) => request.json().catch(() => JSON.parse('{'))],
    ["another service's broken JSON", '{}', () => new Response('{').json()],
    ['json() twice', '{}', (request) => request.json().then(() => request.json())],
    ['formData() after text()', 'a', (request) => request.text().then(() => request.formData())],
  ])('answers 500 for %s', async (_, sent, handler) => {
    const { status, logged } = await post(sent, handler);
    expect([status, logged.map(({ level }) => level)]).toEqual([500, ['error']]);
  });

  it('still gets the parsed body, or the SyntaxError itself', async () => {
    const echo = async (request) =>
      Response.json(await request.json().catch((error) => error instanceof SyntaxError));
    expect((await post('{"a":1}', echo)).body).toEqual({ a: 1 });
    expect((await post('{', echo)).body).toBe(true);
  });

  it("asks the app's mappers first", async () => {
    const mappers = [(error) => (error instanceof SyntaxError ? CommonErrors.ValidationFailed() : undefined)];
    expect((await post('{', (request) => request.json(), { mappers })).body.errorCode).toBe(
      'VALIDATION_ERROR',
    );
  });
});
