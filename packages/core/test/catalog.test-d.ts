import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { ThrowsExceptionBag } from '../src/decorators/index.js';
import {
  type AppError,
  type AppErrorResponse,
  CommonErrors,
  defineErrors,
  ExceptionBag,
  type InferErrors,
  matchError,
} from '../src/index.js';

interface Tree {
  label?: string;
  children: Tree[];
}

const Errors = defineErrors({
  UserNotFound: { code: 'USER_NOT_FOUND', status: 404, message: (d: { userId: string }) => d.userId },
  EmailTaken: { code: 'AUTH04', status: 409, message: 'Taken' },
  OutOfStock: {
    code: 'OUT_OF_STOCK',
    status: 409,
    details: z.object({ left: z.number() }),
    message: (d) => d.left.toFixed(),
  },
});
declare const thrown: unknown;

it('types the argument and the error', () => {
  expectTypeOf(Errors.UserNotFound({ userId: '1' })).toEqualTypeOf<
    AppError<'USER_NOT_FOUND', { userId: string }>
  >();
  expectTypeOf(Errors.OutOfStock).parameters.toEqualTypeOf<[details: { left: number }]>();
  expectTypeOf(CommonErrors.NotFound).toBeCallableWith();
  // @ts-expect-error the details are missing
  Errors.UserNotFound();
  // @ts-expect-error the details are of another type
  Errors.UserNotFound({ userId: 1 });
  // @ts-expect-error this entry has no details
  Errors.EmailTaken({ email: 'x' });
});

it('takes only details that survive JSON', () => {
  const { Deep } = defineErrors({ Deep: { code: 'A', status: 400, message: (d: Tree) => d.label ?? '' } });
  expectTypeOf(Deep).parameter(0).toEqualTypeOf<Tree>();
  // @ts-expect-error a Date in the details
  defineErrors({ A: { code: 'A', status: 400, message: (_: { at: Date }) => '' } });
  // @ts-expect-error a bigint in a list
  defineErrors({ A: { code: 'A', status: 400, message: (_: { ids: { id: bigint }[] }) => '' } });
  // @ts-expect-error a Map as the details
  defineErrors({ A: { code: 'A', status: 400, message: (_: Map<string, string>) => '' } });
  // @ts-expect-error a Date from a schema
  defineErrors({ A: { code: 'A', status: 400, message: 'm', details: z.object({ at: z.date() }) } });
  // @ts-expect-error the status is missing
  defineErrors({ A: { code: 'A', message: 'm' } });
});

it('narrows with `is`', () => {
  const response = thrown as AppErrorResponse;
  const error = thrown as AppError;
  if (Errors.OutOfStock.is(thrown)) expectTypeOf(thrown.details.left).toBeNumber();
  if (Errors.OutOfStock.is(response))
    expectTypeOf([response.details.left, response.timestamp.length]).toEqualTypeOf<number[]>();
  else expectTypeOf(response).toEqualTypeOf<AppErrorResponse>();
  if (Errors.OutOfStock.is(error)) expectTypeOf(error.with('a', 1).details.left).toBeNumber();
});

it('needs a handler for every entry', () => {
  const result = matchError(
    thrown,
    Errors,
    { UserNotFound: (e) => e.details.userId, EmailTaken: () => null, OutOfStock: (e) => e.details.left },
    () => undefined,
  );
  expectTypeOf(result).toEqualTypeOf<string | number | null | undefined>();
  // @ts-expect-error OutOfStock has none
  matchError(thrown, Errors, { UserNotFound: () => 1, EmailTaken: () => 2 }, () => 3);
  // @ts-expect-error the last argument is missing
  matchError(thrown, { EmailTaken: Errors.EmailTaken }, { EmailTaken: () => 1 });
});

it('infers the union of responses, for spread catalogs too', () => {
  const _all = { ...Errors, Forbidden: CommonErrors.Forbidden };
  const response = thrown as InferErrors<typeof _all>;
  expectTypeOf(response.errorCode).toEqualTypeOf<
    'USER_NOT_FOUND' | 'AUTH04' | 'OUT_OF_STOCK' | 'FORBIDDEN'
  >();
  if (response.errorCode === 'OUT_OF_STOCK') expectTypeOf(response.details.left).toBeNumber();
});

it('gives a subclass from its `from`, and takes standard decorators', () => {
  class Billing extends ExceptionBag {
    attempts = 0;
    @ThrowsExceptionBag({ ignore: [TypeError, ExceptionBag] })
    retry(times: number): number {
      return times;
    }
  }
  expectTypeOf(Billing.from('a', thrown).with('a', 1)).toEqualTypeOf<Billing>();
});
