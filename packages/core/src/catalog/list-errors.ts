import { attempt, isObject } from '../values/read.js';
import { definitionOf } from './define-errors.js';
import type { ErrorCatalog, ErrorDefinition } from './types.js';

/** A catalog entry, described for documentation. */
export interface ErrorListing extends Omit<ErrorDefinition, 'message' | 'stack'> {
  /** The entry's key in its catalog. */
  readonly name: string;
  /** The message. One that is built from details is shown for the entry's `example`, and is absent without one. */
  readonly message: string | undefined;
}

export function describeEntry(entry: unknown, key?: string): ErrorListing | undefined {
  const declared = definitionOf(entry);
  if (!declared) return undefined;
  const name = key ?? declared.name;
  const { code, status, message, description, docsUrl, example, details } = declared.definition;
  const text = typeof message === 'string' ? message : attempt(() => message(example as never));
  return { name, code, status, message: text, description, docsUrl, example, details };
}

/**
 * Every entry of these catalogs, in order. An entry that several of them share is listed once.
 *
 * @throws Error if two entries have the same code; it names both.
 */
export function listErrors(...catalogs: readonly ErrorCatalog[]): ErrorListing[] {
  const byCode = new Map<string, { entry: unknown; listing: ErrorListing }>();
  for (const catalog of catalogs) {
    if (!isObject(catalog)) throw new TypeError('Expected a catalog made by defineErrors');
    for (const name of Object.keys(catalog)) {
      const entry = catalog[name];
      const listing = describeEntry(entry, name);
      if (!listing) throw new TypeError(`${name} is not an entry made by defineErrors`);
      const earlier = byCode.get(listing.code);
      if (!earlier) byCode.set(listing.code, { entry, listing });
      else if (earlier.entry !== entry) {
        throw new Error(
          `The code ${listing.code} is declared twice: by ${earlier.listing.name} and by ${name}`,
        );
      }
    }
  }
  return Array.from(byCode.values(), ({ listing }) => listing);
}
