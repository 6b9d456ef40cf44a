import { withField } from '../../engine/assignments.js';
import type { Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { ts } from '../../project/compiler.js';
import { calleeNameOf, unwrap } from '../../project/syntax.js';
import { TRUTHY } from '../../values/create.js';
import { flatten } from '../../values/inspect.js';
import type { Single } from '../../values/value.js';

const AFTER_WRITE = '(after a refused write)';

/** How Prisma, Postgres, MySQL and MongoDB name a broken constraint. */
const CODES: ReadonlySet<string> = new Set([
  'P2002',
  'P2003',
  '23502',
  '23503',
  '23505',
  'ER_DUP_ENTRY',
  '11000',
]);

/** Whether an expression is one of those codes, or a list of them. A library's constant is known by its name. */
function isCode(expression: ts.Expression, site: Site): boolean {
  const node = unwrap(expression);
  const isConstant =
    ts.isLiteralExpression(node) ||
    ts.isIdentifier(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isArrayLiteralExpression(node);
  const values = isConstant ? flatten(site.constant(node)) : [];
  const texts = values.map((value) => {
    if (value.kind === 'literal') return String(value.value);
    return value.kind === 'library' ? value.name : '';
  });
  return texts.length > 0 && texts.every((text) => CODES.has(text));
}

/** Whether a condition holds only for an error with one of those codes. */
function needsCode(condition: ts.Expression, site: Site): boolean {
  const node = unwrap(condition);
  if (ts.isCallExpression(node)) {
    const { expression: callee } = node;
    const isListTest = calleeNameOf(node) === 'includes' && ts.isPropertyAccessExpression(callee);
    return (
      (isListTest && isCode(callee.expression, site)) || node.arguments.some((each) => isCode(each, site))
    );
  }
  if (!ts.isBinaryExpression(node)) return false;
  const { left, right } = node;
  switch (node.operatorToken.kind) {
    case ts.SyntaxKind.AmpersandAmpersandToken:
      return needsCode(left, site) || needsCode(right, site);
    case ts.SyntaxKind.BarBarToken:
      return needsCode(left, site) && needsCode(right, site);
    case ts.SyntaxKind.EqualsEqualsEqualsToken:
    case ts.SyntaxKind.EqualsEqualsToken:
      return isCode(right, site) || isCode(left, site);
    default:
      return false;
  }
}

/** Whether a `case`, and each empty one that falls through to it, is for one of those codes. */
function isCaseForCode(clause: ts.CaseOrDefaultClause, site: Site): boolean {
  if (!ts.isCaseClause(clause) || !isCode(clause.expression, site)) return false;
  const { clauses } = clause.parent;
  const before = clauses[clauses.indexOf(clause) - 1];
  return before?.statements.length !== 0 || isCaseForCode(before, site);
}

function isUnderCode(node: ts.Node, site: Site): boolean {
  const { parent } = node;
  if (ts.isCaseClause(parent)) return isCaseForCode(parent, site);
  return ts.isIfStatement(parent) && parent.thenStatement === node && needsCode(parent.expression, site);
}

/** Whether an error is only thrown when the database has refused a write. */
export function followsWrite(error: Single): boolean {
  return error.kind === 'instance' && error.fields.has(AFTER_WRITE);
}

/**
 * Marks what is thrown under a test such as `error.code === '23505'`. A service often has one helper that does this
 * for all of its queries, and the mark keeps the error off the routes that only read.
 */
export const constraintTests: Rule = {
  throws(error, site) {
    if (error.kind !== 'instance') return undefined;
    const found = ts.findAncestor(site.node, (inner) =>
      ts.isFunctionLike(inner) || ts.isSourceFile(inner) ? 'quit' : isUnderCode(inner, site),
    );
    return found && withField(error, AFTER_WRITE, TRUTHY);
  },
};
