import { ts } from './compiler.js';

/** Remembers a function's result for each argument. */
export function memoize<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** Visits every node below `root`, parents first. */
export function walk(root: ts.Node, visit: (node: ts.Node) => void): void {
  function step(node: ts.Node): void {
    visit(node);
    ts.forEachChild(node, step);
  }
  ts.forEachChild(root, step);
}

/** The text of a declaration's name, unless that is computed or a pattern. */
export function nameOf(node: ts.Node): string | undefined {
  const { name } = node as { name?: ts.Node };
  return name && (ts.isMemberName(name) || ts.isLiteralExpression(name)) ? name.text : undefined;
}

/** The `name` of `name(…)` or `something.name(…)`, with or without `new`. */
export function calleeNameOf({ expression }: ts.CallExpression | ts.NewExpression): string | undefined {
  return ts.isIdentifier(expression) ? expression.text : nameOf(expression);
}

const WRAPPERS: ReadonlySet<ts.SyntaxKind> = new Set([
  ts.SyntaxKind.ParenthesizedExpression,
  ts.SyntaxKind.AsExpression,
  ts.SyntaxKind.TypeAssertionExpression,
  ts.SyntaxKind.SatisfiesExpression,
  ts.SyntaxKind.NonNullExpression,
  ts.SyntaxKind.ExpressionWithTypeArguments,
]);

function isWrapper(node: ts.Expression): node is ts.Expression & { expression: ts.Expression } {
  return WRAPPERS.has(node.kind);
}

/** An expression without its brackets, `as`, `satisfies` and `!`. */
export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** Whether this is `a.b` or `a[b]`. */
export function isAccess(node: ts.Node): node is ts.AccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** The `a` of `a.b[c].d`. */
export function rootOf(node: ts.Expression): ts.Expression {
  const inner = unwrap(node);
  return isAccess(inner) ? rootOf(inner.expression) : inner;
}

/** What an object literal has under a name, as it is written: an expression, or a method. */
export function propertyOf(
  { properties }: ts.ObjectLiteralExpression,
  name: string,
): ts.Expression | ts.MethodDeclaration | undefined {
  const property = properties.findLast((each) => nameOf(each) === name);
  if (!property || ts.isMethodDeclaration(property)) return property;
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isPropertyAssignment(property) ? unwrap(property.initializer) : undefined;
}

/** Whether a node, or any node below it, passes a test. */
export function contains(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || ts.forEachChild(node, (child) => contains(child, test)) === true;
}

/** The decorators on a class, a member or a parameter, from the top. */
export function decoratorsOn(node: ts.Node): readonly ts.Decorator[] {
  return (ts.canHaveDecorators(node) ? ts.getDecorators(node) : undefined) ?? [];
}

/** Whether a declaration is `static`, `async`, `readonly` and so on. */
export function hasModifier(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

/** What a reader calls the code around a node: `Class.method`, or a function's name. */
export function describeOwner(node: ts.Node): string {
  const owner = ts.findAncestor(node, (ancestor) => {
    const holdsFunction =
      ts.isVariableDeclaration(ancestor) && ts.isSourceFile(ancestor.parent.parent.parent);
    return (
      holdsFunction ||
      ts.isFunctionDeclaration(ancestor) ||
      ts.isClassLike(ancestor) ||
      (ts.isClassElement(ancestor) && ts.isClassLike(ancestor.parent))
    );
  });
  if (!owner) return 'the top level';
  const name = nameOf(owner) ?? (ts.isConstructorDeclaration(owner) ? 'constructor' : 'anonymous');
  return ts.isClassLike(owner.parent) ? `${nameOf(owner.parent) ?? 'anonymous'}.${name}` : name;
}

/** A node's source on one short line. */
export function excerptOf(node: ts.Node): string {
  const text = node
    .getText()
    .replace(/\s+/g, ' ')
    .replace(/ (?=[.)])|(?<=\() /g, '');
  return text.length > 90 ? `${text.slice(0, 89)}…` : text;
}
