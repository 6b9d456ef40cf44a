import { REDACTED } from '../../values/hide.js';
import { read, readString } from '../../values/read.js';
import type { Fault, Library } from '../library.js';
import { hasField, headOf } from '../shape.js';
import { isSocketError } from './connection.js';
import { knexStatement, knexTimeout, SQL_DRIVER_FIELDS, sqlDriverOf, startsWithStatement } from './knex.js';
import { mongodb, MONGODB_FIELDS } from './mongodb.js';

// MikroORM takes its errors' names from their classes, so only the fields and the wording survive minifying.

/** How a message starts, up to the data that it quotes. One with no fault is a mistake of ours. */
const MESSAGES: readonly (readonly [start: RegExp, fault?: Fault])[] = [
  [/^\S+ not found (?=\()/, 'missing'],
  [/^Wrong number of \S+ entities found for query /, 'missing'],
  [/^\S+ (?=\(.*\) failed to load property )/s, 'missing'],
  [/^The optimistic lock (on entity \S+ failed$|failed, .*)/, 'stale'],
  [/^Value for \S+ is required, /, 'invalid'],
  [/^Trying to set \S+ of type '[^']*' to /, 'invalid'],
  [/^Could not convert JS value /, 'invalid'],
  [/^Invalid enum array items provided in \S+ /, 'invalid'],
  [/^Invalid cursor for entity \S+ /, 'invalid'],
  [/^Could not convert database value /],
  [/^Entity of type \S+ expected for property \S+ /],
  [/^Invalid collection values provided for \S+ in \S+ /],
  [/^Invalid query condition: /],
  [/^Using (group )?operators .*?, payload: /],
];

/** `ValidationError` and its subclasses, such as `NotFoundError`. They hold the entity. */
export const mikroOrm: Library = {
  recognises: (error) => typeof read(error, 'getEntity') === 'function' && hasField(error, 'entity'),
  faultOf: (error) => MESSAGES.find(([start]) => start.test(headOf(error)))?.[1],
  safeFields: [],
  quotations: [
    [/Trying to set \S{1,256} of type '[^']{0,64}' to /, " of type '"],
    [/\w not found (?=\(\{\s)/],
  ],
  cleanMessage(message, error) {
    for (const [start] of MESSAGES) {
      const kept = start.exec(headOf(error))?.[0];
      if (kept === undefined) continue;
      // `quotations` hides the value in this wording, and keeps the type that follows it.
      const isQuotation = kept.startsWith('Trying to set ');
      return kept === message || isQuotation ? message : kept + REDACTED;
    }
    return message;
  },
};

/** On PostgreSQL it adds the server's detail and hint, which quote the row. */
function withoutDetail(message: string, error: unknown): string {
  let rest = message;
  for (const key of ['hint', 'detail']) {
    const addition = `\n - ${key}: ${readString(error, key) ?? ''}`;
    if (rest.endsWith(addition)) rest = rest.slice(0, -addition.length);
  }
  return rest;
}

function sourceOf(error: unknown): Library | undefined {
  if (knexTimeout.recognises(error)) return knexTimeout;
  if (hasField(error, 'errorLabelSet')) return mongodb;
  const message = withoutDetail(readString(error, 'message') ?? '', error);
  return startsWithStatement(message, error) ? knexStatement : sqlDriverOf(error);
}

/** `DriverException` and its subclasses, which copy every field of the error of a driver or, in version 6, of Knex. */
export const mikroOrmDriver: Library = {
  recognises: (error) => hasField(error, 'errmsg') && hasField(error, 'sqlMessage'),
  faultOf: (error) => (isSocketError(error) ? 'unavailable' : sourceOf(error)?.faultOf?.(error)),
  constraintsOf: (error) => sourceOf(error)?.constraintsOf?.(error) ?? [],
  safeFields: [...new Set([...SQL_DRIVER_FIELDS, ...MONGODB_FIELDS])],
  safeFacts: (error) => sourceOf(error)?.safeFacts?.(error),
  cleanMessage(whole, error) {
    const message = withoutDetail(whole, error);
    return sourceOf(error)?.cleanMessage?.(message, error) ?? message;
  },
};
