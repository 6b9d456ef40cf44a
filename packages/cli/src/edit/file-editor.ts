import { ts } from '../project/compiler.js';
import { type CodeStyle, indentOf, lineStartAt, startsLine, styleOf } from './code-style.js';
import { indentRest } from './print.js';

interface Edit {
  start: number;
  end: number;
  text: string;
}

type List = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;

/** The position after the comments that follow a position on its line. */
function afterComments(text: string, position: number): number {
  return ts.getTrailingCommentRanges(text, position)?.at(-1)?.end ?? position;
}

/** The start of the next line, if the rest of this one is blank. */
function nextLineAfter(text: string, position: number): number | undefined {
  const lineEnd = text.indexOf('\n', position);
  return lineEnd !== -1 && text.slice(position, lineEnd).trim() === '' ? lineEnd + 1 : undefined;
}

/** Collects changes to the text of one file. Whatever no change touches stays byte for byte. */
export class FileEditor {
  readonly style: CodeStyle;
  private readonly edits: Edit[] = [];

  constructor(readonly file: ts.SourceFile) {
    this.style = styleOf(file);
  }

  replaceRange(start: number, end: number, text: string): void {
    this.edits.push({ start, end, text });
  }

  replace(node: ts.Node, text: string): void {
    this.replaceRange(node.getStart(), node.end, text);
  }

  insert(position: number, text: string): void {
    this.replaceRange(position, position, text);
  }

  wrap(node: ts.Node, before: string, after: string): void {
    this.insert(node.getStart(), before);
    this.insert(node.end, after);
  }

  /** Removes a node, with its line if nothing else stands there. */
  remove(node: ts.Node, end = node.end): void {
    const { text } = this.file;
    const nextLine = startsLine(node) ? nextLineAfter(text, end) : undefined;
    if (nextLine === undefined) this.replaceRange(node.getStart(), text[end] === ' ' ? end + 1 : end, '');
    else this.replaceRange(lineStartAt(text, node.getStart()), nextLine, '');
  }

  /** Removes a statement. If it stands between two blank lines, one of them goes too. */
  removeStatement(statement: ts.Node): void {
    const { text } = this.file;
    const start = lineStartAt(text, statement.getStart());
    const nextLine = startsLine(statement) ? nextLineAfter(text, statement.end) : undefined;
    const afterBlankLine = nextLine === undefined ? undefined : nextLineAfter(text, nextLine);
    const followsBlankLine = start > 0 && text.slice(lineStartAt(text, start - 1), start).trim() === '';
    if (followsBlankLine && afterBlankLine !== undefined) this.replaceRange(start, afterBlankLine, '');
    else this.remove(statement);
  }

  /** Adds a line directly above a node, or above the comment at `start`. */
  insertLineBefore(node: ts.Node, line: string, start = node.getStart()): void {
    if (!startsLine(node)) this.insert(start, `${line}${this.style.semicolon ? '' : ';'} `);
    else this.insert(lineStartAt(this.file.text, start), indentOf(node) + line + this.style.newline);
  }

  /** Adds a line below a node and the comment behind it. */
  insertLineAfter(node: ts.Node, line: string): void {
    const { text } = this.file;
    const nextLine = nextLineAfter(text, afterComments(text, node.end));
    if (nextLine === undefined) this.insert(node.end, this.style.newline + line + this.style.newline);
    else this.insert(nextLine, indentOf(node) + line + this.style.newline);
  }

  /** Adds an item to a list, before one that is there. */
  insertItemBefore(item: ts.Node, addition: string): void {
    const separator = startsLine(item) ? `,${this.style.newline}${indentOf(item)}` : ', ';
    this.insert(item.getStart(), addition + separator);
  }

  /** Adds items at the end of an array or an object, on new lines if its items have a line each. */
  append(list: List, additions: readonly string[]): void {
    const items = ts.isArrayLiteralExpression(list) ? list.elements : list.properties;
    const { newline, bracePadding, trailingComma } = this.style;
    const last = items.at(-1);
    const needsLines = additions.some((addition) => addition.includes('\n'));
    if (!needsLines && !(last && startsLine(last))) {
      const padding = ts.isObjectLiteralExpression(list) ? bracePadding : '';
      if (last) this.insert(last.end, `, ${additions.join(', ')}`);
      else this.insert(list.getStart() + 1, padding + additions.join(', ') + padding);
      return;
    }

    const indent = last && startsLine(last) ? indentOf(last) : indentOf(list) + this.style.indent;
    const lines = additions.map((addition) => newline + indent + indentRest(addition, indent, this.style));
    if (last && !items.hasTrailingComma) this.insert(last.end, ',');
    const comma = last ? (items.hasTrailingComma ? ',' : '') : trailingComma + newline + indentOf(list);
    this.insert(afterComments(this.file.text, items.end), lines.join(',') + comma);
  }

  /** The text with all changes. Insertions at one position keep the order in which they were made. */
  result(): string {
    const { text, fileName } = this.file;
    let result = '';
    let position = 0;
    for (const edit of this.edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      if (edit.start < position) throw new Error(`Two changes overlap in ${fileName}`);
      result += text.slice(position, edit.start) + edit.text;
      position = edit.end;
    }
    return result + text.slice(position);
  }
}
