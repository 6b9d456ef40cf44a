// TanStack Query cannot see the type of what a function throws. It infers the type of `error` from the options that
// take an error, so the options made here declare two of those, and set neither.
import { type AnyResult, callAction, type DataIn, type ErrorIn } from './call-action.js';

/** The options from which TanStack Query infers the error's type. With two, an app can override one. */
type TypedErrorOptions<Failure> = {
  throwOnError?: (error: Failure) => boolean;
  retryDelay?: (failureCount: number, error: Failure) => number;
};

/** What `toQuery` returns, to spread into the options of `useQuery`. */
type QueryOptions<Context, Data, Failure> = TypedErrorOptions<Failure> & {
  queryFn: (context: Context) => Promise<Data>;
};

/** What `toMutation` returns, to pass to `useMutation` or to spread into its options. */
type MutationOptions<Variables, Data, Failure> = TypedErrorOptions<Failure> & {
  mutationFn: (variables: Variables) => Promise<Data>;
};

type EmptyAsNull<Data> = undefined extends Data ? Exclude<Data, undefined> | null : Data;

async function dataOrThrow(call: () => PromiseLike<AnyResult>): Promise<unknown> {
  const result = await callAction(call);
  if (!result.ok) throw result.error;
  return result.data;
}

/**
 * Options for TanStack Query's `useQuery`, from a function that returns a result. The query fails when the result does,
 * and its `error` knows the route. An empty response becomes `null`, because TanStack Query refuses `undefined`.
 *
 * @example
 * useQuery({
 *   queryKey: ['orders', id],
 *   ...toQuery(({ signal }) => api('GET /orders/:id').result<Order>({ params: { id }, signal })),
 * });
 */
export function toQuery<Outcome extends AnyResult>(
  load: (context: { signal: AbortSignal }) => PromiseLike<Outcome>,
): QueryOptions<{ signal: AbortSignal }, EmptyAsNull<DataIn<Outcome>>, ErrorIn<Outcome>>;
/** The same, for a function that names the type of its context, such as `{ pageParam: string }`. */
export function toQuery<Outcome extends AnyResult, Context>(
  load: (context: Context) => PromiseLike<Outcome>,
): QueryOptions<Context, EmptyAsNull<DataIn<Outcome>>, ErrorIn<Outcome>>;
export function toQuery<Context>(
  load: (context: Context) => PromiseLike<AnyResult>,
): QueryOptions<Context, unknown, never> {
  return { queryFn: async (context) => (await dataOrThrow(() => load(context))) ?? null };
}

/**
 * Options for TanStack Query's `useMutation`, from a `safeAction` or another function that returns a result. The
 * mutation fails when the result does, and its `error` knows the route.
 *
 * @example
 * useMutation(toMutation((json: OrderInput) => api('POST /orders').result<Order>({ json })));
 * useMutation(toMutation(cancelOrder));
 */
export function toMutation<Outcome extends AnyResult, Variables = void>(
  send: (variables: Variables) => PromiseLike<Outcome>,
): MutationOptions<Variables, DataIn<Outcome>, ErrorIn<Outcome>> {
  return { mutationFn: (variables) => dataOrThrow(() => send(variables)) as Promise<DataIn<Outcome>> };
}
