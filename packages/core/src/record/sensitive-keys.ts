/** Sensitive wherever they stand in a key. Matched against its lower-case words run together. */
const SENSITIVE_PART =
  /passw(?:or)?d(?!less)|passphrase|passcode|secret(?!ar)|token(?!i[sz])|(?<!un)authorization|cookie|credential|(?:api|access|private|signing|encryption|license|account|subscription|master|admin|auth|shared)key|card(?:number|num|no$)|creditcard|ccnum|sess(?:ion)?id|(?:otp|mfa|recovery|backup|verification)code|codeverifier|mnemonic|seedphrase/;

/** Too short to look for inside other words (`compass`, `author`), so only as a key's last word. */
const SENSITIVE_LAST_WORD = /^(?:pass|pwd?|pin|otp|cvv|cvc|ssn|iban|jwt|auth|bearer|sig|signature)$/;

/** A last word that makes the key a fact about a secret: `tokenCount`, `passwordChangedAt`. */
const HARMLESS_LAST_WORD =
  /^(?:count|length|size|limit|usage|used|type|name|ttl|expiry|expires|expired|at|in|policy|required|enabled|consent)$/;

/** Sensitive only as a query parameter. */
export const QUERY_KEY = /^(?:key|code)$/i;

const MAX_KEY = 256;
const MAX_REMEMBERED = 2048;

export type KeyTest = (key: string) => boolean;

/** The same words for `apiKey`, `api_key`, `API-KEY` and `apiKey2`. */
function wordsOf(key: string): string[] {
  return (key.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+/gu) ?? []).map((word) => word.toLowerCase());
}

const verdicts = /* @__PURE__ */ new Map<string, boolean>();

function isSensitiveByDefault(key: string): boolean {
  let verdict = verdicts.get(key);
  if (verdict === undefined) {
    const words = wordsOf(key);
    const last = words.at(-1) ?? '';
    verdict =
      SENSITIVE_LAST_WORD.test(last) ||
      (SENSITIVE_PART.test(words.join('')) && !HARMLESS_LAST_WORD.test(last));
    if (verdicts.size >= MAX_REMEMBERED) verdicts.clear();
    verdicts.set(key, verdict);
  }
  return verdict;
}

/** @param extra - Further names. Each matches in any spelling, alone or as a key's last words. */
export function createKeyTest(extra: readonly string[]): KeyTest {
  const names = new Set(extra.map((name) => wordsOf(name).join('') || name));
  return (wholeKey) => {
    const key = wholeKey.slice(-MAX_KEY);
    if (isSensitiveByDefault(key)) return true;
    if (names.size === 0) return false;
    return names.has(key) || wordsOf(key).some((_, start, words) => names.has(words.slice(start).join('')));
  };
}

/** Keys that say what the `value` beside them is, as in a header `{ name, value }` or a validator's report. */
const NAMING_KEY = /^(?:name|key|property|field|path)$/;

/** Whether a field must be hidden, judging by its key, its value and the fields beside it. */
export function isSensitiveField(
  [key, value]: readonly [string, unknown],
  siblings: readonly (readonly [string, unknown])[],
  isSensitive: KeyTest,
): boolean {
  // `maxTokens: 4096` counts a language model's tokens.
  if (isSensitive(key)) return !(typeof value === 'number' && /tokens$/i.test(key.slice(-6)));
  if (key === 'value' || key === 'args') {
    return siblings.some(
      ([other, name]) => NAMING_KEY.test(other) && typeof name === 'string' && isSensitive(name),
    );
  }
  const isText = typeof value === 'string' || typeof value === 'number';
  return (
    isText &&
    key.length <= 'number'.length &&
    /^(?:number|pan|card)$/i.test(key) &&
    /^(?:\d[ -]?){13,19}$/.test(String(value))
  );
}
