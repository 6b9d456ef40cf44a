// Copies a function of the API into the frontend's file, where nothing of the API can be imported. The file goes to
// browsers, so only what the function puts in its text is brought along: a constant, a table of texts, or a helper
// function. A function that needs anything else, such as the configuration or a library, is not copied.
import { ts } from '../project/compiler.js';
import { isAccess, rootOf, unwrap, walk } from '../project/syntax.js';

/** A function that can be written as an arrow function. */
export type PlainFunction =
  ts.ArrowFunction | ts.FunctionExpression | ts.FunctionDeclaration | ts.MethodDeclaration;

/** The globals that every runtime has, and that a message may use. */
const GLOBALS = new Set(
  'Array Boolean Date Infinity Intl JSON Math NaN Number Object String encodeURIComponent undefined'.split(
    ' ',
  ),
);

/** Syntax that depends on where the function stands, or that holds types which the copy does not drop. */
const UNCOPIABLE = new Set([
  ts.SyntaxKind.ThisKeyword,
  ts.SyntaxKind.SuperKeyword,
  ts.SyntaxKind.ImportKeyword,
  ts.SyntaxKind.MetaProperty,
  ts.SyntaxKind.ClassDeclaration,
  ts.SyntaxKind.ClassExpression,
  ts.SyntaxKind.FunctionDeclaration,
  ts.SyntaxKind.MethodDeclaration,
  ts.SyntaxKind.InterfaceDeclaration,
  ts.SyntaxKind.TypeAliasDeclaration,
]);

class CannotCopy extends Error {}

function declarationOf(node: ts.Node, checker: ts.TypeChecker): ts.Declaration | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  const isImported = symbol && symbol.flags & ts.SymbolFlags.Alias;
  return (isImported ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
}

/** What a name stands for: the value of a `const`, or else its declaration. Any other node stands for itself. */
function resolve(node: ts.Node, checker: ts.TypeChecker): ts.Node {
  const declaration = ts.isIdentifier(node) || isAccess(node) ? declarationOf(node, checker) : undefined;
  if (!declaration) return node;
  const isConst = ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  const value = isConst || ts.isPropertyAssignment(declaration) ? declaration.initializer : undefined;
  return value ? unwrap(value) : declaration;
}

/** The text or the number that an expression always is. */
export function constantOf(node: ts.Node, checker: ts.TypeChecker): string | number | undefined {
  if (!ts.isExpression(node)) return undefined;
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    const parts = [constantOf(node.left, checker), constantOf(node.right, checker)];
    return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
  }
  const type = checker.getTypeAtLocation(node);
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;
}

/** The function that a node is, or names. */
export function functionOf(node: ts.Node, checker: ts.TypeChecker): PlainFunction | undefined {
  const found = resolve(node, checker);
  const isFunction =
    ts.isArrowFunction(found) ||
    ts.isFunctionExpression(found) ||
    ts.isFunctionDeclaration(found) ||
    ts.isMethodDeclaration(found);
  return isFunction && found.body ? found : undefined;
}

function literalFor(value: string | number): ts.Expression {
  const { factory } = ts;
  if (typeof value === 'string') return factory.createStringLiteral(value, true);
  const digits = factory.createNumericLiteral(Math.abs(value));
  return value < 0 ? factory.createPrefixUnaryExpression(ts.SyntaxKind.MinusToken, digits) : digits;
}

const anyType = (): ts.TypeNode => ts.factory.createKeywordTypeNode(ts.SyntaxKind.AnyKeyword);

/** Whether an identifier reads a variable, and is not the name of a member, a parameter or a new variable. */
function isReference(node: ts.Identifier): boolean {
  const parent = node.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node };
  return parent.name !== node && parent.propertyName !== node;
}

class Copier {
  /** The function that is being copied, after those that use it. */
  private readonly functions: PlainFunction[] = [];

  constructor(private readonly checker: ts.TypeChecker) {}

  copyOutermost(original: PlainFunction): ts.ArrowFunction {
    if (this.functions.includes(original)) throw new CannotCopy();
    walk(original, (node) => {
      if (UNCOPIABLE.has(node.kind)) throw new CannotCopy();
    });
    this.functions.push(original);
    const copy = this.toArrow(original);
    this.functions.pop();
    return copy;
  }

  private toArrow({ parameters, body }: PlainFunction): ts.ArrowFunction {
    const { factory } = ts;
    const untyped = parameters.map(({ dotDotDotToken, name, questionToken, initializer }) =>
      factory.createParameterDeclaration(
        undefined,
        dotDotDotToken,
        this.copy(name),
        questionToken,
        anyType(),
        initializer && this.copy(initializer),
      ),
    );
    const copiedBody = this.copy(body as ts.ConciseBody);
    return factory.createArrowFunction(undefined, undefined, untyped, undefined, undefined, copiedBody);
  }

  /** Whether an expression starts with a variable from outside the function. */
  private isOutside(node: ts.Expression): boolean {
    const root = rootOf(node);
    if (!ts.isIdentifier(root) || !isReference(root)) return false;
    const declaration = declarationOf(root, this.checker);
    const original = this.functions.at(-1);
    const isOwn = declaration !== original && ts.findAncestor(declaration, (each) => each === original);
    const isGlobal = GLOBALS.has(root.text) && (declaration?.getSourceFile().isDeclarationFile ?? true);
    return !isOwn && !isGlobal;
  }

  /** A table such as `{ card: 'Your card', bank: 'Your bank' }`, from which the details choose a text. */
  private copyTable(name: ts.Expression): ts.Expression {
    const { factory } = ts;
    const table = resolve(unwrap(name), this.checker);
    if (!ts.isObjectLiteralExpression(table)) throw new CannotCopy();
    const rows = table.properties.map((row) => {
      if (!ts.isPropertyAssignment(row)) throw new CannotCopy();
      const key = ts.isComputedPropertyName(row.name)
        ? constantOf(row.name.expression, this.checker)
        : row.name.text;
      const value = constantOf(row.initializer, this.checker);
      if (key === undefined || value === undefined) throw new CannotCopy();
      return factory.createPropertyAssignment(
        factory.createStringLiteral(String(key), true),
        literalFor(value),
      );
    });
    return factory.createAsExpression(factory.createObjectLiteralExpression(rows), anyType());
  }

  /** What stands in the copy for something from outside the function. */
  private bringAlong(node: ts.Identifier | ts.AccessExpression): ts.Expression {
    const constant = constantOf(node, this.checker) ?? constantOf(resolve(node, this.checker), this.checker);
    if (constant !== undefined) return literalFor(constant);
    const helper = functionOf(node, this.checker);
    if (helper) return this.copyOutermost(helper);
    if (ts.isElementAccessExpression(node) && constantOf(node.argumentExpression, this.checker) === undefined)
      return ts.factory.createElementAccessExpression(
        this.copyTable(node.expression),
        this.copy(node.argumentExpression),
      );
    throw new CannotCopy();
  }

  private copyNode(node: ts.Node): ts.Node | undefined {
    const { factory } = ts;
    if ((ts.isIdentifier(node) || isAccess(node)) && this.isOutside(node)) return this.bringAlong(node);
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return this.toArrow(node);
    if (ts.isShorthandPropertyAssignment(node)) {
      const isOwn = ts.findAncestor(
        declarationOf(node.name, this.checker),
        (each) => each === this.functions.at(-1),
      );
      if (!isOwn) return factory.createPropertyAssignment(node.name.text, this.bringAlong(node.name));
    }
    if (ts.isExpression(node) && !ts.isParenthesizedExpression(node) && unwrap(node) !== node)
      return this.copy(unwrap(node));
    // The printer would look for the text of a literal in the wrong file.
    if (ts.isStringLiteralLike(node)) return literalFor(node.text);
    if (ts.isTemplateHead(node)) return factory.createTemplateHead(node.text);
    if (ts.isTemplateMiddle(node)) return factory.createTemplateMiddle(node.text);
    if (ts.isTemplateTail(node)) return factory.createTemplateTail(node.text);
    if (ts.isNumericLiteral(node)) return factory.createNumericLiteral(node.text);
    if (ts.isRegularExpressionLiteral(node)) return factory.createRegularExpressionLiteral(node.text);
    if (ts.isBigIntLiteral(node)) return factory.createBigIntLiteral(node.text);
    const isAnnotation = ts.isTypeNode(node) && !ts.isExpression(node);
    return isAnnotation ? anyType() : ts.visitEachChild(node, (child) => this.copyNode(child), undefined);
  }

  private copy<Kind extends ts.Node>(node: Kind): Kind {
    return this.copyNode(node) as Kind;
  }
}

/** The text of a function that gives the same results and needs nothing around it, or `undefined` if there is none. */
export function copyFunction(
  original: PlainFunction,
  checker: ts.TypeChecker,
): { source: string; body: string } | undefined {
  let copy: ts.ArrowFunction;
  try {
    copy = new Copier(checker).copyOutermost(original);
  } catch (error) {
    if (error instanceof CannotCopy) return undefined;
    throw error;
  }
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  // With no file to take line breaks from, the text does not change when the API's source is formatted.
  const noFile = ts.createSourceFile('', '', ts.ScriptTarget.Latest);
  const print = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, noFile);
  return { source: print(copy), body: print(copy.body) };
}
