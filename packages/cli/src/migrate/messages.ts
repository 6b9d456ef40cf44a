import { declarationOf } from '../edit/origins.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { unwrap, walk } from '../project/syntax.js';
import { resolveConstant } from './constants.js';

/** A message as fixed texts, with a value between each two. */
export interface Message {
  texts: string[];
  /** The distinct values, in the order in which they are evaluated. */
  values: ts.Expression[];
  /** For each gap between two texts, the index of its value. */
  gaps: number[];
}

type Piece = string | ts.Expression;

/** A text that is the same for messages that differ only in their values. */
export function keyOfMessage({ texts, gaps }: Message): string {
  return JSON.stringify([texts, gaps]);
}

/** Whether this is `a` or `a.b.c`, which can be evaluated twice or later without an effect. */
function isReference(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isPropertyAccessExpression(node)) return isReference(node.expression);
  return ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword;
}

/** The pieces of an expression that is certainly a string: a literal, a template, or a sum with one of those. */
function piecesOf(expression: ts.Expression): Piece[] | undefined {
  const node = unwrap(expression);
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap((span) => [
      ...(piecesOf(span.expression) ?? [span.expression]),
      span.literal.text,
    ]);
    return [node.head.text, ...spans];
  }
  if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.PlusToken) return undefined;
  const [left, right] = [piecesOf(node.left), piecesOf(node.right)];
  return left || right ? [...(left ?? [node.left]), ...(right ?? [node.right])] : undefined;
}

function toMessage(pieces: readonly Piece[]): Message {
  const message: Message = { texts: [], values: [], gaps: [] };
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      text += piece;
      continue;
    }
    const earlier = isReference(piece)
      ? message.values.findIndex((value) => value.getText() === piece.getText())
      : -1;
    message.gaps.push(earlier === -1 ? message.values.push(piece) - 1 : earlier);
    message.texts.push(text);
    text = '';
  }
  message.texts.push(text);
  return message;
}

function mentions(root: ts.Node, name: string): boolean {
  let isFound = false;
  walk(root, (node) => (isFound ||= ts.isIdentifier(node) && node.text === name));
  return isFound;
}

/**
 * Whether a variable's template still has the same values where the variable is used. That is so in the usual
 * `const message = …; logger.warn(message); throw new NotFoundException(message)`.
 */
function isUsedAtOnce(use: ts.Expression, template: ts.Node, project: Project): boolean {
  const variable = declarationOf(use, project);
  if (!variable || !ts.isVariableDeclaration(variable) || template.parent !== variable) return false;
  const declaring = variable.parent.parent;
  const using = ts.findAncestor(use, (node) => ts.isStatement(node) || ts.isFunctionLike(node));
  if (using?.parent !== declaring.parent || !ts.isBlock(declaring.parent)) return false;

  const between = declaring.parent.statements.filter(({ pos }) => pos > declaring.pos && pos < using.pos);
  return between.every(
    (node) =>
      ts.isExpressionStatement(node) &&
      ts.isCallExpression(node.expression) &&
      mentions(node, variable.name.getText()),
  );
}

/** The message that an expression gives, or `undefined` if it is computed in another way. */
export function readMessage(expression: ts.Expression, project: Project): Message | undefined {
  const written = piecesOf(expression);
  if (written) return toMessage(written);

  const resolved = resolveConstant(expression, project);
  const pieces = ts.isExpression(resolved) ? piecesOf(resolved) : undefined;
  if (!pieces) return undefined;
  const message = toMessage(pieces);
  if (message.values.length === 0) return message;
  return message.values.every(isReference) && isUsedAtOnce(expression, resolved, project)
    ? message
    : undefined;
}
