import { attempt, lookUp, read } from '../values/read.js';
import type { ErrorCatalog, MatchedError, MatchOf } from './types.js';

/** Text, or a function of the error's details. The error itself comes second, for `retryAfter` and the like. */
type Message<Match> =
  Match extends MatchedError<string, infer Details>
    ? string | ((details: Details, error: Match) => string)
    : never;

type CodeOf<Catalog extends ErrorCatalog> = Catalog[keyof Catalog]['code'];

/** The codes that @errs/client gives to a call that had no usable response. */
type ClientCode =
  'NETWORK_ERROR' | 'TIMEOUT' | 'ABORTED' | 'INVALID_RESPONSE' | 'UNEXPECTED_ERROR' | 'STALE_PAGE';

/** A message for every code of a catalog, and optionally for the client's own codes. */
export type ErrorMessages<Catalog extends ErrorCatalog> = {
  readonly [Code in CodeOf<Catalog>]: Message<Extract<MatchOf<Catalog[keyof Catalog]>, { errorCode: Code }>>;
} & {
  readonly [Code in Exclude<ClientCode, CodeOf<Catalog>>]?: Message<MatchedError<Code>>;
};

/**
 * A UI's own words for a catalog's errors, such as a translation. It does not compile while a code lacks a message.
 *
 * @param otherwise - For any other error, and for one whose message throws because its details did not arrive.
 * @returns A function that gives the message for an `AppError`, an `ApiError` or a plain response.
 * @throws TypeError if a code has no message.
 *
 * @example
 * const inGerman = defineMessages(
 *   OrderErrors,
 *   { OUT_OF_STOCK: ({ left }) => `Nur noch ${left} auf Lager`, SIGNED_OUT: 'Bitte melde dich an' },
 *   'Etwas ist schiefgegangen',
 * );
 */
export function defineMessages<Catalog extends ErrorCatalog>(
  catalog: Catalog,
  messages: ErrorMessages<Catalog>,
  otherwise: string | ((error: unknown) => string),
): (error: unknown) => string;
export function defineMessages(
  catalog: ErrorCatalog,
  messages: Readonly<Record<string, unknown>>,
  otherwise: string | ((error: unknown) => string),
): (error: unknown) => string {
  const codes = Object.values(catalog).map((entry) => entry.code);
  const missing = codes.filter((code) => !['string', 'function'].includes(typeof lookUp(messages, code)));
  if (missing.length > 0) throw new TypeError(`defineMessages: no message for ${missing.join(', ')}`);

  return (error) => {
    const message = lookUp(messages, read(error, 'errorCode'));
    const text =
      typeof message === 'function'
        ? attempt((): unknown => Reflect.apply(message, undefined, [read(error, 'details'), error]))
        : message;
    if (typeof text === 'string') return text;
    return typeof otherwise === 'string' ? otherwise : otherwise(error);
  };
}
