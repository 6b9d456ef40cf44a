import { ts } from '../project/compiler.js';
import { memoize } from '../project/syntax.js';

/** How a file is written. New code follows it, which matters most in a project that has no Prettier. */
export interface CodeStyle {
  quote: string;
  /** `;`, or nothing. */
  semicolon: string;
  /** What follows the last item of a list that has a line for each: `,`, or nothing. */
  trailingComma: string;
  /** What stands inside the braces of `{ a }`: a space, or nothing. */
  bracePadding: string;
  /** One level of indentation. */
  indent: string;
  newline: string;
}

/** The position at which the line that holds a position starts. */
export function lineStartAt(text: string, position: number): number {
  return position === 0 ? 0 : text.lastIndexOf('\n', position - 1) + 1;
}

/** The indentation of the line on which a node starts. */
export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const before = text.slice(lineStartAt(text, node.getStart()), node.getStart());
  return before.slice(0, before.length - before.trimStart().length);
}

/** Whether only indentation stands before a node on its line. */
export function startsLine(node: ts.Node): boolean {
  const start = node.getStart();
  return lineStartAt(node.getSourceFile().text, start) + indentOf(node).length === start;
}

/** The first answer that `ask` gives for a node below `root`, parents first. */
function firstAnswer<Answer>(root: ts.Node, ask: (node: ts.Node) => Answer | undefined): Answer | undefined {
  const step = (node: ts.Node): [Answer] | undefined => {
    const answer = ask(node);
    return answer === undefined ? ts.forEachChild(node, step) : [answer];
  };
  return ts.forEachChild(root, step)?.[0];
}

function trailingCommaOf(node: ts.Node): string | undefined {
  let items: ts.NodeArray<ts.Node> | undefined;
  if (ts.isObjectLiteralExpression(node)) items = node.properties;
  else if (ts.isNamedImports(node)) items = node.elements;
  if (!items?.[0] || !startsLine(items[0])) return undefined;
  return items.hasTrailingComma ? ',' : '';
}

function bracePaddingOf(node: ts.Node): string | undefined {
  const [first] = ts.isNamedImports(node) ? node.elements : [];
  if (!first || startsLine(first)) return undefined;
  return first.getStart() === first.pos ? '' : ' ';
}

function firstIndentOf(node: ts.Node): string | undefined {
  const isItem = ts.isStatement(node) || ts.isClassElement(node) || ts.isObjectLiteralElement(node);
  return (isItem && startsLine(node) && indentOf(node)) || undefined;
}

/** The style of a file, mostly from its first import. What the file does not show is as in a new Nest project. */
export const styleOf = memoize((file: ts.SourceFile): CodeStyle => {
  const { text } = file;
  const firstImport = file.statements.find(ts.isImportDeclaration);
  return {
    quote: firstImport?.moduleSpecifier.getText().charAt(0) ?? "'",
    semicolon: !firstImport || text[firstImport.end - 1] === ';' ? ';' : '',
    trailingComma: firstAnswer(file, trailingCommaOf) ?? ',',
    bracePadding: firstAnswer(file, bracePaddingOf) ?? ' ',
    indent: firstAnswer(file, firstIndentOf) ?? '  ',
    newline: text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n',
  };
});
