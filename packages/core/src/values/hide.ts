import { isHarmless } from './harmless.js';

export const REDACTED = '[REDACTED]';

const MAX_LENGTH = 8192;
/** A part of a database's schema in quotes, as in `relation "users"`; or else a quote that opens a value. */
const NAME_OR_QUOTE =
  /\b(?:column|relation|table|constraint|index|role|schema|database|extension|function|type|sequence|statement|savepoint|cursor|portal|view|trigger|policy|collation|encoding) (?:"[\w.$-]{0,128}"|'[\w.$-]{0,128}')(?![\w"'])|(?<![A-Za-z])(["'«»])/gi;

/** Hides all from the quote that opens a message's first value to the last such quote, since a value can hold quotes. */
export function hideQuoted(message: string): string {
  const start = message.slice(0, MAX_LENGTH);
  for (const { 1: quote, index: opening } of start.matchAll(NAME_OR_QUOTE)) {
    if (quote === undefined) continue;
    const closing = start.length < message.length ? -1 : start.lastIndexOf(quote);
    if (closing <= opening) return start.slice(0, opening) + REDACTED;
    if (isHarmless(start.slice(opening + 1, closing))) return start;
    return start.slice(0, opening) + REDACTED + start.slice(closing + 1);
  }
  return start;
}
