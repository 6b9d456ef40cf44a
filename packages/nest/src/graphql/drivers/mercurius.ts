import { isObject, read } from '@errs/core/internal';
import { isGraphqlError } from '../../exceptions/graphql-error.js';
import { onFailure } from '../../pipeline/on-failure.js';
import type { ErrsOptions } from '../../pipeline/options.js';
import { isAnswered } from '../answer.js';
import type { GraphqlDriver } from '../driver.js';
import { answerErrorsInPlace, guardHook, type Hook } from '../unseen-errors.js';

interface Execution {
  data?: unknown;
  errors: unknown[];
  statusCode?: number;
}

function toJson(error: unknown): unknown {
  if (isGraphqlError(error)) return (error as { toJSON(): unknown }).toJSON();
  const { message, locations, path, extensions } = error as Record<string, unknown>;
  return { message, locations, path, extensions };
}

/** The refusal of a query is one error that holds the list of complaints. */
function complaintsIn(error: unknown): unknown[] {
  const complaints = isAnswered(error) ? undefined : read(read(error, 'originalError'), 'errors');
  return Array.isArray(complaints) ? complaints : [error];
}

/** Gives what Mercurius's default formatter gives. That one is out of reach without importing Mercurius. */
function formatAsUsual({ data, errors, statusCode }: Execution): object {
  const formatted = errors.flatMap(complaintsIn).map(toJson);
  const ownStatus = formatted.length === 1 ? read(read(errors[0], 'originalError'), 'statusCode') : undefined;
  const failureStatus = statusCode ?? (typeof ownStatus === 'number' ? ownStatus : 200);
  return { statusCode: data ? 200 : failureStatus, response: { data: data ?? null, errors: formatted } };
}

/** Mercurius asks for the context again in order to report that it failed, and would fail again. */
function guardContext(createContext: unknown, options: ErrsOptions): unknown {
  if (typeof createContext !== 'function') return createContext;
  const guarded = guardHook(createContext, options, ([, reply]) => ({ reply })) as Hook;
  const failed = new WeakSet<object>();
  return (request: object, reply: unknown): unknown => {
    if (failed.has(request)) return {};
    return onFailure(
      () => guarded(request, reply),
      (answer) => {
        failed.add(request);
        throw answer;
      },
    );
  };
}

/** Over a socket, what a hook throws goes out without passing the formatter. */
function guardSubscriptionHooks(hooks: unknown, options: ErrsOptions): unknown {
  if (!isObject(hooks)) return hooks;
  const guard = (hook: unknown): unknown => guardHook(hook, options, (args) => args[2]);
  const hooked = { ...hooks };
  for (const name of ['preSubscriptionParsing', 'preSubscriptionExecution']) {
    if (hooks[name]) hooked[name] = [hooks[name]].flat().map(guard);
  }
  return hooked;
}

export const mercurius: GraphqlDriver = {
  // Its `instance` is the Fastify app. That of Apollo's driver is a server, and Yoga's driver has none.
  recognises: (driver) => typeof read(read(driver, 'instance'), 'register') === 'function',
  hooksFor(given, options) {
    const format = (given.errorFormatter ?? formatAsUsual) as (
      execution: Execution,
      context: unknown,
    ) => object;
    return {
      context: guardContext(given.context, options),
      hooks: guardSubscriptionHooks(given.hooks, options),
      errorFormatter(execution: Execution, context: unknown): object {
        answerErrorsInPlace(execution.errors, context, options);
        return format(execution, context);
      },
    };
  },
};
