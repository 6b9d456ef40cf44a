import * as common from '@nestjs/common';
import {
  BadRequestException,
  Catch,
  Controller,
  Get,
  HttpException,
  NotFoundException,
  Param,
  UseFilters,
} from '@nestjs/common';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import {
  AppError,
  defineErrors,
  ExceptionBag,
  listErrors,
  matchError,
  serializeError,
  toErrorResponse,
} from '@errs/core';
import { defineExceptions, mapError } from '@errs/nest';
import { fail, recordingLogger, startApp } from './support/app.js';

const Errors = defineExceptions({
  PageNotFound: { code: 'PAGE_NOT_FOUND', status: 404, message: ({ id }) => `Page ${id} not found` },
  TooFast: { code: 'TOO_FAST', status: 429, message: 'Slow down' },
  Plain: { code: 'PLAIN', status: 403, message: 'Not yours', exception: HttpException },
  OwnBody: {
    code: 'OWN_BODY',
    status: 400,
    message: 'Taken',
    exception: (message) => new BadRequestException({ message, field: 'email', error: { retry: true } }),
  },
});
const noPage = () => Errors.PageNotFound({ id: 7 });

/** Each entry, beside the exception that it stands for. */
const PAIRS = {
  PageNotFound: [noPage, () => new NotFoundException('Page 7 not found')],
  TooFast: [Errors.TooFast, () => new HttpException('Slow down', 429)],
  Plain: [Errors.Plain, () => new HttpException('Not yours', 403)],
  OwnBody: [
    Errors.OwnBody,
    () => new BadRequestException({ message: 'Taken', field: 'email', error: { retry: true } }),
  ],
};

describe('an error of defineExceptions', () => {
  it.each(Object.entries(PAIRS))(
    "passes the tests that were written for Nest's exception: %s",
    (_, [make, stock]) => {
      const [error, expected] = [make(), stock()];
      expect(error).toEqual(expected);
      expect(() => fail(error)).toThrow(expected);
      expect(() => fail(error)).toThrow(expected.constructor);
      expect(error.constructor).toBe(expected.constructor);
      expect([error.name, error.message, error.getStatus()]).toEqual([
        expected.name,
        expected.message,
        expected.getStatus(),
      ]);
      expect(error.getResponse()).toStrictEqual(expected.getResponse());
      expect(JSON.stringify(error)).toBe(JSON.stringify(expected));
    },
  );

  it('is of the class that Nest has for its status, whichever that is', () => {
    const classes = Object.values(common).filter((value) => value?.prototype instanceof HttpException);
    expect(classes.length).toBeGreaterThan(20);
    for (const NestClass of classes) {
      const expected = new NestClass('Text');
      const { Entry } = defineExceptions({
        Entry: { code: 'CODE', status: expected.getStatus(), message: 'Text' },
      });
      expect(Entry()).toEqual(expected);
    }
  });

  it('differs from an exception of another class or with another message', () => {
    expect(noPage()).not.toEqual(new NotFoundException('Page 8 not found'));
    expect(noPage()).not.toBeInstanceOf(BadRequestException);
    expect(new NotFoundException('Page 7 not found')).not.toBeInstanceOf(AppError);
  });

  it("is a catalog's error too", () => {
    const error = noPage();
    expect(error).toBeInstanceOf(AppError);
    expect(error).toBeInstanceOf(Errors.PageNotFound);
    expect([Errors.PageNotFound.is(error), Errors.TooFast.is(error)]).toEqual([true, false]);
    expect(
      matchError(
        error,
        { PageNotFound: Errors.PageNotFound },
        { PageNotFound: (e) => e.details.id },
        () => 0,
      ),
    ).toBe(7);
    expect(listErrors(Errors).map(({ code }) => code)).toEqual([
      'PAGE_NOT_FOUND',
      'TOO_FAST',
      'PLAIN',
      'OWN_BODY',
    ]);
  });

  it('has a stack trace that starts at the throw', () => {
    const [header, frame] = noPage().stack.split('\n');
    expect(header).toBe('NotFoundException: Page 7 not found');
    expect(frame).toContain('define-exceptions.test.ts');
    expect(new Error().stack).toContain('define-exceptions.test.ts');
  });

  it("keeps a cause where Nest's constructor does", () => {
    const cause = new Error('No row');
    const error = noPage().causedBy(cause);
    expect(error.cause).toBe(cause);
    expect(error.options).toEqual({ cause });
    expect(noPage().options).toEqual({});
  });

  it('keeps its class and its response in a bag, and keeps the bag out of its JSON', () => {
    const wrapped = ExceptionBag.from('loading the sidebar', noPage().with({ tenant: 'acme' }));
    expect(wrapped).toBeInstanceOf(NotFoundException);
    expect(wrapped.getBag()).toEqual({ tenant: 'acme' });
    expect(wrapped.getResponse().message).toBe('Page 7 not found');
    expect(toErrorResponse(wrapped)).toMatchObject({
      errorCode: 'PAGE_NOT_FOUND',
      message: 'Page 7 not found',
    });
    expect(JSON.stringify(wrapped)).not.toContain('acme');
  });

  const shared = new BadRequestException('Shared');
  it.each([
    ['throws', () => fail(new Error('Broken'))],
    ['returns no exception', () => ({})],
    ['returns another status', () => new NotFoundException()],
    ['returns one exception each time', () => shared],
  ])('is still the declared error if `exception` %s', (_, exception) => {
    const { Entry } = defineExceptions({ Entry: { code: 'CODE', status: 400, message: 'Text', exception } });
    Entry();
    const error = Entry();
    expect(error).toEqual(new BadRequestException('Text'));
    expect(error.get('exceptionError')).toContain('must return a new HttpException with status 400');
  });

  it('refuses a faulty definition when it is declared', () => {
    expect(() => defineExceptions({ Ok: { code: 'OK', status: 200, message: 'Fine' } })).toThrow(
      'Ok has status 200',
    );
    expect(() =>
      defineExceptions({ Odd: { code: 'ODD', status: 400, message: 'Odd', exception: 'Bad' } }),
    ).toThrow('the "exception" of Odd must be');
  });
});

describe('in an app', () => {
  class UserGoneException extends common.GoneException {
    readonly errorCode = 'USER_GONE';
  }
  class NotInDbError extends Error {}
  class NoteNotInDbError extends NotInDbError {}
  class QuotaError extends Error {
    limit = 3;
    secret = 'table quotas';
  }
  const Plain = defineErrors({
    Missing: { code: 'MISSING', status: 404, message: (_details?) => 'Missing' },
  });
  const mappers = [
    mapError(NotInDbError, Plain.Missing),
    mapError(QuotaError, (error) => Errors.PageNotFound({ id: error.limit })),
  ];
  const OTHERS = {
    ownClass: () => new UserGoneException('Gone'),
    subclass: () => ExceptionBag.from('reading', new NoteNotInDbError('No row in notes')),
    quota: () => new QuotaError(),
    unmapped: () => new RangeError('No row'),
    caused: () => noPage().causedBy(new Error('password=hunter2secret')).with({ tenant: 'acme' }),
  };

  @Catch(NotFoundException)
  class OwnFilter {
    catch(exception, host) {
      host.switchToHttp().getResponse().status(404).json({ caught: exception.errorCode });
    }
  }

  @Controller()
  class Routes {
    @Get('entry/:name') entry(@Param('name') name: string) {
      fail(PAIRS[name][0]());
    }
    @Get('stock/:name') stock(@Param('name') name: string) {
      fail(PAIRS[name][1]());
    }
    @Get('other/:name') other(@Param('name') name: string) {
      fail(OTHERS[name]());
    }
    @Get('filtered') @UseFilters(OwnFilter) filtered() {
      fail(noPage());
    }
  }

  let without, nestFormat, ownFormat;
  beforeAll(async () => {
    // Nest has one logger for the whole process.
    const shared = { controllers: [Routes], logger: recordingLogger() };
    without = await startApp({ ...shared, errs: false });
    nestFormat = await startApp({ ...shared, errs: { format: 'nest', mappers } });
    ownFormat = await startApp(shared);
  });
  afterAll(() => Promise.all([without, nestFormat, ownFormat].map(({ app }) => app.close())));

  it.each(Object.keys(PAIRS))(
    '%s keeps every field of its response, and gains its code with ErrsModule',
    async (name) => {
      const before = await without.call(`/stock/${name}`);
      const gained = { errorCode: Errors[name].code, ...(name === 'PageNotFound' && { details: { id: 7 } }) };

      const alone = await without.call(`/entry/${name}`);
      // Nest 12 sends an exception's code by itself where it builds the body.
      expect({ ...alone.body, errorCode: undefined }).toEqual(before.body);
      expect([alone.status, without.logs]).toEqual([before.status, []]);

      expect((await nestFormat.call(`/entry/${name}`)).body).toEqual({ ...before.body, ...gained });
      const { body } = await ownFormat.call(`/stock/${name}`);
      expect((await ownFormat.call(`/entry/${name}`)).body).toMatchObject({
        ...gained,
        statusCode: body.statusCode,
        message: body.message,
        ...(body.field && { field: body.field }),
      });
    },
  );

  it('reaches a filter for its Nest class', async () => {
    expect((await nestFormat.call('/filtered')).body).toEqual({ caught: 'PAGE_NOT_FOUND' });
  });

  it('is logged once, with its bag and its redacted cause', async () => {
    const { text } = await nestFormat.call('/other/caused');
    expect(text).not.toMatch(/acme|password/);
    expect(nestFormat.logs).toHaveLength(1);
    expect(JSON.stringify(nestFormat.logs)).toContain('acme');
    expect(JSON.stringify(nestFormat.logs)).not.toContain('hunter2secret');
  });

  it("has the fields of Nest's exception in its record, and its details", () => {
    const { fields } = serializeError(new NotFoundException('Page 7 not found'));
    expect(serializeError(Errors.PageNotFound({ id: 7 })).fields).toEqual({ ...fields, details: { id: 7 } });
  });

  it("sends the errorCode of the app's own exception class", async () => {
    expect((await nestFormat.call('/other/ownClass')).body).toEqual({
      statusCode: 410,
      error: 'Gone',
      message: 'Gone',
      errorCode: 'USER_GONE',
    });
  });

  it("answers a mapped class and its subclasses with the entry, and with nothing of the error's own", async () => {
    const answer = { statusCode: 404, error: 'Not Found' };
    expect((await nestFormat.call('/other/subclass')).body).toEqual({
      ...answer,
      errorCode: 'MISSING',
      message: 'Missing',
    });
    expect(JSON.stringify(nestFormat.logs)).toContain('No row in notes');
    expect((await nestFormat.call('/other/quota')).body).toEqual({
      ...answer,
      errorCode: 'PAGE_NOT_FOUND',
      message: 'Page 3 not found',
      details: { id: 3 },
    });
    expect((await nestFormat.call('/other/unmapped')).status).toBe(500);
  });

  it('refuses to map a class that is not loaded yet', () => {
    expect(() => mapError(undefined, Plain.Missing)).toThrow('mapError takes an error class');
  });
});
