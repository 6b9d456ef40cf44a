import { isDeepStrictEqual } from 'node:util';
import type { Schema } from './details.js';
import type { ListedError, ListedRoute, Manifest } from './manifest.js';
import { typeText } from './source-text.js';

/** One thing that is different for clients. */
export interface Change {
  /** A route, or `Any route`. */
  subject: string;
  kind: 'added' | 'removed' | 'changed';
  /** The error's code, unless the change is the route's own. */
  code?: string;
  text: string;
  /** A client that was written against the old manifest may go wrong. */
  isBreaking: boolean;
}

type Difference = Omit<Change, 'subject'>;

const optionsOf = (schema: Schema): Schema[] => schema.anyOf ?? [schema];

/** What a client could count on in `before` and cannot in `after`: a field, its type, or one of its values. */
function lossesIn(before: Schema, after: Schema | undefined, path: string): string[] {
  if (!after) return [`${path} is gone`];
  const losses = after.optional && !before.optional ? [`${path} may be absent`] : [];
  if (before.type === 'object' && after.type === 'object') {
    for (const [name, schema] of Object.entries(before.properties ?? {})) {
      const now =
        after.properties && Object.hasOwn(after.properties, name) ? after.properties[name] : undefined;
      losses.push(...lossesIn(schema, now, `${path}.${name}`));
      if (now && before.required?.includes(name) && !after.required?.includes(name))
        losses.push(`${path}.${name} may be absent`);
    }
    return losses;
  }
  if (before.items && after.items) return [...losses, ...lossesIn(before.items, after.items, `${path}[]`)];

  const isKept = (old: Schema, now: Schema): boolean => {
    if (old.type !== now.type) return false;
    if (old.type === 'object' || old.type === 'array') return lossesIn(old, now, path).length === 0;
    return !now.enum || (old.enum?.every((value) => now.enum?.includes(value)) ?? false);
  };
  const isSame =
    typeText(before) === 'unknown' ||
    (optionsOf(before).every((old) => optionsOf(after).some((now) => isKept(old, now))) &&
      optionsOf(after).every((now) => optionsOf(before).some((old) => old.type === now.type)));
  return isSame ? losses : [...losses, `${path} was ${typeText(before)}, and is ${typeText(after)}`];
}

function compareDetails(code: string, before: Schema | undefined, after: Schema | undefined): Difference[] {
  if (isDeepStrictEqual(before, after)) return [];
  const losses = before ? lossesIn(before, after, 'details') : [];
  if (losses.length > 0) return losses.map((text) => ({ kind: 'changed', code, text, isBreaking: true }));
  return [{ kind: 'changed', code, text: `details are now ${typeText(after ?? {})}`, isBreaking: false }];
}

function compareErrors(
  was: readonly ListedError[],
  is: readonly ListedError[],
  before: Manifest,
  after: Manifest,
): Difference[] {
  return [...new Set([...was, ...is].map(({ code }) => code))].flatMap((code): Difference[] => {
    const statusesIn = (errors: readonly ListedError[]): string =>
      errors
        .filter((error) => error.code === code)
        .map(({ status }) => status)
        .join(' or ');
    const [old, now] = [statusesIn(was), statusesIn(is)];
    if (!old) return [{ kind: 'added', code, text: `is new, with status ${now}`, isBreaking: false }];
    if (!now) return [{ kind: 'removed', code, text: 'is gone', isBreaking: true }];
    const status: Difference[] =
      old === now
        ? []
        : [{ kind: 'changed', code, text: `had status ${old}, and has ${now}`, isBreaking: true }];
    return [...status, ...compareDetails(code, before.codes[code]?.details, after.codes[code]?.details)];
  });
}

/** A renamed entry changes no response, but it changes the key under which the frontend handles the error. */
function compareNames(was: ListedRoute, is: ListedRoute, before: Manifest, after: Manifest): Difference[] {
  const differences: Difference[] = [];
  for (const code of new Set(is.errors.map((error) => error.code))) {
    const [old, now] = [before.codes[code]?.name, after.codes[code]?.name];
    if (!old || !now || old === now || !was.errors.some((error) => error.code === code)) continue;
    const text = `has the key ${now} in the frontend's file, and had ${old}`;
    differences.push({ kind: 'changed', code, text, isBreaking: false });
  }
  return differences;
}

function compareRoutes(was: ListedRoute, is: ListedRoute, before: Manifest, after: Manifest): Difference[] {
  const differences = [
    ...compareErrors(was.errors, is.errors, before, after),
    ...compareNames(was, is, before, after),
  ];
  if (is.open && !was.open)
    differences.push({ kind: 'added', text: 'The route is open to other statuses', isBreaking: false });
  if (was.open && !is.open)
    differences.push({
      kind: 'removed',
      text: 'The route is no longer open to other statuses',
      isBreaking: false,
    });
  return differences;
}

/** A route without the names of its parameters, which no request carries: `GET /orders/:`. */
function shapeOf(route: string): string {
  return route.replace(/(?<!\\)([:*])[\p{ID_Continue}$]+/gu, '$1');
}

/** The key that each of the present routes had before, for those that are not new. */
function formerKeys(before: Manifest, after: Manifest): Map<string, string> {
  const unmatched = Object.keys(before.routes).filter((route) => !after.routes[route]);
  const keys = new Map<string, string>();
  for (const route of Object.keys(after.routes)) {
    const former = before.routes[route] ? route : unmatched.find((old) => shapeOf(old) === shapeOf(route));
    if (former !== undefined) keys.set(route, former);
  }
  return keys;
}

/** What is different for clients, by route. */
export function changesBetween(before: Manifest, after: Manifest): Change[] {
  const changes: Change[] = [];
  function add(subject: string, ...differences: Difference[]): void {
    for (const difference of differences) changes.push({ ...difference, subject });
  }

  add('Any route', ...compareErrors(before.common, after.common, before, after));
  const formerKeyOf = formerKeys(before, after);
  for (const [route, is] of Object.entries(after.routes)) {
    const former = formerKeyOf.get(route);
    if (former === undefined) add(route, { kind: 'added', text: 'The route is new', isBreaking: false });
    else if (former !== route) {
      const text = `A parameter is renamed. The key in the frontend's file was ${former}`;
      add(route, { kind: 'changed', text, isBreaking: false });
    }
    add(route, ...compareRoutes(before.routes[former ?? route] ?? { errors: [] }, is, before, after));
  }

  const kept = new Set(formerKeyOf.values());
  for (const route of Object.keys(before.routes))
    if (!kept.has(route)) add(route, { kind: 'removed', text: 'The route is gone', isBreaking: true });
  return changes;
}
