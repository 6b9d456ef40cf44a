// Values never change, but the app's objects do. These functions find the variables and fields that code out of
// sight may have changed, so that no condition on one is taken to be settled.
import { ts } from '../project/compiler.js';
import { isAccess, memoize, nameOf, rootOf, unwrap, walk } from '../project/syntax.js';
import { EMPTY } from '../values/create.js';

const MUTATING_METHODS: ReadonlySet<string> = new Set(
  'push unshift pop shift splice fill set add delete clear'.split(' '),
);

/** Whether an operator assigns, as `=` and `+=` do. */
export function isAssignment({ kind }: ts.BinaryOperatorToken): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether this is `++` or `--`. */
export function isIncrement(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return false;
  return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
}

/** The collection that a call changes in place, as `push` and `Object.assign` do. */
export function changedBy(call: ts.CallExpression): ts.Expression | undefined {
  const callee = call.expression;
  if (!ts.isPropertyAccessExpression(callee)) return undefined;
  if (callee.name.text === 'assign') return call.arguments[0];
  return MUTATING_METHODS.has(callee.name.text) ? callee.expression : undefined;
}

interface Change {
  node: ts.Node;
  target: ts.Expression;
  /** The target itself is replaced, and not something inside it. */
  isReplaced: boolean;
}

function changeAt(node: ts.Node): Change | undefined {
  if (ts.isBinaryExpression(node) && isAssignment(node.operatorToken))
    return { node, target: node.left, isReplaced: true };
  if (isIncrement(node)) return { node, target: node.operand, isReplaced: true };
  if (ts.isDeleteExpression(node)) return { node, target: node.expression, isReplaced: true };
  const target = ts.isCallExpression(node) ? changedBy(node) : undefined;
  return target && { node, target, isReplaced: false };
}

const changesInFile = memoize((file: ts.SourceFile) => {
  const changes: Change[] = [];
  walk(file, (node) => {
    const change = changeAt(node);
    if (change) changes.push(change);
  });
  return changes;
});

function changesIn(owner: ts.Node): Change[] {
  return changesInFile(owner.getSourceFile()).filter(
    ({ node }) => node.pos >= owner.pos && node.end <= owner.end,
  );
}

/** How a variable or a field is changed out of sight. */
export type Mutation = 'replaced' | 'altered';

function record(mutations: Map<string, Mutation>, name: string, isReplaced: boolean): void {
  if (isReplaced) mutations.set(name, 'replaced');
  else if (!mutations.has(name)) mutations.set(name, 'altered');
}

const variablesChangedIn = memoize((owner: ts.Node): ReadonlyMap<string, Mutation> => {
  // A function's own changes are followed in order.
  const changes = changesIn(owner).filter(({ node }) => ts.findAncestor(node, ts.isFunctionLike) !== owner);
  if (changes.length === 0) return EMPTY;

  const mutations = new Map<string, Mutation>();
  for (const { target, isReplaced } of changes) {
    const root = rootOf(target);
    if (ts.isIdentifier(root)) record(mutations, root.text, isReplaced && root === unwrap(target));
    else if (ts.isArrayLiteralExpression(root) || ts.isObjectLiteralExpression(root)) {
      walk(root, (part) => {
        if (ts.isIdentifier(part)) record(mutations, part.text, true);
      });
    }
  }
  return mutations;
});

/** How a variable is changed by a nested function, or anywhere if it is a module's. */
export const mutationOfVariable = memoize((declaration: ts.Node): Mutation | undefined => {
  const owner = ts.findAncestor(declaration.parent, ts.isFunctionLike) ?? declaration.getSourceFile();
  return variablesChangedIn(owner).get(nameOf(declaration) ?? '');
});

/** The positions of the parameters whose contents a function changes. */
export const parametersAlteredBy = memoize((code: ts.SignatureDeclaration): number[] => {
  const altered = changesIn(code)
    .filter(({ target, isReplaced }) => !isReplaced || isAccess(unwrap(target)))
    .map(({ target }) => rootOf(target))
    .filter(ts.isIdentifier);
  return code.parameters.flatMap((parameter, index) =>
    altered.some(({ text }) => text === nameOf(parameter)) ? [index] : [],
  );
});

/** The fields that a class changes outside its constructor. */
export const fieldsChangedIn = memoize((type: ts.ClassLikeDeclaration): ReadonlyMap<string, Mutation> => {
  const mutations = new Map<string, Mutation>();
  for (const change of changesIn(type)) {
    if (ts.findAncestor(change.node, ts.isFunctionLike)?.kind === ts.SyntaxKind.Constructor) continue;
    const target = unwrap(change.target);
    let field = target;
    while (isAccess(field) && isAccess(unwrap(field.expression))) field = unwrap(field.expression);
    if (isAccess(field)) record(mutations, nameOf(field) ?? '', change.isReplaced && field === target);
  }
  return mutations;
});
