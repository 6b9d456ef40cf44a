import type { ServerResponse } from 'node:http';
import { HttpException } from '@nestjs/common';
import { attempt, isObject, joinLines, read, readString, requestIdHeaderOf } from '@errs/core/internal';
import type { Failure } from '@errs/core/server';
import { isGraphqlError, isWrittenForGraphql } from '../exceptions/graphql-error.js';
import { handleFailure } from '../pipeline/handle-failure.js';
import type { ErrsOptions, ErrsRequest } from '../pipeline/options.js';
import { describeForDatadog } from './datadog.js';
import { inputOfOperation, type Operation, operationOf } from './operation-input.js';

/** The error that the driver gets in place of the thrown one. graphql-js takes `extensions` from any error. */
export type Answer = Error & { extensions?: object | undefined };

/** Where in an operation something failed. */
export interface Place {
  /** The operation's context, or any object that holds its request as a context does. */
  context: unknown;
  path: string | undefined;
  operation?: Operation;
  /** What else the failing function was given, such as a field's arguments. */
  input?: unknown;
}

const answers = new WeakSet<object>();

/** Whether this error is an answer of errs's, or the wrapper that graphql-js has put around one. */
export function isAnswered(error: unknown): boolean {
  return [error, read(error, 'originalError')].some((layer) => isObject(layer) && answers.has(layer));
}

/** Apollo and Yoga have the request in `req`, and Mercurius in `reply`. A subscription over a socket may have none. */
function requestIn(context: unknown): ErrsRequest | undefined {
  const candidates = [
    read(context, 'req'),
    read(read(context, 'reply'), 'request'),
    read(context, 'request'),
  ];
  return candidates.find((request) => isObject(read(request, 'headers'))) as ErrsRequest | undefined;
}

function sendRequestId(context: unknown, { response }: Failure, options: ErrsOptions): void {
  const raw = read(requestIn(context), 'res') ?? read(read(context, 'reply'), 'raw');
  attempt(() =>
    (raw as ServerResponse).setHeader(requestIdHeaderOf(options.requestId), response.requestId ?? ''),
  );
}

/** Outside production, Apollo sends an error's stack. */
function toAnswer({ response }: Failure): Answer {
  const extensions = { ...response, code: response.errorCode };
  return Object.assign(new Error(joinLines(response.message)), { extensions, stack: '' });
}

/** For `format: 'nest'`: an error to which the driver gives its own code. */
function toStockAnswer(failure: Failure): Answer {
  const { original, decidedBy, response } = failure;
  if (decidedBy === 'table' && isWrittenForGraphql(original)) return original as Answer;

  const body = failure.toNestBody();
  const isMasked = response.errorCode === 'INTERNAL_ERROR';
  if (isMasked) return Object.assign(new Error(joinLines(response.message)), { stack: '' });
  const isKept = original instanceof HttpException && decidedBy === 'table' && response.statusCode !== 500;
  if (isKept) return original;

  const { errorCode, details } = body as Record<string, unknown>;
  const extensions = errorCode === undefined ? undefined : { errorCode, details };
  const exception = new HttpException(body, response.statusCode);
  return Object.assign(exception, { message: joinLines(response.message), extensions, stack: '' });
}

/** Takes a failure through the pipeline. The result is for the driver, to be thrown or put among the errors. */
export function answerAt(
  thrown: unknown,
  { context, path, operation = {}, input }: Place,
  options: ErrsOptions,
): { answer: Answer; original: unknown } {
  const request = requestIn(context);
  const allInput = [input, inputOfOperation(operation, context, request)];
  const failure = handleFailure(thrown, { request, method: 'GRAPHQL', path, input: allInput }, options);
  sendRequestId(context, failure, options);
  const answer = options.format === 'nest' ? toStockAnswer(failure) : toAnswer(failure);
  describeForDatadog(answer, failure);
  answers.add(answer);
  return { answer, original: failure.original };
}

function responsePathOf(info: unknown): unknown[] {
  const keys: unknown[] = [];
  for (let step = read(info, 'path'); step; step = read(step, 'prev')) keys.unshift(read(step, 'key'));
  return keys;
}

type GraphqlErrorClass = new (message: string, options: object) => Error;

/** The server's own `GraphQLError`. errs does not import graphql-js, so it has a scalar throw one. */
function graphqlErrorClassIn(info: unknown): GraphqlErrorClass {
  const { schema } = info as { schema: { getType(name: string): { parseValue(value: unknown): unknown } } };
  try {
    schema.getType('Boolean').parseValue('not a boolean');
  } catch (refusal) {
    if (isGraphqlError(refusal)) return (refusal as Error).constructor as GraphqlErrorClass;
  }
  throw new TypeError('The schema is not one of graphql-js');
}

/** graphql-js takes an error that has a path as it is, so plugins find the thrown one as its `originalError`. */
function locate(answer: Answer, originalError: object, info: unknown): Error {
  const { message, extensions } = answer;
  const fields = { nodes: read(info, 'fieldNodes'), path: responsePathOf(info), originalError, extensions };
  const located = new (graphqlErrorClassIn(info))(message, fields);
  answers.add(located);
  return Object.assign(located, { stack: answer.stack });
}

/** Answers the failure of a resolver, or of another function that gets a resolver's arguments. */
export function answerGraphql(thrown: unknown, args: unknown[], options: ErrsOptions): never {
  // A reference resolver has no arguments object, so context and info are counted from the end.
  const [context, info] = args.slice(-2);
  const names = [readString(read(info, 'parentType'), 'name'), readString(info, 'fieldName')];
  const place = {
    context,
    path: names.filter(Boolean).join('.'),
    operation: operationOf(info),
    input: args.at(-3),
  };
  const { answer, original } = answerAt(thrown, place, options);

  const keepsOriginal = options.format !== 'nest' && isGraphqlError(original) && read(info, 'path');
  throw (keepsOriginal ? attempt(() => locate(answer, original as object, info)) : undefined) ?? answer;
}
