// Everything from the app's source passes through these on its way into Markdown, so that it stays text.
import { printable } from './printable.js';

/** A code span that no text can end early. */
export function codeSpan(text: string): string {
  const longestRun = Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 ? ' ' : '';
  return fence + padding + (printable(text) || ' ') + padding + fence;
}

/** A code span for a table, which no text can split into two cells. */
export function codeCell(text: string): string {
  // Renderers disagree about a backslash in front of an escaped bar, so that backslash is spelled out.
  return codeSpan(text.replaceAll('\\|', '\\u005c|')).replaceAll('|', '\\|');
}

/** Prose on one line, in which no character has a meaning to Markdown or to HTML. */
export function plainText(text: string): string {
  return printable(text.trim().replace(/\s+/g, ' '))
    .replace(/[\\`*_[\]<>|&~@#${}]/g, '\\$&')
    .replace(/^[-+=]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}
