// Finds a statement inside a message, where a database's own words may follow it.
import { isNonValue } from '../../values/harmless.js';
import { REDACTED } from '../../values/hide.js';

const NAME = String.raw`[\w"\x60[\].$-]{1,256}`;
const ALIAS = String.raw`(?:\s{1,64}(?:as )?[\w"\x60]{1,64})?`;
const FROM = String.raw`\sfrom\s(?!(?:the|an?|your|this|these|those|our)\s)`;
const CLAUSE = String.raw`\s{1,64}(?:where|(?:inner|left|right|full|cross|join)\s|order by|group by|having|union|using|returning)`;

/** Each start needs more of SQL's grammar than a sentence with `select … from` or `delete from` has by chance. */
const STARTS: readonly string[] = [
  String.raw`(?:insert|replace|merge)(?: or \w{1,10}| ignore)?\s{1,64}into\s{1,64}${NAME}${ALIAS}\s{0,64}(?:\(|values|select|set\s|using\s)`,
  String.raw`update\s{1,64}(?:only )?${NAME}${ALIAS}\s{1,64}set\s{1,64}(?:\(|${NAME}\s{0,64}=)`,
  String.raw`delete\s{1,64}from\s{1,64}${NAME}${ALIAS}${CLAUSE}`,
  String.raw`select\s{1,64}(?:distinct\s)?(?:\*|\x60|[\w"]{1,64}\.[\w"*]|\w{1,64}\(|[\w"]{1,64}, ?[\w"\x60]{1,64}\.)`,
  String.raw`select\s{1,64}(?:['"\d]|\w{1,64},)[^]{0,512}?${FROM}`,
  String.raw`select\s(?:(?!\sfrom\s)[^]){1,512}${FROM}[^]{1,128}?(?:[=<>] ?['\d]|like ')`,
  String.raw`select\s[^]{1,512}?\sfrom\s{1,64}(?:\(|${NAME}${ALIAS}(?:${CLAUSE}|, ?${NAME}${ALIAS}${CLAUSE}))`,
  String.raw`(?<![a-z] )call \w{1,64}\((?!\))`,
  String.raw`(?:create|alter) (?:user|role) [^]{1,256}?\s(?:password|identified)\s`,
];

export const STATEMENT_START = /* @__PURE__ */ new RegExp(String.raw`\b(?:${STARTS.join('|')})`, 'gi');

/** A name in quotes, as a database's words after the statement have it; a string; or a number that is a value. */
const LITERAL =
  /(\b(?:key|constraint|column|table|index|relation) '[\w.$-]{1,256}'| in '\w{1,16} (?:list|clause)')|(?<![A-Za-z]{2})'(?:[^']|'')*'?|(?<=[=<>(,] ?)-?\d+(?:\.\d+)?(?![\w.])/gi;
const NAME_AT_END = / for (?:key|column) '[\w.$-]{1,256}'[^']{0,32}$/;

function hideLiteral(literal: string, name: string | undefined): string {
  const isEmptyString = /^'[^]*'$/.test(literal) && isNonValue(literal.slice(1, -1));
  return name !== undefined || isEmptyString ? literal : REDACTED;
}

export function hideSqlLiterals(text: string): string {
  const start = text.search(STATEMENT_START);
  const sql = text.slice(start);
  if (!sql.includes("\\'")) return text.slice(0, start) + sql.replace(LITERAL, hideLiteral);
  // Dialects differ on whether `\'` ends a string, so all from the first quote on is hidden.
  return text.slice(0, start + sql.indexOf("'")) + REDACTED + (NAME_AT_END.exec(sql)?.[0] ?? '');
}
