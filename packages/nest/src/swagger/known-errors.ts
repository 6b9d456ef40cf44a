import { HttpException } from '@nestjs/common';
import {
  type AnyErrorEntry,
  CommonErrors,
  type ErrorCatalog,
  type ErrorListing,
  listErrors,
} from '@errs/core';
import { attempt, isObject, read } from '@errs/core/internal';
import type { ListedError, RouteManifest } from '../manifest/route-manifest.js';
import {
  type Dialect,
  fromExample,
  fromManifestSchema,
  fromStandardSchema,
  type Schema,
} from './json-schema.js';

/** What a catalog's entry and the manifest together say about one error. */
export interface KnownError extends Omit<ErrorListing, 'details'> {
  /** The JSON Schema of its details. It is empty if their type is not known. */
  readonly details: Schema;
  readonly needsDetails: boolean;
  /** False for a code that only the manifest knows, which may come from one of Nest's own exceptions. */
  readonly hasEntry: boolean;
  /** Whether `details` comes from the entry's own schema, which is better than the type that the compiler found. */
  readonly hasOwnSchema?: boolean;
  /** For an entry of `defineExceptions`: an example of the body that `format: 'nest'` keeps. */
  readonly exceptionBody?: Schema | undefined;
}

/** The body that Nest's own filter sends for an entry's error, if that error is one of Nest's exceptions. */
function exceptionBodyOf(entry: AnyErrorEntry | undefined, example: unknown): Schema | undefined {
  const error = attempt(() => (entry as unknown as (details: unknown) => unknown)(example));
  if (!(error instanceof HttpException)) return undefined;
  const body = error.getResponse();
  return isObject(body) ? body : { statusCode: error.getStatus(), message: body };
}

function fromEntry(listing: ErrorListing, entry: AnyErrorEntry | undefined, dialect: Dialect): KnownError {
  const { details: schema, example } = listing;
  const converted = fromStandardSchema(schema, dialect);
  return {
    ...listing,
    details: converted ?? fromExample(example),
    needsDetails: attempt(() => read(schema?.['~standard'].validate(undefined), 'issues')) !== undefined,
    hasOwnSchema: converted !== undefined,
    hasEntry: true,
    exceptionBody: exceptionBodyOf(entry, example),
  };
}

/**
 * The errors of some catalogs, each once.
 *
 * @throws Error if two entries have the same code.
 */
export function errorsIn(catalogs: readonly ErrorCatalog[], dialect: Dialect): KnownError[] {
  const listings = listErrors(...catalogs);
  const entries = new Map(
    catalogs.flatMap((catalog) => Object.values(catalog)).map((entry) => [entry.code, entry]),
  );
  return listings.map((listing) => fromEntry(listing, entries.get(listing.code), dialect));
}

/**
 * Returns a function that tells all that is known about an error. An entry gives the description and the example.
 * The details have the entry's own schema if there is one, and otherwise the type that the compiler found.
 */
export function errorFinder(
  catalogs: readonly ErrorCatalog[],
  manifest: RouteManifest | undefined,
  dialect: Dialect,
): (error: ListedError) => KnownError {
  const entries = new Map<string, KnownError>();
  for (const entry of [CommonErrors, ...catalogs].flatMap((catalog) => errorsIn([catalog], dialect))) {
    entries.set(entry.code, entry);
    // Two controllers may give one code different entries.
    entries.set(`${entry.status} ${entry.code}`, entry);
  }

  function describe({ status, code }: ListedError): KnownError {
    const entry = entries.get(`${status} ${code}`) ?? entries.get(code);
    const { name = code, details } = manifest?.codes[code] ?? {};
    const known: KnownError = entry
      ? { ...entry, status }
      : { name, code, status, message: undefined, details: {}, needsDetails: false, hasEntry: false };
    if (!details || known.hasOwnSchema) return known;
    return {
      ...known,
      details: fromManifestSchema({ ...details }, dialect),
      needsDetails: !read(details, 'optional'),
    };
  }

  const described = new Map<string, KnownError>();
  return (error) => {
    const key = `${error.status} ${error.code}`;
    const known = described.get(key) ?? describe(error);
    described.set(key, known);
    return known;
  };
}
