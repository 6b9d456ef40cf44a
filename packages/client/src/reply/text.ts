// What a body is, where its content type does not settle that.
import { isText } from './json.js';

const MARKUP = /<[!/?a-z]/i;
/**
 * Binary data, or the start of JSON: only brackets and numbers, up to a quote or the end. `[draft] notes`
 * and `{{name}} joined` are neither.
 */
const DATA = /[\0-\b\ufffd]|^\s*[{[][\s\d.,[\]{]*("|$)/;
/** PHP prints a warning, with a file's path, before the JSON. */
const WARNING_OR_JSON = / on line \d|\{\s*"/;

/** Whether the text of an error response can be shown as its message. */
export function isMessageForPeople(text: string): boolean {
  return text.length < 500 && !MARKUP.test(text) && !DATA.test(text) && !WARNING_OR_JSON.test(text);
}

/** Whether a success that does not parse is text that the server meant, and not a page or broken JSON. */
export function isPlainText(text: string, contentType: string): boolean {
  // Nest and Express send a returned string as text/html, and so does a captive portal its sign-in page.
  const mayBePage = /html|xml|^$/i.test(contentType);
  return !DATA.test(text) && (mayBePage ? !MARKUP.test(text) : /^text/i.test(contentType) && isText(text));
}

/** Whether text only looks like a number, and parsing changed it: a long id, or a version such as `1.10`. */
export function isMisreadAsNumber(parsed: unknown, trimmed: string, contentType: string): boolean {
  return typeof parsed === 'number' && String(parsed) !== trimmed && !/json/i.test(contentType);
}
