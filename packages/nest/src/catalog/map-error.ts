import type { AppError, ErrorMapper } from '@errs/core';
import { describeEntry } from '@errs/core/internal';

type EntryWithoutDetails = (() => AppError) & { readonly code: string };

/** An entry is a function too. It is ruled out here, since it would take the whole error as its public details. */
type Translation<Thrown> = ((error: Thrown) => AppError | undefined) & { readonly code?: never };

/**
 * Makes a mapper that answers one of the app's own error classes, and its subclasses, with a catalog's entry. The
 * error is still thrown and logged as it is, and the caller gets only the entry.
 *
 * @param answer - An entry that needs no details, or a function that makes the error from the thrown one.
 *
 * @example
 * ErrsModule.forRoot({
 *   mappers: [
 *     mapError(NotInDbError, NoteErrors.NoteNotFound),
 *     mapError(QuotaError, (error) => NoteErrors.QuotaExceeded({ limit: error.limit })),
 *   ],
 * });
 *
 * @throws TypeError if an argument is not a function, as happens when two files import each other.
 */
export function mapError<Thrown>(
  errorClass: { readonly prototype: Thrown } & (abstract new (...args: never) => unknown),
  answer: EntryWithoutDetails | Translation<Thrown>,
): ErrorMapper {
  if (typeof errorClass !== 'function' || typeof answer !== 'function') {
    throw new TypeError('mapError takes an error class, and then an entry or a function');
  }
  const isEntry = describeEntry(answer) !== undefined;
  return (error) => {
    if (!(error instanceof errorClass)) return undefined;
    return isEntry ? (answer as EntryWithoutDetails)() : answer(error);
  };
}
