import { isHarmless } from '../../values/harmless.js';
import { REDACTED } from '../../values/hide.js';
import { type KeyTest, QUERY_KEY } from '../sensitive-keys.js';
import { isExplanation, isQuotedVariableName } from './prose.js';
import { type Surroundings, surroundingsOf } from './rule.js';

/** Before a bare colon only these keys count, since `refreshing the token: expired` is a sentence. */
const KEYS_BEFORE_COLON = String.raw`passw(?:or)?d|passphrase|pwd|secret|api(?:.|%[\da-f]{2})?key|authorization|[\w-]token`;
const KEY_BEFORE_COLON = /* @__PURE__ */ new RegExp(`(?:${KEYS_BEFORE_COLON})$`, 'i');

/** What stands between a key and its value. Most colons in a message follow no such key, and so start no search. */
export const SEPARATOR = /* @__PURE__ */ new RegExp(
  String.raw` = |=|%3D|\\?["'] ?: ?|: ?(?=["'])|: (?<=(?:${KEYS_BEFORE_COLON}): )`,
  'gi',
);
/** Text in escaped, double or single quotes; a list or an object, to the end of the line; or a word. */
const VALUE = /\\"(?:[^\\]|\\(?!"))*(?:\\")?|"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|[[{].*|[^\s&#;"']+/y;
const KEY_CHARACTER = /[\w.%[\]-]/;
const MAX_KEY = 64;

function keyStartBefore(text: string, end: number, earliest: number): number {
  let start = end;
  while (start > Math.max(earliest, end - MAX_KEY) && KEY_CHARACTER.test(text.charAt(start - 1))) start--;
  return start;
}

function isKept(key: string, separator: string, value: string, surroundings: Surroundings): boolean {
  const bare = value.length > MAX_KEY ? value : value.replace(/[,)}\]]{1,3}$/, '');
  if (isHarmless(value) || (bare !== '' && isHarmless(bare))) return true;
  // `max_tokens=4096` counts a language model's tokens.
  if (/tokens$/i.test(key) && /^\d{1,9}\.?$/.test(bare)) return true;
  if (!separator.includes(':')) return false;
  // In `Cannot call 'set' on 'CookieStore': Domain must match`, the quotes are around a name and not a key.
  const isSentence = /^[A-Za-z]+$/.test(value) && /^ [a-z]+ /.test(surroundings.after);
  if (isSentence && !KEY_BEFORE_COLON.test(key)) return true;
  return /^\\?["']/.test(value)
    ? isQuotedVariableName(value, surroundings)
    : isExplanation(value, surroundings);
}

/** Hides the value in `token=…`, `"token":"…"`, `token: '…'` and `password: …`. */
export function hideAssignedValues(text: string, isSensitive: KeyTest): string {
  let clean = '';
  let copied = 0;
  for (const { 0: separator, index } of text.matchAll(SEPARATOR)) {
    if (index < copied) continue;
    const keyStart = keyStartBefore(text, index, copied);
    const key = text.slice(keyStart, index).replace(/%[\da-f]{2}/gi, '_');
    const isInQuery = /[?&]/.test(text.charAt(keyStart - 1));
    if (!isSensitive(key) && !(isInQuery && QUERY_KEY.test(key))) continue;

    const start = index + separator.length;
    VALUE.lastIndex = start;
    const value = text.startsWith(REDACTED, start) ? undefined : VALUE.exec(text)?.[0];
    if (value === undefined) continue;
    const end = start + value.length;
    if (isKept(key, separator, value, surroundingsOf(text, start, end))) continue;
    clean += text.slice(copied, start) + REDACTED;
    copied = end;
  }
  return clean + text.slice(copied);
}

/** Names of algorithms and formats, which mix letters and digits as secrets do. */
const TECHNICAL_TERM =
  /^(?:sha|md|aes|rsa|[hrep]s|base|utf|argon|pbkdf|oauth|ed|x|pkcs|u?int|ipv|http|argv?)\d+[a-z]{0,3}$/i;

/** Whether a word has a run of six or more letters and digits that holds both, and is no path, name or term. */
export function looksRandom(word: string): boolean {
  if (/^[./[]|:\/\/|^arn:|^[A-Z]+\d?(?:_[A-Z]+\d?)+$/.test(word)) return false;
  const runs = word.replace(/[!@#$%^*+]/g, '').match(/[A-Za-z\d]{6,}/g) ?? [];
  return runs.some((run) => /\d/.test(run) && /\D/.test(run) && !TECHNICAL_TERM.test(run));
}
