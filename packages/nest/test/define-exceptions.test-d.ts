import { BadRequestException, HttpException, type NotFoundException } from '@nestjs/common';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { type AppError, defineErrors, type ErrorCatalog, type InferErrors } from '@errs/core';
import { type AppException, defineExceptions, ErrsModule, mapError } from '@errs/nest';

const Errors = defineExceptions({
  NoPage: { code: 'NO_PAGE', status: 404, message: ({ id }: { id: number }) => `No page ${id}` },
  Taken: { code: 'TAKEN', status: 409, details: z.object({ slug: z.string() }), message: (d) => d.slug },
  Plain: { code: 'PLAIN', status: 403, message: 'No', exception: HttpException },
  Own: {
    code: 'OWN',
    status: 400,
    message: 'No',
    exception: (message) => new BadRequestException({ message: message.trim() }),
  },
});

it("makes errors that fit where Nest's exceptions and errs's errors are expected", () => {
  const error = Errors.NoPage({ id: 1 }).with({ tenant: 'acme' }).causedBy(new Error());
  expectTypeOf(error).not.toBeNever();
  expectTypeOf(error).toExtend<NotFoundException>();
  expectTypeOf(error).toExtend<AppError<'NO_PAGE', { id: number }>>();
  expectTypeOf(error.getStatus()).toBeNumber();
  expectTypeOf(error.details).toEqualTypeOf<{ id: number }>();
  expectTypeOf(Errors.Own()).toEqualTypeOf<AppException<'OWN', undefined>>();
  expectTypeOf(Errors).toExtend<ErrorCatalog>();
  expectTypeOf<InferErrors<typeof Errors>['errorCode']>().toEqualTypeOf<
    'NO_PAGE' | 'TAKEN' | 'PLAIN' | 'OWN'
  >();
  ErrsModule.forRoot({ catalogs: [Errors], constraints: { page_slug_key: Errors.Plain } });
});

it('checks details as defineErrors does', () => {
  Errors.Taken({ slug: 'a' });
  // @ts-expect-error The details are missing.
  Errors.NoPage();
  // @ts-expect-error The id is a number.
  Errors.NoPage({ id: '1' });
  // @ts-expect-error JSON would change a date.
  defineExceptions({ Late: { code: 'LATE', status: 400, message: (d: { at: Date }) => `${d.at}` } });
  // @ts-expect-error It must make one of Nest's exceptions.
  defineExceptions({ Odd: { code: 'ODD', status: 400, message: 'Odd', exception: () => new Error() } });
});

it('types the error that mapError translates, and keeps it out of the details', () => {
  class QuotaError extends Error {
    id = 1;
  }
  abstract class DomainError extends Error {}
  const { Gone } = defineErrors({ Gone: { code: 'GONE', status: 410, message: 'Gone' } });

  mapError(DomainError, Gone);
  mapError(QuotaError, Errors.Plain);
  mapError(QuotaError, (error) => {
    expectTypeOf(error).toEqualTypeOf<QuotaError>();
    return Errors.NoPage({ id: error.id });
  });
  // @ts-expect-error The entry needs details, and the error itself must not become them.
  mapError(QuotaError, Errors.NoPage);
});
