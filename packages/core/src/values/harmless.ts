// Values that cannot be secret or personal, wherever they stand. They often explain a failure, so the log keeps them.

/** What JavaScript prints for a value that is missing or was computed wrongly. pg prints an invalid date with NaNs. */
const NON_VALUE =
  /^(?:|undefined|null|NULL|true|false|-?Infinity|0?NaN(?:[-T:.+ ]{1,2}NaN){0,8}|Invalid [Dd]ate|\[object \w{1,32}\]|\{\}|\[\])$/;

/** A placeholder of SQL, of a route or of a usage text, and a template that was not filled in. */
const PLACEHOLDER =
  /^(?:\$\d{1,3}|\?|:[a-z][A-Za-z_]{0,31}|\$\{[A-Za-z_.]{1,64}\}|\{\{[A-Za-z_.]{1,64}\}\}|\{(?:id|[a-z]{1,32}Id)\}|<[A-Za-z_ -]{1,32}>|\*+)$/;

const PUNCTUATION = /^[^\p{L}\p{N}]{1,2}$/u;

/** The first characters of an error page, which is all that `JSON.parse` quotes of one. */
const ERROR_PAGE =
  /^(?:<(?:!doctype|html|\?xml|head|body|h1)[^]{0,12}|Internal S(?:erver Error)?|Bad (?:Request|Gateway)|Not Found|Unauthorized|Forbidden|Too Many R(?:equests)?|Service Un(?:available)?|Gateway Ti(?:meout)?|Request En|upstream [cr])$/i;

const MAX_LENGTH = 80;

/** Whether a text stands for no value at all, as `undefined`, `NaN` and `[object Object]` do. */
export function isNonValue(text: string): boolean {
  return text.length <= MAX_LENGTH && NON_VALUE.test(text);
}

/** Whether a text, with or without quotes around it, is a non-value, a placeholder or mere punctuation. */
export function isHarmless(quoted: string): boolean {
  if (quoted.length > MAX_LENGTH) return false;
  const text = /^(\\?["'`])([^]*)\1(?:\.{3})?$/.exec(quoted)?.[2] ?? quoted;
  return NON_VALUE.test(text) || PLACEHOLDER.test(text) || PUNCTUATION.test(text) || ERROR_PAGE.test(text);
}
