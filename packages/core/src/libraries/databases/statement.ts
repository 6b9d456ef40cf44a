// An SQL statement as the log keeps it: its keywords, names and placeholders, and none of its values.
import { isNonValue } from '../../values/harmless.js';
import { REDACTED } from '../../values/hide.js';

const MAX_LENGTH = 4096;

const KEYWORD =
  /^(?:add|all|alter|and|any|as|asc|between|by|case|cast|check|column|conflict|constraint|create|cross|default|delete|desc|distinct|do|drop|else|end|except|exists|fetch|for|foreign|from|full|group|having|if|ilike|in|index|inner|insert|intersect|interval|into|is|join|key|left|like|limit|not|null|offset|on|or|order|outer|over|primary|references|returning|right|select|set|table|then|to|union|unique|update|user|using|values|when|where|with)$/i;

export function isSqlKeyword(word: string): boolean {
  return KEYWORD.test(word);
}

/** In this order: a comment, a string, a name in backticks, text in double quotes, a placeholder, a number, a word. */
const TOKEN =
  /--[^\n]*|\/\*(?:[^*]|\*(?!\/))*(?:\*\/)?|'(?:[^']|'')*'?|`[^`]*`?|"(?:[^"]|"")*"?|[$?:@]\d{1,5}\b|\$\w{0,64}\$|\d[\w.]*|[\p{L}_][\p{L}\p{N}_$]*/gu;

/** The number after these words is no user's data. */
const BEFORE_COUNT = /^(?:limit|offset|top|first|next)$/i;
/** MySQL and SQLite read text in double quotes as a string where a value is expected. */
const BEFORE_VALUE = /^(?:values|in|i?like|between|then|else)$/i;

function isQuotedName(token: string, before: string, after: string, lastKeyword: string): boolean {
  if (!/^"[\w$.]{1,128}"$/.test(token)) return false;
  if (after === '.' || before.endsWith('.')) return true;
  return !/[=<>] ?$/.test(before) && !BEFORE_VALUE.test(lastKeyword);
}

/** Whether it is unclear where a string ends: dialects differ on `\'`, and an app may have failed to escape a quote. */
function hasUnclearStrings(sql: string): boolean {
  if (/\\['"]/.test(sql)) return true;
  for (const { 0: token, index } of sql.matchAll(TOKEN)) {
    if (!token.startsWith("'")) continue;
    const isClosed = token.split("'").length % 2 === 1;
    if (!isClosed || /[\p{L}\p{N}]/u.test(sql.charAt(index + token.length))) return true;
  }
  return false;
}

function hideTokens(sql: string, stopsAtString: boolean): string {
  let clean = '';
  let copied = 0;
  let lastKeyword = '';
  let lastWord = '';
  for (const { 0: token, index } of sql.matchAll(TOKEN)) {
    const end = index + token.length;
    let isValue = /^(?:--|\/\*)/.test(token);
    if (token.startsWith("'")) isValue = stopsAtString || !isNonValue(token.slice(1, -1));
    else if (/^\d/.test(token)) isValue = !BEFORE_COUNT.test(lastWord);
    else if (token.startsWith('"'))
      isValue = !isQuotedName(token, sql.slice(Math.max(0, index - 2), index), sql.charAt(end), lastKeyword);
    else if (isSqlKeyword(token) && !/^(?:null|default|not)$/i.test(token)) lastKeyword = token;
    lastWord = token;

    // PostgreSQL's `$$` opens a string in which nothing is escaped.
    const hidesRest = /^\$\w*\$$/.test(token) || (stopsAtString && isValue && /^['"]/.test(token));
    if (!isValue && !hidesRest) continue;
    clean += sql.slice(copied, index) + REDACTED;
    if (hidesRest) return clean;
    copied = end;
  }
  return clean + sql.slice(copied);
}

/** A statement without its strings, numbers and comments. Of a long one only the start is kept. */
export function withoutLiterals(statement: string): string {
  // The mariadb package adds the parameters to the statement.
  const [sql = ''] = statement.slice(0, MAX_LENGTH).split(' - parameters:', 1);
  return hideTokens(sql, hasUnclearStrings(sql));
}
