// All text from the app's messages passes through these on its way into new code, so that it stays text.
import type { CodeStyle } from './code-style.js';

/** Spells out backslashes, and characters that an editor would hide or take for the end of a line. */
function escape(text: string): string {
  const escaped = text
    .split('"')
    .map((part) => JSON.stringify(part).slice(1, -1))
    .join('"');
  return escaped.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A string literal. It has the other kind of quotes if that needs fewer backslashes. */
export function printString(text: string, style: CodeStyle): string {
  const other = style.quote === "'" ? '"' : "'";
  const quote = text.split(style.quote).length > text.split(other).length ? other : style.quote;
  return quote + escape(text).replaceAll(quote, `\\${quote}`) + quote;
}

/** A template literal, with one expression between each two texts. */
export function printTemplate(texts: readonly string[], expressions: readonly string[]): string {
  let body = '';
  for (const [index, text] of texts.entries()) {
    body += escape(text).replaceAll('`', '\\`').replaceAll('${', '\\${');
    const expression = expressions[index];
    if (expression !== undefined) body += `\${${expression}}`;
  }
  return `\`${body}\``;
}

/** `{ a, b }` on one line. */
export function printBraces(items: readonly string[], { bracePadding }: CodeStyle, separator = ', '): string {
  return items.length === 0 ? '{}' : `{${bracePadding}${items.join(separator)}${bracePadding}}`;
}

/** Puts `indent` before each line but the first. The code must hold no line break inside a literal. */
export function indentRest(code: string, indent: string, { newline }: CodeStyle): string {
  return code.replaceAll(newline, newline + indent);
}

/** Braces with a line for each item. */
export function printBlock(items: readonly string[], style: CodeStyle): string {
  const { newline, indent, trailingComma } = style;
  const lines = items.map((item) => indent + indentRest(item, indent, style));
  return `{${newline}${lines.join(`,${newline}`)}${trailingComma}${newline}}`;
}
