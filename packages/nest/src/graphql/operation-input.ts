// Collects what the caller gave an operation, for the redaction of any failure in it.
import { isObject, read } from '@errs/core/internal';
import { argumentsIn, argumentsSentWith, variablesSentWith } from './arguments.js';

/** What is known of the running operation where something fails. */
export interface Operation {
  /** The `Source` of graphql-js, which has the document's text. */
  source?: unknown;
  variables?: unknown;
}

/** Not every driver says which variables a subscription has when one of its events fails. */
const subscriptionVariables = new WeakMap<object, unknown>();
/** A query may fail in a thousand rows, and is read once. */
const readByRequest = new WeakMap<object, { source: unknown; input: unknown }>();

export function operationOf(info: unknown): Operation {
  const source = read(read(read(info, 'operation'), 'loc'), 'source');
  return { source, variables: read(info, 'variableValues') };
}

export function noteSubscription(info: unknown): void {
  const { source, variables } = operationOf(info);
  if (isObject(source)) subscriptionVariables.set(source, variables);
}

function readArguments({ source, variables }: Operation, request: unknown): unknown {
  if (!isObject(source)) return argumentsSentWith(request);
  const given = variables ?? subscriptionVariables.get(source);
  const candidates = given === undefined ? variablesSentWith(request) : [given];
  return [argumentsIn(source.body, candidates), candidates];
}

/** What a socket's client sent when it connected, which is where it puts its token. */
function connectionParamsIn(context: unknown): unknown[] {
  return [
    read(context, 'connectionParams'),
    read(read(context, 'req'), 'connectionParams'),
    read(context, '_connectionInit'),
  ];
}

export function inputOfOperation(operation: Operation, context: unknown, request: unknown): unknown {
  const known = isObject(request) ? readByRequest.get(request) : undefined;
  if (known && known.source === operation.source) return known.input;
  const input = [readArguments(operation, request), connectionParamsIn(context)];
  // A socket's operations share one request, and a batch may run one document with other variables.
  const isSingleRequest = isObject(read(request, 'body')) && !Array.isArray(read(request, 'body'));
  if (isObject(request) && isSingleRequest) readByRequest.set(request, { source: operation.source, input });
  return input;
}
