// Turns a record into Sentry's linked exceptions and its context.
import type { SerializedError } from '@errs/core';
import { framesOf } from '@errs/core/internal';
import type { Exception, Mechanism, StackParser } from '@sentry/core';

/** A record, or one of its causes. */
interface Link {
  record: SerializedError;
  /** The position of the link that holds this one, and the field in which it does. */
  parent?: { id: number; source: string };
}

const MAX_LINKS = 16;

/** The record and its causes, outermost first. */
function linksOf(record: SerializedError): Link[] {
  const links: Link[] = [{ record }];
  for (const [id, link] of links.entries()) {
    const { cause, errors = [] } = link.record;
    if (cause) links.push({ record: cause, parent: { id, source: 'cause' } });
    for (const [index, error] of errors.entries()) {
      links.push({ record: error, parent: { id, source: `errors[${index}]` } });
    }
    if (links.length >= MAX_LINKS) break;
  }
  return links.slice(0, MAX_LINKS);
}

function mechanismOf({ record, parent }: Link, id: number, outermost: Mechanism): Mechanism {
  const place = { exception_id: id, ...(record.errors && { is_exception_group: true }) };
  if (!parent) return { ...outermost, ...place };
  return { type: 'chained', handled: true, source: parent.source, parent_id: parent.id, ...place };
}

/** Sentry lists the innermost cause first. Only the engine's frames are parsed, since a message can look like one. */
export function toExceptions(record: SerializedError, mechanism: Mechanism, parse: StackParser): Exception[] {
  const exceptions = linksOf(record).map((link, id): Exception => {
    const { name, message, fields } = link.record;
    const frames = parse(framesOf(link.record));
    return {
      type: name,
      // A thrown plain object has no message, and Sentry groups errors without frames by their text.
      value: message || (fields ? `Thrown with the keys ${Object.keys(fields).join(', ')}` : ''),
      mechanism: mechanismOf(link, id, mechanism),
      ...(frames.length > 0 && { stacktrace: { frames } }),
    };
  });
  return exceptions.reverse();
}

/** The frames of each exception as text, in the order of `toExceptions`. */
export function frameTextsOf(record: SerializedError): string[] {
  return linksOf(record)
    .map((link) => framesOf(link.record))
    .reverse();
}

/** What the record holds beside names, messages and frames: the bags, and each error's code and other fields. */
export function toContexts(record: SerializedError): Record<string, Record<string, unknown>> {
  const contexts: Record<string, Record<string, unknown>> = {};
  for (const [id, link] of linksOf(record).entries()) {
    const { name, code, bag, fields } = link.record;
    const suffix = id === 0 ? '' : ` of cause ${id} (${name})`;
    if (bag) contexts[`bag${suffix}`] = bag;
    if (fields ?? code !== undefined) contexts[`fields${suffix}`] = { code, ...fields };
  }
  return contexts;
}
