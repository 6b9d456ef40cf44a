import { ANCESTORS } from '../../engine/classes.js';
import type { Site } from '../../engine/site.js';
import { FOREIGN, instance, library, literal, UNDEFINED, UNKNOWN } from '../../values/create.js';
import { fieldOf, stringsOf } from '../../values/inspect.js';
import type { Instance, Value } from '../../values/value.js';
import { messageOf, OTHER_TEXT } from '../language/errors.js';
import { nestClassFor } from './nest-classes.js';

/** The field of an entry of `defineExceptions` that holds the Nest exception which the entry makes. */
export const EXCEPTION = '(exception)';

/** The Nest exception that an entry with this definition makes, before it gains a code. */
export function exceptionOf(definition: Value, outer: Site): Value {
  const [status, declared, custom] = ['status', 'message', 'exception'].map((key) =>
    fieldOf(definition, key),
  ) as [Value, Value, Value];
  // Where the app looks for words in messages, they are sought in this entry's message and not in the whole catalog.
  const site = declared.kind === 'function' ? outer.at(declared.node) : outer;
  const sought = messageOf(declared, site);
  const message = sought === UNKNOWN ? OTHER_TEXT : sought;

  if (custom.kind === 'function') return site.invoke(custom, [message]);
  const isStock = custom === UNDEFINED && status.kind === 'literal';
  const className = isStock ? nestClassFor(Number(status.value)) : undefined;
  return className
    ? site.construct(library('@nestjs/common', className), [message])
    : site.construct(library('@nestjs/common', 'HttpException'), [message, status]);
}

/** A Nest exception that is also this `AppError`. */
export function withAppError(exception: Instance, error: Instance): Value {
  const fields = new Map([...error.fields, ...exception.fields]);
  const ancestors = [exception, error].flatMap((each) => stringsOf(each.fields.get(ANCESTORS)));
  fields.set(ANCESTORS, literal(ancestors.join(' ')));
  for (const key of ['status', 'errorCode']) fields.set(key, error.fields.get(key) ?? UNKNOWN);
  if (error.fields.get('message') === FOREIGN) fields.set('message', FOREIGN);
  return instance(exception.type, 'new', fields);
}
