// Reads the message, the description and the link that a catalog gives an entry. Types do not hold these, so they are read from the
// entry's declaration: in the app's source, or in the JavaScript of a built package.
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { memoize, nameOf, propertyOf, unwrap, walk } from '../project/syntax.js';
import type { Library } from '../values/value.js';
import { functionOf } from './copy-function.js';

/** A piece of a message: fixed text, or a placeholder. A placeholder that is a plain detail has that detail's path. */
type MessagePart = string | { path: string[] | undefined };

/** The definitions in a JavaScript file, which are the objects that have a code and a message. */
const definitionsBeside = memoize(({ fileName }: ts.SourceFile): ts.ObjectLiteralExpression[] => {
  const path = fileName.replace(/\.d\.([cm]?)ts$/, '.$1js');
  const file = ts.createSourceFile(path, ts.sys.readFile(path) ?? '', ts.ScriptTarget.Latest, true);
  const definitions: ts.ObjectLiteralExpression[] = [];
  walk(file, (node) => {
    if (ts.isObjectLiteralExpression(node) && propertyOf(node, 'code') && propertyOf(node, 'message'))
      definitions.push(node);
  });
  return definitions;
});

function builtDefinitionOf({ name, symbol }: Library, code: string): ts.ObjectLiteralExpression | undefined {
  const types = symbol?.declarations?.[0]?.getSourceFile();
  const candidates = types ? definitionsBeside(types) : [];
  const hasCode = (definition: ts.ObjectLiteralExpression): boolean => {
    const written = propertyOf(definition, 'code');
    return written !== undefined && ts.isStringLiteralLike(written) && written.text === code;
  };
  return candidates.find(hasCode) ?? candidates.find(({ parent }) => nameOf(parent) === name);
}

/** The object that declares an entry: `{ code, status, message }`. */
export function definitionOf(
  entry: Library,
  code: string,
  { checker }: Project,
): ts.ObjectLiteralExpression | undefined {
  if (!entry.node) return builtDefinitionOf(entry, code);
  const [catalog] = ts.isCallExpression(entry.node) ? entry.node.arguments : [];
  const member = catalog && checker.getTypeAtLocation(catalog).getProperty(entry.name);
  const declaration = member && checker.getTypeOfSymbol(member).getSymbol()?.valueDeclaration;
  return declaration && ts.isObjectLiteralExpression(declaration) ? declaration : undefined;
}

/** The text of a string literal, or of a constant in the app's source. */
function constantText(node: ts.Node, project: Project): string | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  const type = project.owns(node) ? project.checker.getTypeAtLocation(node) : undefined;
  return type?.isStringLiteral() ? type.value : undefined;
}

/** The path of the detail that an expression reads, given the parameter of the message's function. */
function pathOf(expression: ts.Expression, parameter: ts.BindingName): string[] | undefined {
  const node = unwrap(expression);
  if (ts.isPropertyAccessExpression(node)) {
    const outer = pathOf(node.expression, parameter);
    return outer && [...outer, node.name.text];
  }
  if (!ts.isIdentifier(node)) return undefined;
  if (ts.isIdentifier(parameter)) return parameter.text === node.text ? [] : undefined;
  if (!ts.isObjectBindingPattern(parameter)) return undefined;
  const key = parameter.elements.find((element) => nameOf(element) === node.text)?.propertyName;
  if (key) return ts.isIdentifier(key) ? [key.text] : undefined;
  return parameter.elements.some((element) => nameOf(element) === node.text) ? [node.text] : undefined;
}

/** The detail that a computed piece is about: `tags` for `tags.join()`, and `name` for `name ?? 'It'`. */
function subjectOf(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken)
    return subjectOf(node.left);
  if (!ts.isCallExpression(node)) return node;
  if (ts.isPropertyAccessExpression(node.expression)) return subjectOf(node.expression.expression);
  return node.arguments[0] ? subjectOf(node.arguments[0]) : node;
}

function partsOf(
  expression: ts.Expression,
  parameter: ts.BindingName | undefined,
  project: Project,
): MessagePart[] {
  const node = unwrap(expression);
  const inner = (part: ts.Expression): MessagePart[] => partsOf(part, parameter, project);
  if (ts.isTemplateExpression(node))
    return [
      node.head.text,
      ...node.templateSpans.flatMap((span) => [...inner(span.expression), span.literal.text]),
    ];
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    const parts = [...inner(node.left), ...inner(node.right)];
    if (parts.some((part) => typeof part === 'string')) return parts;
  }
  const path = parameter && pathOf(subjectOf(node), parameter);
  return [path ? { path } : (constantText(node, project) ?? { path: undefined })];
}

/** What a function returns, if it does nothing else. */
function resultOf({ body }: ts.FunctionLikeDeclaration): ts.Expression | undefined {
  if (!body || !ts.isBlock(body)) return body;
  const [first] = body.statements;
  return first && ts.isReturnStatement(first) ? first.expression : undefined;
}

function messagePartsOf(written: ts.Expression | ts.MethodDeclaration, project: Project): MessagePart[] {
  // The checker can follow a function's name only in the app's own source.
  const message = (project.owns(written) ? functionOf(written, project.checker) : undefined) ?? written;
  if (!ts.isFunctionLike(message)) return partsOf(message, undefined, project);
  const result = resultOf(message);
  return result ? partsOf(result, message.parameters[0]?.name, project) : [];
}

/** A definition's message for a reader, such as `Only {left} left`, or `undefined` if all of it is computed. */
export function messageOf(definition: ts.ObjectLiteralExpression, project: Project): string | undefined {
  const message = propertyOf(definition, 'message');
  const parts = message ? messagePartsOf(message, project) : [];
  if (!parts.some((part) => typeof part === 'string' || part.path)) return undefined;
  return parts.map((part) => (typeof part === 'string' ? part : placeholderFor(part.path))).join('');
}

function placeholderFor(path: readonly string[] | undefined): string {
  if (!path) return '{…}';
  return path.length > 0 ? `{${path.join('.')}}` : '{details}';
}

/** A definition's `description` or `docsUrl`, if that is a constant. */
export function constantFieldOf(
  definition: ts.ObjectLiteralExpression,
  name: 'description' | 'docsUrl',
  project: Project,
): string | undefined {
  const field = propertyOf(definition, name);
  const parts = field && !ts.isMethodDeclaration(field) ? partsOf(field, undefined, project) : [];
  return parts.length > 0 && parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
}
