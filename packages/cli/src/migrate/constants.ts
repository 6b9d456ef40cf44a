// Values that the source fixes: literals, and the constants, enums and static fields that hold them.
import { declarationOf, originOf, initializerOf } from '../edit/origins.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, hasModifier, nameOf, unwrap } from '../project/syntax.js';
import { statusNamed } from '../wire/statuses.js';

/** Constants that refer to each other in a loop must not hang the command. */
const MAX_DEPTH = 16;

function isConst(node: ts.Node): node is ts.VariableDeclaration {
  return ts.isVariableDeclaration(node) && (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0;
}

/**
 * Whether an object in a variable is meant never to change. A lower-case variable that stays in its file or function
 * is more likely to be state, unless it is `as const` or frozen.
 */
function isFixed(object: ts.Node): boolean {
  const variable = ts.findAncestor(object, ts.isVariableDeclaration);
  if (!variable?.initializer) return true;
  const name = variable.name.getText();
  const isSealed = ts.isAsExpression(variable.initializer) || ts.isCallExpression(variable.initializer);
  const isShared =
    name.charAt(0) !== name.charAt(0).toLowerCase() || hasModifier(variable, ts.ModifierFlags.Export);
  return (isSealed || isShared) && !ts.findAncestor(variable, ts.isFunctionLike);
}

function memberOf(holder: ts.Node, name: string): ts.Expression | undefined {
  if (ts.isObjectLiteralExpression(holder)) {
    return !isFixed(holder) || holder.properties.some(ts.isSpreadAssignment)
      ? undefined
      : initializerOf(holder, name);
  }
  if (ts.isEnumDeclaration(holder)) return holder.members.find((each) => nameOf(each) === name)?.initializer;
  if (!ts.isClassLike(holder)) return undefined;
  const field = holder.members.filter(ts.isPropertyDeclaration).find((each) => nameOf(each) === name);
  return field && hasModifier(field, ts.ModifierFlags.Static) ? field.initializer : undefined;
}

/** Follows a reference to the expression, enum or class that it stands for. Anything else is returned as it is. */
export function resolveConstant(expression: ts.Expression, project: Project, depth = 0): ts.Node {
  const node = unwrap(expression);
  if (depth > MAX_DEPTH) return node;
  const follow = (next: ts.Expression | undefined): ts.Node =>
    next ? resolveConstant(next, project, depth + 1) : node;

  if (ts.isCallExpression(node)) return calleeNameOf(node) === 'freeze' ? follow(node.arguments[0]) : node;
  if (ts.isPropertyAccessExpression(node)) {
    const holder = follow(node.expression);
    const isModule = ts.isSourceFile(holder) || ts.isModuleDeclaration(holder);
    if (!isModule) return follow(memberOf(holder, node.name.text));
  } else if (!ts.isIdentifier(node)) return node;

  const declaration = declarationOf(node, project);
  if (!declaration) return node;
  if (isConst(declaration)) return follow(declaration.initializer);
  const holdsMembers =
    ts.isEnumDeclaration(declaration) ||
    ts.isClassLike(declaration) ||
    ts.isSourceFile(declaration) ||
    ts.isModuleDeclaration(declaration);
  return holdsMembers ? declaration : node;
}

/** The string that an expression always is. */
export function constantText(expression: ts.Expression | undefined, project: Project): string | undefined {
  const node = expression && resolveConstant(expression, project);
  return node && ts.isStringLiteralLike(node) ? node.text : undefined;
}

/** The number that an expression always is, such as `404` or `HttpStatus.NOT_FOUND`. */
export function constantNumber(expression: ts.Expression | undefined, project: Project): number | undefined {
  const node = expression && resolveConstant(expression, project);
  if (node && ts.isNumericLiteral(node)) return Number(node.text);
  if (!node || !ts.isPropertyAccessExpression(node)) return undefined;
  const holder = originOf(node.expression, project)?.name ?? '';
  return ['HttpStatus', 'StatusCodes', 'HttpStatusCode'].includes(holder)
    ? statusNamed(node.name.text)
    : undefined;
}

/** The object literal that an expression always is. */
export function constantObject(
  expression: ts.Expression | undefined,
  project: Project,
): ts.ObjectLiteralExpression | undefined {
  const node = expression && resolveConstant(expression, project);
  return node && ts.isObjectLiteralExpression(node) ? node : undefined;
}

/** Data that the source fixes. Each part knows the expression that it was written as. */
export type Data = { written: ts.Expression } & (
  | { kind: 'primitive'; value: string | number | boolean | null | undefined }
  | { kind: 'array'; items: Data[] }
  | { kind: 'object'; fields: [name: string, value: Data][] }
  /** The place of the entry's message. */
  | { kind: 'message' }
);

const KEYWORDS: ReadonlyMap<ts.SyntaxKind, boolean | null> = new Map([
  [ts.SyntaxKind.TrueKeyword, true],
  [ts.SyntaxKind.FalseKeyword, false],
  [ts.SyntaxKind.NullKeyword, null],
]);

/** Whether an expression is `undefined` itself. */
export function isUndefined(node: ts.Node): boolean {
  return ts.isIdentifier(node) && node.text === 'undefined';
}

/**
 * The data that an expression always is, or `undefined` if any part of it is computed.
 *
 * @param isMessage - Tells the one part that need not be constant.
 */
export function readData(
  written: ts.Expression,
  isMessage: (node: ts.Node) => boolean,
  project: Project,
  depth = 0,
): Data | undefined {
  if (isMessage(written)) return { written, kind: 'message' };
  const node = resolveConstant(written, project);
  const value = KEYWORDS.has(node.kind)
    ? KEYWORDS.get(node.kind)
    : (constantText(written, project) ?? constantNumber(written, project));
  if (value !== undefined || isUndefined(node)) return { written, kind: 'primitive', value };

  if ((node !== unwrap(written) && !isFixed(node)) || depth > MAX_DEPTH) return undefined;
  const read = (part: ts.Expression | undefined): Data | undefined =>
    part && readData(part, isMessage, project, depth + 1);

  if (ts.isArrayLiteralExpression(node)) {
    const items = node.elements.map(read);
    return items.every((item) => item !== undefined) ? { written, kind: 'array', items } : undefined;
  }
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const fields: [string, Data][] = [];
  for (const property of node.properties) {
    const name = nameOf(property);
    const field = name === undefined || name === '__proto__' ? undefined : read(initializerOf(node, name));
    if (name === undefined || !field) return undefined;
    fields.push([name, field]);
  }
  return { written, kind: 'object', fields };
}

/** A text that is the same for equal data, however it was written. */
export function fingerprintOf(data: Data): string {
  switch (data.kind) {
    case 'message':
      return 'message';
    case 'primitive':
      return data.value === undefined ? 'undefined' : JSON.stringify(data.value);
    case 'array':
      return `[${data.items.map(fingerprintOf).join()}]`;
    case 'object':
      return `{${data.fields.map(([name, value]) => `${JSON.stringify(name)}:${fingerprintOf(value)}`).join()}}`;
  }
}
