import { type AppErrorResponse, CommonErrors, matchError } from '@errs/core';
import { useActionState, useState } from 'react';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { type ApiError, safeFetch, toResult } from '../src/index.js';
import { safeAction, withErrorHandler } from '../src/next/index.js';

interface User {
  name: string;
}

it('types the result', async () => {
  expectTypeOf(await safeFetch('/')).toBeUnknown();
  expectTypeOf(safeFetch<User>('/')).toEqualTypeOf<Promise<User>>();
  expectTypeOf(safeFetch('/', { schema: z.object({ name: z.string() }) })).toEqualTypeOf<
    Promise<{ name: string }>
  >();
  expectTypeOf(safeFetch('/', { responseType: 'blob' })).toEqualTypeOf<Promise<Blob>>();
  void safeFetch('/').then((data) => expectTypeOf(data).toBeUnknown());
  const fromContext = (): Promise<User> => safeFetch('/');
  expectTypeOf(await fromContext()).toEqualTypeOf<User>();
  // @ts-expect-error a named type is kept to
  void safeFetch<User>('/').then((count: number) => count);
});

it("fits React's state setters", () => {
  const [, setUser] = useState<User | null>(null);
  const [, setError] = useState<AppErrorResponse | null>(null);
  safeFetch('/').then(setUser).catch(setError);
  safeFetch<User>('/').then(setUser).catch(setError);
  expectTypeOf<ApiError>().toExtend<AppErrorResponse>();
});

it('narrows a result and its error', async () => {
  const result = await toResult(safeFetch<User>('/'));
  if (result.ok) return expectTypeOf(result.data).toEqualTypeOf<User>();
  if (CommonErrors.NotFound.is(result.error))
    expectTypeOf(result.error.details?.resource).toEqualTypeOf<string | undefined>();
  const message = matchError(
    result.error,
    { NotFound: CommonErrors.NotFound },
    { NotFound: (error) => error.message },
    (other) => other.message,
  );
  expectTypeOf(message).toExtend<string>();
});

it('fits useActionState and route handlers', () => {
  const [result] = useActionState(
    safeAction(async (_previous: unknown, form: FormData) => form.has('a')),
    null,
  );
  expectTypeOf(result?.error).toEqualTypeOf<AppErrorResponse | undefined>();
  expectTypeOf(result?.data).toEqualTypeOf<boolean | undefined>();
  expectTypeOf(withErrorHandler(async (request) => Response.json(request.url))).toEqualTypeOf<
    (request: Request) => Promise<Response>
  >();
});
