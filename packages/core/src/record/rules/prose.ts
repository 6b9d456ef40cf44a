// Tells a sentence that goes on after `password:` or `Bearer` from a secret that stands there.
import { isHarmless } from '../../values/harmless.js';
import type { Surroundings } from './rule.js';

function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** Words that say what is wrong with a secret, and types. Each is an explanation even on its own. */
const VERDICTS =
  /* @__PURE__ */ setOf(`absent aborted bad blank boolean canceled cancelled denied disabled empty
  expected expired failed forbidden incorrect insufficient invalid malformed mismatch missing none number object
  refused rejected required revoked string timeout unauthenticated unauthorized unavailable unexpected unknown unset
  unsupported wrong`);

/** Words with which an explanation starts. On its own, one of them could be a weak password. */
const OPENERS =
  /* @__PURE__ */ setOf(`a access account all already an and api argument as at auth authentication
  authorization backend bcrypt bearer because both but by cache call caller can cannot can't cast certificate check client
  command config configuration connect connection contains could couldn't credential credentials current data database db
  decryption did does doesn't either email entity environment error exceeded exceeds failure fetch field file flag for
  format from got grant has hash header headers host http if illegal in input internal is it its jwt key length limit link
  mail maximum may method minimum must need needs network new no not nothing of old on one only operation option or
  parameter passwords path payload permission permissions please policy prefix property provide provider query queue quota
  rate read record redis relation request requires resource response reuse role scheme schema scope server service session
  should signature smtp socket something strategy tenant that the there this timed to token tokens too try type unable
  upstream use user users validation value vault was we when while will with without you your`);

/** An error's class or code, a status with its phrase, MySQL's `using password: YES`, or a scheme whose credential is hidden already. */
const TECHNICAL_REASON =
  /^(?:\w{0,64}(?:Error|Exception)\b|E(?:CONN[A-Z]+|TIMEDOUT|NOTFOUND|NOENT|ACCES|PERM|PIPE|AI_AGAIN|HOSTUNREACH)\b|[45]\d\d [A-Z][a-z]|(?:YES|NO)\)|\w{1,16} \[REDACTED])/;

/** The text before a colon says that an action failed, so the colon introduces the reason. */
const FAILED_ACTION =
  /\b(?:could ?n[o']t|can ?not|can't|(?:unable|failed) to|(?:error|failed|while)(?= \w+ing )) \w+ (?:(?!with |using |for |by )\w+ ){0,3}[\w-]+: ?$/i;
/** After these words the sentence is about the value before them, as in `sunshine is too weak`. */
const ABOUT_THE_VALUE = /^ (?:is|was|does|did|has|must|for|of|at|in|on|from|by|with|to|and|or|failed)\b/;

const ABSENCE =
  /\b(?:missing|unknown|undefined|unset|empty|required?|no such|not (?:set|found|defined|configured|exist)|find|load|read|fetch|env|environment|variable)\b/i;
const VARIABLE = /^(?:process\.env\.)?[A-Z]+\d?(?:_[A-Z]+\d?)+$/;
/** The name of a secret in a store or a configuration: `prod/db/password`, `jwt.secret`, `stripe-key`, `jwtSecret`. */
const SECRET_NAME = /^\/?[a-z]+\d?(?:(?:[./_-][a-z]+|[A-Z][a-z]+)\d?)+$/;

function isVariableName(word: string, { before, after }: Surroundings): boolean {
  const isAbsent = ABSENCE.test(before.slice(-48)) || ABSENCE.test(after.slice(0, 24));
  if (!VARIABLE.test(word)) return isAbsent && SECRET_NAME.test(word);
  // In `Invalid API key: OPENAI_API_KEY`, the variable ends in the word that stands before the colon.
  const label = /([a-z]+)\W{1,3}$/i.exec(before)?.[1] ?? '';
  return isAbsent || FAILED_ACTION.test(before) || word.endsWith(`_${label.toUpperCase()}`);
}

function startsSentence(word: string, { before, after }: Surroundings): boolean {
  if (!/^[A-Za-z][a-z'_-]{0,31}$|^[A-Z]{2,5}$/.test(word)) return false;
  const lowerCase = word.toLowerCase();
  // A code such as `invalid_grant` or `access_denied` counts as its verdict.
  const parts = lowerCase.split('_');
  const isMadeOfKnownWords = parts.every((part) => VERDICTS.has(part) || OPENERS.has(part));
  if (isMadeOfKnownWords && parts.some((part) => VERDICTS.has(part))) return true;
  if (!/^ \S/.test(after)) return false;
  if (OPENERS.has(lowerCase)) return true;
  // No header's credential is a plain word with more words after it, though a password may be.
  const expectsReason = FAILED_ACTION.test(before) || /\bauthorization: $/i.test(before);
  return expectsReason && /^ [a-z]+\b/.test(after) && !ABOUT_THE_VALUE.test(after);
}

/** Whether the text that stands where a secret could is harmless, a variable's name or the start of a sentence. */
export function isExplanation(value: string, surroundings: Surroundings): boolean {
  if (isHarmless(value) || TECHNICAL_REASON.test(value.slice(0, 96) + surroundings.after)) return true;
  if (value.length > 96) return false;
  const word = value.replace(/[.,:!)\]}]{1,3}$/, '');
  return isHarmless(word) || isVariableName(word, surroundings) || startsSentence(word, surroundings);
}

/** Whether a value in quotes is the name of a variable that is missing, as in `Missing secret: "JWT_SECRET"`. */
export function isQuotedVariableName(value: string, { before }: Surroundings): boolean {
  return VARIABLE.test(value.slice(1, -1)) && ABSENCE.test(before.slice(-48));
}
