import type { ServerResponse } from 'node:http';
import type { ModulesContainer } from '@nestjs/core';
import { attempt, isObject, read, readString } from '@errs/core/internal';
import { Failure } from '../filter/failure.js';
import type { ErrsOptions, ErrsRequest } from '../module/options.js';

const GRAPHQL_OPTIONS = 'GqlModuleOptions';

/** Nest runs no filter for a field resolver unless it is told to, and the error's message would go out as it is. */
export function enableFieldResolverFilters(modules: ModulesContainer): void {
  for (const { providers } of modules.values()) {
    const options = providers.get(GRAPHQL_OPTIONS)?.instance as
      { fieldResolverEnhancers?: string[] } | undefined;
    if (options)
      options.fieldResolverEnhancers = [...new Set([...(options.fieldResolverEnhancers ?? []), 'filters'])];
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
  const { message, ...rest } = new Failure(thrown, { request, method: 'GRAPHQL', path }, options).report()
    .response;

  const response = read(request, 'res') as ServerResponse | undefined;
  if (response && !response.headersSent)
    attempt(() => response.setHeader('x-request-id', rest.requestId ?? ''));

  // graphql-js takes `extensions` from any error, so this needs no import of it.
  const error = new Error(typeof message === 'string' ? message : message.join('; '));
  // Outside production, Apollo sends the stack.
  error.stack = '';
  throw Object.assign(error, { extensions: { ...rest, message, code: rest.errorCode } });
}
