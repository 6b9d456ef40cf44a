import { isErrorStatus, isObject } from '@errs/core/internal';
import type { Json } from '../reply/json.js';
import type { FoundResponse } from './find-response.js';

/** GraphQL answers with 200. These are the statuses that the codes of Apollo Server, Yoga and Nest stand for. */
const STATUS_BY_CODE = /* @__PURE__ */ new Map<unknown, number>([
  ['GRAPHQL_PARSE_FAILED', 400],
  ['GRAPHQL_VALIDATION_FAILED', 400],
  ['BAD_REQUEST', 400],
  ['BAD_USER_INPUT', 400],
  ['UNAUTHENTICATED', 401],
  ['FORBIDDEN', 403],
  ['NOT_FOUND', 404],
]);

function isErrsOwn(error: Json | undefined): boolean {
  return isErrorStatus(error?.extensions?.statusCode) && typeof error.extensions.errorCode === 'string';
}

/** The GraphQL errors inside a client's error or a result. */
function listIn(error: Json, response: FoundResponse | undefined): Json[] {
  const body = Object(response?.body) as Json;
  const places: unknown[] = [
    error.graphQLErrors, // urql, Apollo Client 3
    error.response?.errors, // graphql-request
    error.source?.errors, // Relay
    'data' in error && error.errors, // Apollo Client 4, or a result as the server sent it
  ];
  const certain = places.find((place): place is Json[] => Array.isArray(place));
  if (certain?.length) return certain;

  // `errors` is also the key of AggregateError, of validators and of many REST formats.
  const candidates: unknown[] = [error, error.errors, body.errors].flat();
  const possible = candidates as (Json | undefined)[];
  return possible.filter((item): item is Json => isErrsOwn(item) || Array.isArray(item?.locations));
}

/** One GraphQL error as the response that it stands for. Of several, the first in errs's format is taken. */
export function findGraphqlError(
  error: Json,
  response: FoundResponse | undefined,
): FoundResponse | undefined {
  const list = listIn(error, response);
  const first = list.find(isErrsOwn) ?? list[0];
  if (!isObject(first)) return undefined;

  const { message, extensions = {} } = first;
  // Stock Nest puts its exception's body here.
  const body = { message, ...extensions.originalError, ...extensions };
  const statuses = [
    extensions.statusCode,
    extensions.originalError?.statusCode,
    extensions.status,
    STATUS_BY_CODE.get(extensions.code),
    response?.status,
  ] as unknown[];
  return { status: statuses.find(isErrorStatus) ?? 500, headers: response?.headers ?? new Headers(), body };
}
