import type { FieldError } from '@errs/core';
import { attempt, isObject } from '@errs/core/internal';
import { isText, type Json } from './json.js';

/** The keys under which Django REST framework and Rails list what belongs to no field. */
const NO_FIELD = /^(non_field_errors|base)$/;
/** The part of a JSON:API pointer that only leads to the resource. */
const JSON_API_ROOT = /^\/data(\/attributes|\/relationships|$)/;

/** A JSON Pointer (RFC 6901), which may be written as a URI's fragment. */
function fromPointer(pointer: string): string {
  const steps = (attempt(() => decodeURIComponent(pointer)) ?? pointer).split('/').slice(1);
  return steps.join('.').replace(/~1/g, '/').replace(/~0/g, '~');
}

/** The field that a complaint names, or else the one that it is listed under, as a dotted path. */
function fieldOf(
  { field, pointer, source, loc, path, locations, extensions, name, reason }: Json,
  listedUnder: string,
): string {
  if (isText(source?.pointer)) return fromPointer(source.pointer.replace(JSON_API_ROOT, ''));
  if (isText(pointer)) return fromPointer(pointer);
  // FastAPI starts with the part of the request: `body`, `query` and so on.
  if (Array.isArray(loc)) return loc.slice(1).join('.');
  // Zod's path leads to an input. GraphQL's, which comes with `locations` or `extensions`, leads to a result.
  if (Array.isArray(path) && !field && !locations && !extensions) return path.join('.');
  const named = ([field, source?.parameter, reason && name] as unknown[]).find(isText) ?? listedUnder;
  // ASP.NET writes `$.items[0].sku`, and `$` for the whole body.
  return named.replace(/\[(\d+)]/g, '.$1').replace(/^\$?(\.|$)/, '');
}

/** Whether this holds only lists of messages, at any depth, as in `{ items: [{}, { sku: ['Required'] }] }`. */
export function isMessageTree(value: unknown): boolean {
  return (
    isObject(value) &&
    Object.values(value).every((item) => (Array.isArray(value) && isText(item)) || isMessageTree(item))
  );
}

/** The complaints in a list of them, or in messages by field, nested to any depth. One about no field has `field: ''`. */
export function problemsIn(container: unknown, parent = ''): FieldError[] {
  if (!isObject(container)) return [];
  const isList = Array.isArray(container);
  return Object.entries(container).flatMap(([key, value]): FieldError | FieldError[] => {
    const path = NO_FIELD.test(key) ? parent : parent ? `${parent}.${key}` : key;
    const item = Object(value) as Json;
    // RFC 7807 has a `name` and a `reason`, which is the message. Google's `reason` is a code.
    const code = ([item.code, item.type, !item.name && item.reason] as unknown[]).find(isText);
    // GitHub says no more about a field than a code.
    const message = [
      value,
      item.message,
      item.msg,
      item.defaultMessage,
      item.detail,
      item.description,
      item.title,
      item.name && item.reason,
      item.field && code,
    ].find(isText);
    if (!message) return isList && !isMessageTree(value) ? [] : problemsIn(value, path);
    // The messages in a list are all about the list's own field.
    return {
      field: fieldOf(item, isList ? parent : path),
      message,
      ...(code && { code }),
      ...(isObject(item.params) && { params: item.params }),
    };
  });
}
