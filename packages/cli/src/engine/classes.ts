import { ts } from '../project/compiler.js';
import { FOREIGN, UNKNOWN } from '../values/create.js';
import { agree, areEqual, isLibrary, isOpaque, packageOf, type Verdict } from '../values/inspect.js';
import { optionsOf } from '../values/union.js';
import type { ClassValue, Library, Single, Value } from '../values/value.js';
import { libraryLineage } from './libraries.js';
import type { Site } from './site.js';

/** A class and those that it extends, nearest first. Only the last can be a library's, or unknown. */
export type Lineage = readonly Single[];

/** The class that a class extends. */
export function baseOf({ node, captured }: ClassValue, site: Site): Single | undefined {
  const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const base = clause?.types[0] && site.constant(clause.types[0], captured);
  return base && (optionsOf(base)[0] ?? UNKNOWN);
}

/** The lineage of a class. */
export function lineageOf(type: Single, site: Site): Lineage {
  const lineage: Single[] = [];
  let link: Single | undefined = type;
  while (link && !lineage.includes(link)) {
    lineage.push(link);
    link = link.kind === 'class' ? baseOf(link, site) : undefined;
  }
  return lineage;
}

/** The classes that `super` reaches from a site. */
export function lineageAbove(self: Single, site: Site): Lineage {
  const lineage = lineageOf(self.kind === 'instance' ? self.type : self, site);
  const home = ts.findAncestor(site.node, ts.isClassLike);
  const index = lineage.findIndex((link) => link.kind === 'class' && link.node === home);
  return index === -1 ? [UNKNOWN] : lineage.slice(index + 1);
}

/** The library's class that a class is, or extends. */
export function libraryBaseOf(type: Single, site: Site): Library | undefined {
  const last = lineageOf(type, site).at(-1);
  return last?.kind === 'library' ? last : undefined;
}

/** The names of the libraries' classes that an instance belongs to. */
export function libraryClassesOf(value: Single, site: Site): string[] {
  if (value.kind !== 'instance') return [];
  const base = libraryBaseOf(value.type, site);
  if (!base) return [];
  // A rule gives the ancestors of the classes that it knows, so that no types are needed.
  const known = lineageField(value);
  return [...libraryLineage(base, site), ...known];
}

/** The field in which a rule lists the classes that an instance also belongs to. No property can have this name. */
export const ANCESTORS = '(ancestors)';

/** The field in which a rule lists the methods of a library's error, so that a test for one has an answer. */
export const METHODS = '(methods)';

function lineageField({ fields }: Single & { kind: 'instance' }): string[] {
  const names = fields.get(ANCESTORS);
  return names?.kind === 'literal' ? String(names.value).split(' ') : [];
}

/** Whether an error that the app did not throw can be of this class. Nest's exceptions are all accounted for. */
function mayBeForeign(type: Single): boolean {
  if (type.kind === 'class') return false;
  return (
    type.kind !== 'library' || !(packageOf(type.module) === '@nestjs/common' || type.name === 'AppError')
  );
}

function isInstance(value: Single, type: Single, site: Site): Verdict {
  // An entry of a catalog stands in for a class. Its instances are the errors that have its code.
  if (type.kind === 'instance' && isLibrary(type.type, '@errs/core', 'ErrorEntry'))
    return value === FOREIGN ? false : areEqual(site.read(value, 'errorCode'), site.read(type, 'code'));
  if (value === FOREIGN) return mayBeForeign(type) ? undefined : false;
  if (isOpaque(value) || type.kind === 'unknown') return undefined;
  if (
    type.kind === 'library' &&
    ['Object', 'Array', 'Promise', 'Observable', 'Function', 'RegExp'].includes(type.name)
  ) {
    return value.kind === 'literal' ? false : undefined;
  }
  if (value.kind !== 'instance') return value.kind === 'object' && value.isOpen ? undefined : false;

  const lineage = lineageOf(value.type, site);
  if (type.kind === 'class') return lineage.some((link) => link.kind === 'class' && link.node === type.node);
  if (type.kind !== 'library' || lineage.at(-1)?.kind === 'unknown') return undefined;
  return libraryClassesOf(value, site).includes(type.name);
}

/** `value instanceof type` */
export function isInstanceOf(value: Value, type: Value, site: Site): Verdict {
  return agree(
    optionsOf(value).flatMap((one) => optionsOf(type).map((other) => isInstance(one, other, site))),
  );
}
