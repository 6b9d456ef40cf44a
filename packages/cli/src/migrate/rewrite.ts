// Turns a plan into edits: throws call their entries, and classes gain their codes.
import { type Change, ChangeSet } from '../edit/changes.js';
import { type CodeStyle, indentOf, startsLine } from '../edit/code-style.js';
import { printBraces, printString } from '../edit/print.js';
import { specifierFor } from '../edit/specifiers.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { memoize } from '../project/syntax.js';
import type { Catalog, Entry } from './catalogs.js';
import { type Detail, primitiveTypesOf } from './details.js';
import type { CodedClass, Plan } from './plan.js';
import type { Convertible } from './read-throw.js';
import { removeUnused } from './unused.js';
import { writeCatalog } from './write-catalogs.js';

const LINE_WIDTH = 100;

/** The parts of a throw that its new code repeats as they are. */
function keptPartsOf({ message, cause }: Convertible): ts.Node[] {
  return cause ? [...message.values, cause] : message.values;
}

/** The comments between the tokens of a node, without those inside the parts that are kept. */
function commentsIn(node: ts.Node, kept: readonly ts.Node[]): string[] {
  const { text } = node.getSourceFile();
  const comments = new Map<number, string>();
  function visit(child: ts.Node): void {
    if (child.pos > node.pos) {
      const ranges = [
        ...(ts.getTrailingCommentRanges(text, child.pos) ?? []),
        ...(ts.getLeadingCommentRanges(text, child.pos) ?? []),
      ];
      for (const { pos, end } of ranges) comments.set(pos, text.slice(pos, end));
    }
    if (!kept.includes(child)) for (const part of child.getChildren()) visit(part);
  }
  visit(node);
  return [...comments.values()];
}

/** A value as the details get it: as it is if it is a primitive that the entry takes, and otherwise as its text. */
function printValue(value: ts.Expression, { types }: Detail, style: CodeStyle, project: Project): string {
  const isSequence = ts.isBinaryExpression(value) && value.operatorToken.kind === ts.SyntaxKind.CommaToken;
  const source = isSequence ? `(${value.getText()})` : value.getText();
  const given = primitiveTypesOf(value, project);
  if (given && [...given].every((type) => types.has(type))) return source;

  // `+` asks an object for its `valueOf`, which differs from its text in a class such as Moment.
  const isAdded =
    ts.isBinaryExpression(value.parent) &&
    project.checker.getTypeAtLocation(value).getProperty('valueOf') !== undefined;
  return isAdded ? `${printString('', style)} + ${source}` : `String(${source})`;
}

function printCall(
  found: Convertible,
  entry: Entry,
  catalogName: string,
  style: CodeStyle,
  project: Project,
): string {
  const { node, message, cause } = found;
  const fields = entry.details.map((detail, index) => {
    const value = printValue(message.values[index] as ts.Expression, detail, style, project);
    return value === detail.name ? value : `${detail.name}: ${value}`;
  });
  const isIdentifier = /^[A-Za-z_$][\w$]*$/.test(entry.name);
  const callee = catalogName + (isIdentifier ? `.${entry.name}` : `[${printString(entry.name, style)}]`);
  const suffix = cause ? `.causedBy(${cause.getText()})` : '';

  const outer = style.newline + indentOf(node);
  const inner = outer + style.indent;
  const details = fields.length > 0 ? [printBraces(fields, style)] : [];
  const comments = commentsIn(node, keptPartsOf(found));
  if (comments.length > 0)
    return `${callee}(${inner}${[...comments, ...details].join(inner)}${outer})${suffix}`;

  const oneLine = `${callee}(${details.join('')})${suffix}`;
  const column = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).character;
  if (fields.length === 0 || column + oneLine.length < LINE_WIDTH) return oneLine;
  return `${callee}({${inner}${fields.join(`,${inner}`)}${style.trailingComma}${outer}})${suffix}`;
}

function addErrorCode(
  { node, code, isExtended, overrides }: CodedClass,
  changes: ChangeSet,
  project: Project,
): void {
  const { editor } = changes.at(node);
  const { newline, indent, semicolon } = editor.style;
  const modifiers = overrides && project.options.noImplicitOverride ? 'override readonly' : 'readonly';
  const field = `${modifiers} errorCode${isExtended ? ': string' : ''} = ${printString(code, editor.style)}`;

  const [first] = node.members;
  const bodyStart = node.members.pos;
  if (first && !startsLine(first)) {
    editor.insert(bodyStart, ` ${field};`);
    return;
  }
  const position = ts.getTrailingCommentRanges(editor.file.text, bodyStart)?.at(-1)?.end ?? bodyStart;
  const line = newline + (first ? indentOf(first) : indentOf(node) + indent) + field + semicolon;
  const isOnOneLine = !editor.file.text.slice(position, node.end).includes('\n');
  if (first) editor.insert(position, ts.isPropertyDeclaration(first) ? line : line + newline);
  else editor.insert(position, isOnOneLine ? line + newline + indentOf(node) : line);
}

/** The files that a plan changes or creates. */
export function changesFor(plan: Plan, project: Project): Change[] {
  const changes = new ChangeSet(project);
  const nameIn = memoize((file: ts.SourceFile) =>
    memoize(({ name, path }: Catalog) => {
      if (path === file.fileName) return name;
      return changes
        .at(file)
        .imports.use(name, { path, specifier: specifierFor(path, file.fileName, file, project) });
    }),
  );

  const throwsByFile = new Map<ts.SourceFile, Convertible[]>();
  for (const entry of plan.entries) {
    for (const found of entry.throws) {
      const { editor } = changes.at(found.node);
      const catalogName = nameIn(editor.file)(entry.catalog);
      editor.replace(found.node, printCall(found, entry, catalogName, editor.style, project));
      throwsByFile.set(editor.file, [...(throwsByFile.get(editor.file) ?? []), found]);
    }
  }
  for (const catalog of plan.catalogs) writeCatalog(catalog, changes, project);
  for (const coded of plan.classes) addErrorCode(coded, changes, project);
  for (const [file, throws] of throwsByFile) {
    removeUnused(
      throws.map(({ node }) => node),
      new Set(throws.flatMap(keptPartsOf)),
      changes.at(file),
      project,
    );
  }
  return changes.finish();
}
