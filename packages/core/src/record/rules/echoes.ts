// Where a message repeats what a call was given.
import type { Quotation } from '../../libraries/library.js';
import { isHarmless } from '../../values/harmless.js';
import { REDACTED } from '../../values/hide.js';

function resumptionIn(text: string, resume: Quotation[1]): number {
  if (resume === undefined) return -1;
  return typeof resume === 'string' ? text.lastIndexOf(resume) : text.search(resume);
}

/** Data can hold anything, even the words that follow a quotation. So all up to their last occurrence is hidden. */
function hideQuotation(text: string, quotation: Quotation): string {
  const [start, resume] = quotation;
  const match = start.exec(text);
  if (!match) return text;
  const from = match.index + match[0].length;
  // The library's own file has cleaned this line already, and may have added the statement below it.
  if (text.startsWith(`${REDACTED}\n`, from))
    return text.slice(0, from) + hideQuotation(text.slice(from), quotation);
  const resumption = resumptionIn(text, resume);
  const to = resumption > from ? resumption : text.length;
  // Mongoose adds the value's type.
  if (to - from < 128 && isHarmless(text.slice(from, to).replace(/ \(type \w+\)$/, ''))) return text;
  return text.slice(0, from) + (/[ =]$/.test(match[0]) ? '' : ' ') + REDACTED + text.slice(to);
}

/** The pattern and the rewrite of a rule that hides what these wordings quote. */
export function hidingQuotations(quotations: readonly Quotation[]): {
  pattern: RegExp;
  rewrite: (text: string) => string;
} {
  return {
    pattern: new RegExp(quotations.map(([start]) => start.source).join('|'), 'gs'),
    rewrite: (text) => quotations.reduce(hideQuotation, text),
  };
}

/** The words with which servers and validators introduce a value, and that value in single, double or escaped quotes. */
export const INTRODUCED_VALUE =
  /\b((?:value|input|input string|received|got):? |before: )(?:(')((?:[^']|'(?=\w))*)'?|(")((?:[^"\\]|\\.)*)"?|(\\")((?:[^\\]|\\(?!"))*)(?:\\")?)/gi;
/** A type, an option or a field, such as `string` or `maxTokens`; a small number; or a media type. */
const IDENTIFIER =
  /^(?:[a-z][A-Za-z_]{0,31}|-?\d{1,3}|(?:application|text|image|audio|video|multipart)\/[a-z\d.+-]{1,64})$/;
/** A message about one of these quotes a setting of the app's, such as `utf9` or `Europe/Atlantis`. */
const SETTING_NAME =
  /\b(?:algorithm|charset|currency|digest|encoding|flags?|loader|locale|platform|protocol|region|signal|time ?zone|content-type)\b[^,;\n]{0,16}$/i;
const SETTING_VALUE = /^[\w./+-]{1,32}$/;

export function hideIntroducedValues(text: string): string {
  let clean = '';
  let copied = 0;
  for (const match of text.matchAll(INTRODUCED_VALUE)) {
    const [whole, words = '', ...groups] = match;
    const [quote = '', value = ''] = (groups as (string | undefined)[]).filter(
      (group) => group !== undefined,
    );
    if (IDENTIFIER.test(value) || isHarmless(value)) continue;
    const before = text.slice(Math.max(0, match.index - 64), match.index);
    if (SETTING_VALUE.test(value) && SETTING_NAME.test(before)) continue;
    // A suggestion comes from the schema.
    if (before.endsWith('Did you mean the enum ')) continue;
    clean += text.slice(copied, match.index) + words + quote + REDACTED + quote;
    copied = match.index + whole.length;
  }
  return clean + text.slice(copied);
}

export const URL_IN_TEXT = /https?:\/\/[^\s"'<>\\]+/g;
const PARAMETER = /([?&][^?&=]*=)([^&]+)/g;
/** A page, a limit, a switch, or a short option such as `desc`. */
const SHORT_OPTION = /^(?:\d{1,3}|[^\dA-Z]{1,5})$/;
const OPTION_KEY =
  /(?:version|[?&](?:sort(?:_?by)?|order(?:_?by)?|limit|offset|page(?:_?size)?|per_page|fields|include|expand|format|lang|locale|currency|status|type|(?:grant|response)_type|action))=$/i;

function hideParameter(whole: string, key: string, value: string): string {
  const isOption = SHORT_OPTION.test(value) || (OPTION_KEY.test(key) && /^[\w.,:-]{1,64}$/.test(value));
  return isOption || isHarmless(value) ? whole : key + REDACTED;
}

export function hideQueryValues(text: string): string {
  return text.replace(URL_IN_TEXT, (url) => url.replace(PARAMETER, hideParameter));
}
