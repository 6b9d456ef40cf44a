// The text of the compiler's messages is tested in compiler-messages.test.ts.
import { type AppErrorResponse, CommonErrors, matchError } from '@errs/core';
import { useInfiniteQuery, useMutation, useQuery, useSuspenseQuery } from '@tanstack/react-query';
import { useActionState } from 'react';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import {
  type ApiError,
  callAction,
  createApi,
  type InferRouteError,
  isRetryable,
  type Result,
  type RouteError,
  toMutation,
  toQuery,
} from '../src/index.js';
import { type ActionResult, safeAction } from '../src/next/index.js';
import { useActionForm } from '../src/react/index.js';
import { errorResponse } from '../src/testing/index.js';
import { routeErrors } from './support/route-errors-0.2.0.js';

interface Receipt {
  total: number;
}

const api = createApi(routeErrors, { baseUrl: '/api' });
const pay = (id: string) => api('POST /orders/:id/pay').result<Receipt>({ params: { id } });
type PayError = InferRouteError<typeof api, 'POST /orders/:id/pay'>;
declare const error: PayError;
const text = () => '';

it('types the success by the type argument, the schema or the response type', async () => {
  expectTypeOf(await api('GET /orders').fetch()).toBeUnknown();
  expectTypeOf(await api('GET /orders').fetch<Receipt[]>({ query: { page: 1 } })).toEqualTypeOf<Receipt[]>();
  expectTypeOf(await api('GET /orders').fetch({ schema: z.number() })).toEqualTypeOf<number>();
  expectTypeOf(await api('GET /orders').fetch({ responseType: 'blob' })).toEqualTypeOf<Blob>();
  const result = await pay('1');
  expectTypeOf(result).toExtend<Result<Receipt>>();
  if (result.ok) expectTypeOf(result.data).toEqualTypeOf<Receipt>();
  else expectTypeOf(result.error).toEqualTypeOf<PayError>();
  // @ts-expect-error the schema gives another type
  void api('GET /orders').fetch<Receipt>({ schema: z.number() });
});

it('refuses an unknown route, and a missing, surplus or mistyped parameter', () => {
  // @ts-expect-error no such route
  api('POST /orders');
  // @ts-expect-error no options
  void api('GET /orders/:id').result();
  // @ts-expect-error params is missing
  void api('GET /orders/:id').result({});
  // @ts-expect-error id is missing
  void api('GET /orders/:id').fetch({ params: {} });
  // @ts-expect-error the route has no such name
  void api('GET /orders/:id').fetch({ params: { id: 1, page: 1 } });
  // @ts-expect-error the route has no parameters
  void api('GET /orders').fetch({ params: { id: 1 } });
  // @ts-expect-error undefined is no id
  void api('GET /orders/:id').fetch({ params: { id: undefined } });
  // @ts-expect-error the route gives the method
  void api('GET /orders').fetch({ method: 'POST' });
});

it('reads each syntax of a path', () => {
  const odd = createApi({
    'GET /:from-:to/:file.:ext': {},
    'GET /a/:id(\\d{3})/:page?': {},
    'GET /a{/:b{/:c}}/:d': {},
    'GET /files/*path': {},
    'GET /files/{*path}': {},
    'GET /files/*': {},
    'POST /jobs/:id\\:cancel': {},
    'POST /jobs::purge': {},
    'ALL /any': {},
  });
  void odd('GET /:from-:to/:file.:ext').fetch({ params: { from: 1, to: 2, file: 'a', ext: 'b' } });
  void odd('GET /a/:id(\\d{3})/:page?').fetch({ params: { id: 1 } });
  void odd('GET /a/:id(\\d{3})/:page?').fetch({ params: { id: 1, page: undefined } });
  void odd('GET /a{/:b{/:c}}/:d').fetch({ params: { c: 1, d: 1 } });
  void odd('GET /files/*path').fetch({ params: { path: ['a', 'b'] } });
  void odd('GET /files/{*path}').fetch();
  void odd('GET /files/*').fetch({ params: { '*': 'a/b' } });
  void odd('POST /jobs/:id\\:cancel').fetch({ params: { id: 1 } });
  void odd('POST /jobs::purge').fetch();
  void odd('ALL /any').fetch({ method: 'PUT' });
  // @ts-expect-error d is outside the braces
  void odd('GET /a{/:b{/:c}}/:d').fetch({ params: { b: 1 } });
  // @ts-expect-error a wildcard is required
  void odd('GET /files/*path').fetch();
});

it("types each handler, and asks for exactly the route's", () => {
  const matched = matchError(
    error,
    { OutOfStock: (e) => e.details.left, SignedOut: (e) => e.errorCode },
    (other) => other.headers,
  );
  expectTypeOf(matched).toEqualTypeOf<number | 'SIGNED_OUT' | Headers | undefined>();
  // @ts-expect-error SignedOut is missing
  matchError(error, { OutOfStock: text }, text);
  // @ts-expect-error NotFound is surplus
  matchError(error, { OutOfStock: text, SignedOut: text, NotFound: text }, text);
  // @ts-expect-error this error does not know its route
  matchError({} as ApiError, {}, text);
});

it('needs no handler for a route with no errors, and takes none', () => {
  const listError = {} as InferRouteError<typeof api, 'GET /orders'>;
  expectTypeOf(matchError(listError, {}, text)).toEqualTypeOf<string>();
  // @ts-expect-error the route has no such name
  matchError(listError, { SignedOut: text }, text);
});

it("takes the route's own catalog, and no other", () => {
  const left = matchError(
    error,
    routeErrors['POST /orders/:id/pay'],
    { OutOfStock: (e) => e.details.left, SignedOut: () => 0 },
    (other) => other.statusCode,
  );
  expectTypeOf(left).toEqualTypeOf<number>();
  // @ts-expect-error another route's
  matchError(error, routeErrors['GET /orders/:id'], { SignedOut: text, NotFound: text }, text);
  // @ts-expect-error another route's, which has fewer errors
  matchError(error, routeErrors['GET /orders'], {}, text);
});

it('takes any catalog for an error that does not know its route', () => {
  const catalog = { NotFound: CommonErrors.NotFound };
  const generic = <Thrown>(thrown: Thrown) =>
    matchError(thrown, catalog, { NotFound: () => thrown }, (e) => e);
  expectTypeOf(generic(1)).toEqualTypeOf<number>();
  matchError(JSON.parse(''), catalog, { NotFound: text }, text);
  matchError(error as ApiError, catalog, { NotFound: text }, text);
});

it('needs no handler for a handled error, and still takes one', async () => {
  const client = createApi(routeErrors, { handled: ['SignedOut'] });
  const { error: failure } = await client('POST /orders/:id/pay').result({ params: { id: 1 } });
  if (!failure) return;
  expectTypeOf(failure).toEqualTypeOf<InferRouteError<typeof client, 'POST /orders/:id/pay'>>();
  matchError(failure, { OutOfStock: text }, text);
  expectTypeOf(matchError(failure, { OutOfStock: text, SignedOut: (e) => e.statusCode }, text)).toEqualTypeOf<
    string | number
  >();
  // @ts-expect-error OutOfStock is not handled
  matchError(failure, {}, text);
  // @ts-expect-error no route has this error
  createApi(routeErrors, { handled: ['SignedOff'] });
});

it("does not pass for another route's error", () => {
  expectTypeOf(error).toExtend<RouteError<(typeof routeErrors)['POST /orders/:id/pay']>>();
  expectTypeOf(error).not.toExtend<InferRouteError<typeof api, 'GET /orders/:id'>>();
  expectTypeOf(error).not.toExtend<InferRouteError<typeof api, 'GET /orders'>>();
});

it('survives TanStack Query', () => {
  const options = toQuery(({ signal }) =>
    api('POST /orders/:id/pay').result<Receipt>({ params: { id: 1 }, signal }),
  );
  const query = useQuery({ queryKey: ['a'], ...options, retry: (count, e) => count < 3 && isRetryable(e) });
  expectTypeOf(query.error).toEqualTypeOf<PayError | null>();
  expectTypeOf(query.data).toEqualTypeOf<Receipt | undefined>();

  const inline = useSuspenseQuery({
    queryKey: ['a'],
    ...toQuery(() => pay('1')),
    select: ({ total }) => total,
  });
  expectTypeOf(inline.error).toEqualTypeOf<PayError | null>();
  expectTypeOf(inline.data).toEqualTypeOf<number>();
  expectTypeOf(
    useQuery({ queryKey: [], ...options, throwOnError: true }).error,
  ).toEqualTypeOf<PayError | null>();

  const pages = useInfiniteQuery({
    queryKey: ['a'],
    ...toQuery(({ pageParam }: { pageParam: string }) => pay(pageParam)),
    initialPageParam: '',
    getNextPageParam: ({ total }) => String(total),
  });
  expectTypeOf(pages.error).toEqualTypeOf<PayError | null>();

  const mutation = useMutation({
    ...toMutation(pay),
    onError: (e) => expectTypeOf(e).toEqualTypeOf<PayError>(),
  });
  expectTypeOf(mutation.error).toEqualTypeOf<PayError | null>();
  expectTypeOf(mutation.variables).toEqualTypeOf<string | undefined>();
  expectTypeOf(mutation.data).toEqualTypeOf<Receipt | undefined>();
  useMutation(toMutation(() => pay('1'))).mutate();
  useMutation(toMutation(safeAction(() => pay('1')))).mutate();
});

it('survives a Server Action', async () => {
  const action = safeAction(pay);
  const result = await action('1');
  if (result.ok) return expectTypeOf(result.data).toEqualTypeOf<Receipt>();
  const handlers = { OutOfStock: (e: { details: { left: number } }) => e.details.left, SignedOut: () => 0 };
  matchError(result.error, handlers, text);
  // @ts-expect-error SignedOut is missing
  matchError(result.error, { OutOfStock: text }, text);

  const called = await callAction(() => action('1'));
  if (!called.ok)
    expectTypeOf(matchError(called.error, handlers, (e) => e.message)).toEqualTypeOf<string | number>();
  const { error: mutationError, variables } = useMutation(toMutation(action));
  expectTypeOf(variables).toEqualTypeOf<string | undefined>();
  if (mutationError) matchError(mutationError, handlers, text);
  const form = useActionForm(safeAction((_previous: unknown, _form: FormData) => pay('1')));
  if (form.result?.error) matchError(form.result.error, handlers, text);
});

it('joins the errors of an action that calls two routes', async () => {
  const result = await safeAction(async (id: string) => {
    const order = await api('GET /orders/:id').result({ params: { id } });
    if (!order.ok) return order;
    const paid = await pay(id);
    return paid.ok ? paid.data.total : paid;
  })('1');
  if (result.ok) return expectTypeOf(result.data).toEqualTypeOf<number>();
  matchError(
    result.error,
    { NotFound: (e) => e.details?.resource, OutOfStock: (e) => e.details.left, SignedOut: text },
    text,
  );
  // @ts-expect-error NotFound is missing
  matchError(result.error, { OutOfStock: text, SignedOut: text }, text);
});

it("types an action's other data as it arrives", async () => {
  const own = await safeAction(() => ({ ok: true as const, data: 1 }))();
  expectTypeOf(own).toEqualTypeOf<ActionResult<{ ok: true; data: number }>>();
  const paid = await pay('1');
  if (paid.ok)
    expectTypeOf((await safeAction(() => ({ ...paid }))()).data?.data).toEqualTypeOf<Receipt | undefined>();
  expectTypeOf((await safeAction(() => JSON.parse(''))()).error).toEqualTypeOf<
    AppErrorResponse | undefined
  >();
  expectTypeOf(await safeAction(async () => {})()).toEqualTypeOf<ActionResult<void>>();
});

it('refuses an action as a mutationFn, and fits other callbacks', () => {
  const action = safeAction(async (id: string) => id);
  // @ts-expect-error its failure would count as a success
  useMutation({ mutationFn: action });
  // @ts-expect-error the same with no arguments
  useMutation({ mutationFn: safeAction(async () => 1) });
  // @ts-expect-error the same with an optional argument
  useMutation({ mutationFn: safeAction(async (id?: string) => id) });

  ['a'].map(action);
  expectTypeOf(action.bind(null, 'a')).toExtend<(form: FormData) => unknown>();
  expectTypeOf(action).toExtend<(id: string, event?: Event) => Promise<ActionResult<string>>>();
  useActionState(
    safeAction(async (_previous: unknown) => 1),
    null,
  )[1]();
});

it("fits an app's generic wrappers", () => {
  function withUser<Args extends unknown[], Data>(
    action: (user: string, ...args: Args) => Promise<Data>,
  ): (...args: Args) => Promise<ActionResult<Data>> {
    return safeAction((...args: Args) => action('Ada', ...args));
  }
  function withInput<Input, Data>(
    action: (input: Input) => Promise<Data>,
  ): (input: Input) => Promise<ActionResult<Data>> {
    return safeAction(async (input: Input) => action(input));
  }
  expectTypeOf(withUser(async (_user, id: number) => id)).toEqualTypeOf(withInput(async (id: number) => id));
});

it("makes a test's response only for an error of the route, with its details", () => {
  const errors = routeErrors['POST /orders/:id/pay'];
  expectTypeOf(errorResponse(errors.OutOfStock({ left: 1 }))).toEqualTypeOf<Response>();
  // @ts-expect-error wrong details
  errorResponse(errors.OutOfStock({ left: 'one' }));
  // @ts-expect-error another route's error
  errorResponse(errors.NotFound());
  // @ts-expect-error the entry has to be called
  errorResponse(errors.SignedOut);
});
