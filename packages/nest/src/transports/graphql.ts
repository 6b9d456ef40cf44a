import type { ServerResponse } from 'node:http';
import type { ModulesContainer } from '@nestjs/core';
import { attempt, isObject, read, readString } from '@errs/core/internal';
import { Failure } from '../filter/failure.js';
import type { ErrsOptions, ErrsRequest } from '../module/options.js';
import { getRequestId } from '../request/request-context.js';
import { isGraphqlError } from './transport-exceptions.js';

const GRAPHQL_OPTIONS = 'GqlModuleOptions';

/** graphql-js's complaints about a resolver's result, which quote that result and have no code. */
const BAD_RESULT = /^(\S+|Enum "\S+") cannot represent |^Expected value of type |^Abstract type /;

interface FormattedError {
  message: string;
  path?: unknown[];
  extensions?: object;
}

interface GraphqlOptions {
  fieldResolverEnhancers?: string[];
  formatError?: (formatted: FormattedError, error: unknown) => FormattedError;
}

function report(
  thrown: unknown,
  request: ErrsRequest,
  path: string | undefined,
  options: ErrsOptions,
): FormattedError {
  const { response } = new Failure(thrown, { request, method: 'GRAPHQL', path }, options).report();
  return {
    message: [response.message].flat().join('; '),
    extensions: { ...response, code: response.errorCode },
  };
}

/** What failed, if no filter has seen it: a list's item, a getter, a scalar or the context function. */
function unansweredIn(error: unknown): unknown {
  if (!isGraphqlError(error)) return error;
  const original = read(error, 'originalError');
  // Any other error without a path is a refusal of the query itself.
  const isOurs = read(error, 'path') ?? readString(error, 'message')?.startsWith('Context creation failed');
  if (!isOurs || read(read(original, 'extensions'), 'code') !== undefined) return undefined;
  if (!isGraphqlError(original)) return original;
  const message = readString(original, 'message') ?? '';
  return BAD_RESULT.test(message) ? new TypeError(message) : undefined;
}

/** Extends each GraphQL module's options, so that no failure goes out with its own message. */
export function coverGraphql(modules: ModulesContainer, options: ErrsOptions): void {
  for (const { providers } of modules.values()) {
    const graphql = providers.get(GRAPHQL_OPTIONS)?.instance as GraphqlOptions | undefined;
    if (!graphql) continue;
    const { fieldResolverEnhancers = [], formatError } = graphql;
    // Nest runs no filter for a field resolver unless it is told to.
    graphql.fieldResolverEnhancers = [...new Set([...fieldResolverEnhancers, 'filters'])];
    graphql.formatError = (formatted, error) => {
      const thrown = read(formatted.extensions, 'errorCode') ? undefined : unansweredIn(error);
      // Apollo does not pass the request here.
      const request = { headers: { 'x-request-id': getRequestId() } };
      const answer = thrown
        ? { ...formatted, ...report(thrown, request, formatted.path?.join('.'), options) }
        : formatted;
      return formatError ? formatError(answer, error) : answer;
    };
  }
}

/** Apollo has the request in `req`, and Mercurius in `reply`. A subscription over a socket may have neither. */
function requestIn(context: unknown): ErrsRequest {
  const candidates = [
    read(context, 'req'),
    read(read(context, 'reply'), 'request'),
    read(context, 'request'),
  ];
  return (candidates.find((request) => isObject(read(request, 'headers'))) ?? { headers: {} }) as ErrsRequest;
}

export function answerGraphql(thrown: unknown, args: unknown[], options: ErrsOptions): never {
  // A reference resolver has no arguments object, so context and info are counted from the end.
  const [context, info] = args.slice(-2);
  const request = requestIn(context);
  const path = [readString(read(info, 'parentType'), 'name'), readString(info, 'fieldName')]
    .filter(Boolean)
    .join('.');
  const { message, extensions } = report(thrown, request, path, options);

  const response = read(request, 'res') as ServerResponse | undefined;
  if (response && !response.headersSent)
    attempt(() => response.setHeader('x-request-id', readString(extensions, 'requestId') ?? ''));

  // graphql-js takes `extensions` from any error, so this needs no import of it. Outside production, Apollo sends the stack.
  throw Object.assign(new Error(message), { extensions, stack: '' });
}
