import { isPropertyName } from '../edit/imports.js';
import { declarationOf } from '../edit/origins.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { calleeNameOf, walk } from '../project/syntax.js';
import { constantText } from './constants.js';

const ERROR_NAMES: ReadonlySet<string> = new Set(['err', 'error', 'exception']);
const ERROR_FIELDS: ReadonlySet<string> = new Set(['message', 'stack', 'error']);
const CATCHING_CALLS: ReadonlySet<string | undefined> = new Set(['catch', 'catchError']);

/** Whether a declaration is the variable of a `catch`, or the parameter of a handler that is passed to one. */
function holdsCaughtError(declaration: ts.Node): boolean {
  const root = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  if (!ts.isParameter(root)) return ts.isCatchClause(root.parent);
  const call = root.parent.parent;
  return ts.isCallExpression(call) && CATCHING_CALLS.has(calleeNameOf(call));
}

/** The expressions that a function's local variable gets its values from. */
function sourcesOf(declaration: ts.Node): ts.Node[] {
  const variable = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  const owner = ts.findAncestor(variable, ts.isFunctionLike);
  if (!ts.isVariableDeclaration(variable) || !owner) return [];

  const sources: ts.Node[] = variable.initializer ? [variable.initializer] : [];
  if (ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const) return sources;
  walk(owner, (node) => {
    if (!ts.isBinaryExpression(node) || !ts.isIdentifier(node.left)) return;
    const { kind } = node.operatorToken;
    const assigns = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
    if (assigns && node.left.text === variable.name.getText()) sources.push(node.right);
  });
  return sources;
}

/**
 * Whether an expression may hold text from an error. A catalog's details are public by design, so such text must not
 * become one: errs would no longer mask it.
 */
export function readsCaughtError(expression: ts.Node, project: Project): boolean {
  const seen = new Set<ts.Node>();

  /** @param isWritten - The node is part of the expression itself, where a name such as `error` is evidence enough. */
  function reads(node: ts.Node, isWritten: boolean): boolean {
    // A constant such as `Messages.error.notFound` only looks like a part of an error.
    if (ts.isPropertyAccessExpression(node) && constantText(node, project) !== undefined) return false;
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, (child) => reads(child, isWritten)) === true;
    if (isPropertyName(node)) {
      const { parent } = node;
      const isCalled = ts.isCallExpression(parent.parent) && parent.parent.expression === parent;
      return isWritten && ts.isPropertyAccessExpression(parent) && !isCalled && ERROR_FIELDS.has(node.text);
    }
    if (isWritten && ERROR_NAMES.has(node.text)) return true;

    const declaration = declarationOf(node, project);
    if (!declaration || seen.has(declaration)) return false;
    seen.add(declaration);
    return holdsCaughtError(declaration) || sourcesOf(declaration).some((source) => reads(source, false));
  }
  return reads(expression, true);
}
