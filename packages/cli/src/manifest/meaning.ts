// Compares a generated file with what would be written now by meaning, so that a formatter does not make it stale.
import { ts } from '../project/compiler.js';
import { nameOf, propertyOf, walk } from '../project/syntax.js';

/** One piece of a file's meaning, and where it stands. */
interface Token {
  text: string;
  line: number;
}

/** The first line of `present` that says something else than `wanted` does. */
function firstDifference(present: readonly Token[], wanted: readonly Token[]): number | undefined {
  const differing = present.find(({ text }, index) => text !== wanted[index]?.text);
  if (differing) return differing.line;
  return wanted.length > present.length ? (present.at(-1)?.line ?? 1) : undefined;
}

function parse(text: string): ts.SourceFile {
  return ts.createSourceFile('generated.ts', text, ts.ScriptTarget.Latest, true);
}

function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}

/** One token for each name that a file imports, in an order of their own. */
function importsIn(file: ts.SourceFile): Token[] {
  const tokens: Token[] = [];
  for (const statement of file.statements.filter(ts.isImportDeclaration)) {
    const { moduleSpecifier } = statement;
    const module = ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : '';
    walk(statement, (node) => {
      if (!ts.isImportSpecifier(node)) return;
      tokens.push({
        text: `${module} ${(node.propertyName ?? node.name).text} ${node.name.text}`,
        line: lineOf(node),
      });
    });
  }
  return tokens.sort((a, b) => (a.text < b.text ? -1 : 1));
}

/** Whether a node is this field of a declared entry: `{ code, status, message }`. */
function isField(node: ts.Node, name: string): node is ts.PropertyAssignment & { name: ts.Identifier } {
  return (
    ts.isPropertyAssignment(node) && nameOf(node) === name && propertyOf(node.parent, 'code') !== undefined
  );
}

/** Whether each declared entry has its code in place of its message, as in the files of version 0.2. */
function hasPlaceholderMessages(file: ts.SourceFile): boolean {
  const verdicts: boolean[] = [];
  walk(file, (node) => {
    if (isField(node, 'docsUrl')) verdicts.push(false);
    if (!isField(node, 'message')) return;
    const code = propertyOf(node.parent, 'code');
    const text = ts.isArrowFunction(node.initializer) ? node.initializer.body : node.initializer;
    verdicts.push(!!code && ts.isStringLiteral(code) && ts.isStringLiteral(text) && text.text === code.text);
  });
  return !verdicts.includes(false);
}

/** The parts of a message that give the details their type. */
function typePartsOf({ initializer }: ts.PropertyAssignment): ts.Node[] {
  const signature = ts.isAsExpression(initializer) ? initializer.type : initializer;
  const parameter = ts.isFunctionLike(signature) ? signature.parameters[0] : undefined;
  return [parameter?.questionToken, parameter?.type].filter((part) => part !== undefined);
}

function typeScriptTokens(file: ts.SourceFile, ignoresMessages: boolean): Token[] {
  const tokens = importsIn(file);
  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node) || (ignoresMessages && isField(node, 'docsUrl'))) return;
    const line = lineOf(node);
    if (ts.isParenthesizedExpression(node) || ts.isParenthesizedTypeNode(node)) {
      ts.forEachChild(node, visit);
    } else if (ignoresMessages && isField(node, 'message')) {
      typePartsOf(node).forEach(visit);
    } else if (ts.isIdentifier(node) || ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node)) {
      // A formatter adds and removes the quotes around a property's name.
      const isName = (node.parent as ts.NamedDeclaration).name === node;
      tokens.push({ text: `${isName ? 'name' : node.kind} ${node.text}`, line });
    } else {
      tokens.push({ text: String(node.kind), line });
      ts.forEachChild(node, visit);
      tokens.push({ text: 'end', line });
    }
  }
  file.statements.forEach(visit);
  return tokens;
}

/**
 * The first line at which the frontend's file means something else than `wanted`, if there is one.
 *
 * @param acceptsPlaceholders - A file that has codes in place of its messages is compared without its messages.
 */
export function differenceInTypeScript(
  present: string,
  wanted: string,
  acceptsPlaceholders: boolean,
): number | undefined {
  const conflict = present.split('\n').findIndex((line) => line.startsWith('<<<<<<<'));
  if (conflict !== -1) return conflict + 1;
  const file = parse(present);
  const ignoresMessages = acceptsPlaceholders && hasPlaceholderMessages(file);
  return firstDifference(
    typeScriptTokens(file, ignoresMessages),
    typeScriptTokens(parse(wanted), ignoresMessages),
  );
}

/** The words of a Markdown file, without what a formatter chooses: line breaks, padding, bullets and escapes. */
function markdownTokens(text: string): Token[] {
  const tokens: Token[] = [];
  for (const [index, line] of text.split('\n').entries()) {
    const isTableRule = /^[|:\s-]+$/.test(line);
    if (isTableRule) continue;
    const words = line
      .replace(/^\s*[*+-]\s/, '')
      .replace(/\\(?=[^\p{L}\p{N}\s])/gu, '')
      .match(/[|`]|[^\s|`]+/g);
    for (const word of words ?? []) tokens.push({ text: word, line: index + 1 });
  }
  return tokens;
}

/** The first line at which a Markdown file says something else than `wanted`, if there is one. */
export function differenceInMarkdown(present: string, wanted: string): number | undefined {
  return firstDifference(markdownTokens(present), markdownTokens(wanted));
}
