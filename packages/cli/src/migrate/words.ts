// The words of a name: from a message, from an identifier, and back to an identifier.

/** Stands for a value in a message's text. */
const GAP = '\u0000';
const MAX_WORDS = 6;
const MAX_LONG_WORDS = 8;

/** The words of a list that has a space between each two. */
export const wordSet = (words: string): ReadonlySet<string | undefined> => new Set(words.split(' '));

/** Words that a code does without. */
const FILLERS = wordSet(
  'a an the this that these those is are was were been being am there you your yours we our i it its please sorry oops either currently given specified any very',
);
/** Words that start a part of a sentence, where a long one can be cut. */
const BREAKS = wordSet(
  'to for with without in into on at by from as because since if when while until unless before after but which who so',
);
/** A name never ends with one of these. */
const CONNECTORS = new Set([...BREAKS, ...wordSet('of and or than they')]);
/** Words that start an explanation, which a long name does without. */
const REASON_WORDS = wordSet('as because since therefore');
const VERDICTS = wordSet(
  'found exist exists already does required provided missing invalid valid expired allowed supported enabled disabled failed empty incorrect wrong',
);
const FAULTS = wordSet('bad unknown duplicate forbidden conflict too unable mismatch');
const MODALS = wordSet('must cannot can should may not only');
const NEGATIONS = wordSet('not no cannot never');
/** Words that name no subject. A code of only these gets the feature's name in front. */
export const VAGUE_WORDS = wordSet(
  'not no found bad request invalid unauthorized unauthenticated forbidden conflict error failed already exists exist does allowed required missing expired duplicate gone unprocessable entity message msg text unknown empty',
);
/** The word after one of these is a state, as in `already used`, and not the thing that is in it. */
const STATE_MARKERS = wordSet('already not too be is');
/** The last words of a label that says only that something went wrong, as in "Upload failed: the file is empty". */
const LABEL_ENDS = wordSet('failed failure error rejected denied unauthorized unauthorised forbidden');
/** The first words of advice, which does not say what is wrong. */
const ADVICE = wordSet('try retry contact check see');
/** The first part of a translation key, as in `errors.userNotFound`. */
const KEY_PREFIXES = wordSet('error errors err exception exceptions message messages msg');

/** Turns of phrase, each with the shorter words that a developer would put in a code. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/\b(?:can[’']?t|can not|could(?:n[’']?t| not))\b/g, 'cannot'],
  [/\bwon[’']t\b/g, 'will not'],
  [/n[’']t\b/g, ' not'],
  [/[’'](?:s|re|ve|m|ll|d)\b/g, ''],
  [/\b(?:(?:do|does) not have|have no)\b/g, 'no'],
  [/\bat least\b(?! one)/g, ''],
  [/\b(?:has|have) (not |already )?been\b/g, '$1'],
  [/\bcannot be found\b/g, 'not found'],
  [/\b(?:cannot|must not) be (?:greater|larger|bigger) than\b[^.,]*/g, 'too large'],
  [/^([^.,:]+?) (?:must|should) be one of\b.*/g, 'invalid $1'],
  [/\ban error (?:has )?occurred (?:while|during|when)\b/g, 'error'],
  // "User with id 7 not found" is about the user.
  [
    new RegExp(
      `\\b(?:with|for|by) (?:the )?(?:[a-z]+ ){0,3}(?:[a-z]+ ?)?(?:[:=#] ?)?["'\`(<\\[#]?${GAP}["'\`)>\\]]?`,
      'g',
    ),
    '',
  ],
  [
    /^(?:there must be|please (?:provide|enter|specify)|(?:you )?must (?:provide|specify)) (?:at least one |either )?([^.,]+?)( to [^.,]*)?(?=[.,]|$)/,
    '$1 required$2',
  ],
];

/** `pageId`, `PAGE_ID` and `page-id` all give `page id`. Accents are dropped. */
function spaced(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/(\d)([A-Z][a-z]{2})/g, '$1 $2')
    .replace(/([A-Z]{2,})([A-Z][a-z]{2})/g, '$1 $2')
    .toLowerCase();
}

/** The words of an identifier or a file's name, in lower case. */
export function wordsOf(name: string): string[] {
  return spaced(name).match(/[a-z\d]+/g) ?? [];
}

function trimConnectors(words: readonly string[]): string[] {
  const end = words.findLastIndex((word) => !CONNECTORS.has(word));
  return words.slice(0, end + 1);
}

/** The words at the end of a sentence that say what is wrong, such as `not found`. */
function verdictOf(words: readonly string[]): string[] {
  if (!VERDICTS.has(words.at(-1))) return [];
  const start = words.findLastIndex(
    (word) => !VERDICTS.has(word) && !NEGATIONS.has(word) && !MODALS.has(word) && word !== 'be',
  );
  return words.slice(start + 1);
}

/** About `limit` words at most, cut where a part of the sentence starts. What is wrong is never cut off. */
function shorten(words: readonly string[], limit: number): string[] {
  if (words.length <= limit) return trimConnectors(words);
  const reason = words.findIndex((word, index) => index >= 3 && REASON_WORDS.has(word));
  if (reason !== -1) return shorten(words.slice(0, reason), limit);

  const verdict = verdictOf(words);
  const subject = words.slice(0, words.length - verdict.length);
  const negation = subject.findIndex((word) => NEGATIONS.has(word));
  const minimum = Math.max(
    verdict.length > 0 ? 1 : 3,
    negation < MAX_LONG_WORDS ? negation + (subject[negation + 1] === 'be' ? 3 : 2) : 0,
  );

  const cut = subject.findLastIndex(
    (word, index) => index >= minimum && index + verdict.length <= limit && BREAKS.has(word),
  );
  // A sentence that is a little too long reads better whole than cut in the middle of a phrase.
  if (cut === -1 && words.length <= limit + 2) return trimConnectors(words);
  return [
    ...trimConnectors(subject.slice(0, cut === -1 ? Math.max(limit - verdict.length, minimum) : cut)),
    ...verdict,
  ];
}

function wordsOfClause(clause: string): string[] {
  const tokens = clause.match(new RegExp(`[a-z\\d]+|${GAP}`, 'g')) ?? [];
  return tokens.filter((word, index) => {
    if (word === tokens[index - 1]) return false;
    if (word === 'your') return tokens[index - 1] === 'not';
    if (word === 'be') return MODALS.has(tokens[index - 1]);
    // In "set to 5", the connector goes with the value.
    const leadsToValue = CONNECTORS.has(word) && tokens[index + 1] === GAP;
    return word !== GAP && !FILLERS.has(word) && !leadsToValue;
  });
}

/** Whether words say what they are about, which `not found`, `invalid id` and `already in use` do not. */
export function hasSubject(words: readonly string[]): boolean {
  return words
    .filter((word) => !CONNECTORS.has(word) && word !== 'id')
    .some(
      (word, index, all) =>
        ![VAGUE_WORDS, MODALS, STATE_MARKERS].some((set) => set.has(word)) &&
        !STATE_MARKERS.has(all[index - 1]),
    );
}

/** Whether words say that something is wrong, which `create user` does not. */
export function hasVerdict(words: readonly string[]): boolean {
  return words.some(
    (word) => [VERDICTS, NEGATIONS, FAULTS].some((set) => set.has(word)) || word.endsWith('ed'),
  );
}

/** Whether the start of a message is the same for many: it says that something failed, or names a class or a method. */
function isLabel(text: string): boolean {
  const words = wordsOf(text);
  const isIdentifier = !text.includes(' ') && text !== text.toUpperCase() && words.length > 1;
  return LABEL_ENDS.has(words.at(-1)) || (isIdentifier && !hasVerdict(words));
}

/** The names for a message such as "Login failed: wrong password", if the part after its label can stand alone. */
function namesAfterLabel(message: string): string[][] | undefined {
  const end = Math.min(...[': ', ' - '].map((mark) => message.indexOf(mark)).filter((index) => index > 0));
  const label = message.slice(0, end);
  if (label === message || !isLabel(label)) return undefined;

  const names = namesForMessage([message.slice(end + 2)]);
  const [short = []] = names;
  if (short.length < 2 || !hasSubject(short) || ADVICE.has(short[0])) return undefined;
  const topic = wordsOfClause(spaced(label)).filter((word) => !LABEL_ENDS.has(word) && !short.includes(word));
  return [...names, [...topic, ...short]];
}

/**
 * The names for a message as words, the shortest first. A message in another script than Latin has none.
 *
 * @param texts - The fixed texts of the message, between which its values go.
 */
export function namesForMessage(texts: readonly string[]): string[][] {
  const original = texts.join(GAP).trim();
  let text = spaced(original);
  const [latin, letters] = [/[a-z]/g, /\p{L}/gu].map((pattern) => text.match(pattern)?.length ?? 0) as [
    number,
    number,
  ];
  if (latin === 0 || letters - latin > latin / 4) return [];

  if (!/\s/.test(original)) {
    const words = wordsOf(original);
    return [words.length > 1 && KEY_PREFIXES.has(words[0]) ? words.slice(1) : words];
  }

  const afterLabel = namesAfterLabel(original);
  if (afterLabel) return afterLabel;

  for (const [pattern, replacement] of PHRASES) text = text.replace(pattern, replacement);
  const [first = [], second = []] = text
    .split(/[.!?:;,](?:\s|$)|\n| - |\s\(/)
    .map(wordsOfClause)
    .filter((words) => words.length > 0);
  const short = shorten(first.length < 2 ? [...first, ...second] : first, MAX_WORDS);
  return [
    short,
    shorten([...first, ...second.filter((word) => !first.includes(word))], MAX_LONG_WORDS),
  ].filter((words) => words.length > 0);
}

const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `PageNotFound` */
export function toPascalCase(words: readonly string[]): string {
  return words.map(capitalize).join('');
}

/** `pageId` */
export function toCamelCase([first = '', ...rest]: readonly string[]): string {
  return first + toPascalCase(rest);
}

/** `PAGE_NOT_FOUND` */
export function toCode(words: readonly string[]): string {
  return words.join('_').toUpperCase();
}

/** `users` gives `user`, and `categories` gives `category`. A word that only looks like a plural stays. */
export function singular(word: string): string {
  if (word.length <= 3 || /(?:ss|us|is|as|os|ics|news|series|cors|https|tings|stats)$/.test(word))
    return word;
  if (/(?:movie|cookie|cache)s$/.test(word)) return word.slice(0, -1);
  return word.replace(/(?:(ss|x|ch|sh|tus|lias)es|s)$/, '$1').replace(/ie$/, 'y');
}
