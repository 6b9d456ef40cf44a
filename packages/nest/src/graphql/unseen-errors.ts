// Failures that no filter sees: a list's item, a getter, a scalar, a plugin, or a function in the driver's options.
import { isObject, read, readString } from '@errs/core/internal';
import { isGraphqlError, isWrittenForGraphql } from '../exceptions/graphql-error.js';
import { onFailure } from '../pipeline/on-failure.js';
import type { ErrsOptions } from '../pipeline/options.js';
import { type Answer, answerAt, isAnswered } from './answer.js';

/** graphql-js's complaints about a resolver's result, which quote that result and have no code. */
const BAD_RESULT = /^(\S+|Enum "\S+") cannot represent |^Expected value of type |^Abstract type /;

export type Hook = (...args: unknown[]) => unknown;

/** The refusal of a query names a place in it, and no path. That of a request has a 4xx status. */
function isRefusal(error: unknown, original: unknown): boolean {
  if (read(error, 'path')) return false;
  return Boolean(read(error, 'locations')) || /^(MER|FST)_/.test(readString(original, 'code') ?? '');
}

/** What failed, if this error of a result would go out with text that nobody wrote for the caller. */
function unseenIn(error: unknown): unknown {
  if (isAnswered(error)) return undefined;
  const original = isGraphqlError(error) ? read(error, 'originalError') : error;
  if (!original || isRefusal(error, original) || read(read(original, 'extensions'), 'code') !== undefined)
    return undefined;
  if (!isWrittenForGraphql(original)) return original;
  const message = readString(original, 'message') ?? '';
  return BAD_RESULT.test(message) ? new TypeError(message) : undefined;
}

/** A copy of one of graphql-js's errors, at the same place in the result, that stands for the answer. */
function relabel(error: object, answer: Answer): object {
  const { message, extensions = {} } = answer;
  const copy = Object.create(Object.getPrototypeOf(error) as object) as object;
  const place = { locations: read(error, 'locations'), path: read(error, 'path') };
  Object.defineProperties(copy, {
    name: { value: 'GraphQLError' },
    originalError: { value: answer },
    stack: { value: '' },
  });
  return Object.assign(copy, { message, ...place, extensions });
}

/** One error of a result: as it is, or replaced by the answer to a failure that no filter has seen. */
export function answerIfUnseen(
  error: unknown,
  context: unknown,
  options: ErrsOptions,
  variables?: unknown,
): unknown {
  const thrown = unseenIn(error);
  if (thrown === undefined) return error;
  const path = (read(error, 'path') as unknown[] | undefined)?.join('.');
  const operation = { source: read(error, 'source'), variables };
  const { answer } = answerAt(thrown, { context, path, operation }, options);
  return isGraphqlError(error) ? relabel(error as object, answer) : answer;
}

/** Answers the errors of a result in place, since the hooks that see a result cannot all replace it. */
export function answerErrorsInPlace(
  errors: unknown,
  context: unknown,
  options: ErrsOptions,
  variables?: unknown,
): void {
  if (!Array.isArray(errors)) return;
  for (const [index, error] of errors.entries())
    errors[index] = answerIfUnseen(error, context, options, variables);
}

/** A hook's data, such as a subscription's variables. A context also holds the server, which is not searched. */
function isPlainData(argument: unknown): boolean {
  if (!isObject(argument) || ['req', 'reply', 'extra'].some((key) => key in argument)) return false;
  return [Object.prototype, null].includes(Object.getPrototypeOf(argument) as object | null);
}

/**
 * One of the app's functions in the driver's options, such as `context`, made to fail with an answer.
 *
 * @param contextIn - Finds the request among its arguments.
 */
export function guardHook(
  hook: unknown,
  options: ErrsOptions,
  contextIn = ([first]: unknown[]): unknown => first,
): unknown {
  if (typeof hook !== 'function') return hook;
  return (...args: unknown[]): unknown =>
    onFailure(
      () => (hook as Hook)(...args),
      (thrown) => {
        if (isAnswered(thrown) || isWrittenForGraphql(thrown)) throw thrown;
        const place = { context: contextIn(args), path: undefined, input: args.filter(isPlainData) };
        throw answerAt(thrown, place, options).answer;
      },
    );
}
