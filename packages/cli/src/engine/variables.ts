import { ts } from '../project/compiler.js';
import { memoize, nameOf, walk } from '../project/syntax.js';
import { classValue, closure, library, literal, object, UNDEFINED, UNKNOWN } from '../values/create.js';
import { idOf } from '../values/identity.js';
import { loosen, mapOptions } from '../values/union.js';
import type { Scope, Value } from '../values/value.js';
import { itemAt, restOf, withDefault } from './destructuring.js';
import { evaluate, keyOf } from './expressions.js';
import type { Frame } from './frame.js';
import { libraryValue } from './libraries.js';
import { type Mutation, mutationOfVariable } from './mutations.js';
import type { Meaning } from './names.js';
import { Site } from './site.js';

const namesUsedIn = memoize((code: ts.Node) => {
  const names = new Set<string>();
  walk(code, (node) => {
    if (ts.isIdentifier(node)) names.add(node.text);
    if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword)
      names.add('this');
  });
  return names;
});

/** The part of a scope that a function or a class uses. */
export function capturedBy(code: ts.Node, scope: Scope): Scope {
  const names = namesUsedIn(code);
  const captured = new Map<ts.Node | 'this', Value>();
  for (const [key, value] of scope) {
    const isUsed = key === 'this' ? ts.isArrowFunction(code) && names.has(key) : names.has(nameOf(key) ?? '');
    if (isUsed) captured.set(key, value);
  }
  return captured;
}

/** A value, allowing for what code out of sight does to it. A service stays itself, whatever its `add` does. */
export function afterMutation(value: Value, mutation: Mutation | undefined): Value {
  if (mutation !== 'altered') return mutation ? loosen(value) : value;
  return mapOptions(value, (option) => {
    const isMap =
      option.kind === 'instance' &&
      option.type.kind === 'library' &&
      option.type.module === 'global' &&
      option.args.length > 0;
    return isMap || option.kind === 'object' || option.kind === 'array' ? loosen(option) : option;
  });
}

function enumValue(declaration: ts.EnumDeclaration, { project }: Site): Value {
  const members = declaration.members.map((member): [string, Value] => {
    const constant = project.checker.getConstantValue(member);
    return [nameOf(member) ?? '', constant === undefined ? UNKNOWN : literal(constant)];
  });
  // Open, since a numeric enum also maps its values back to names.
  return object(new Map(members), true);
}

function moduleVariable(declaration: ts.VariableDeclaration | ts.BindingElement, { frame }: Site): Value {
  const variable = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  const { initializer } = variable;
  if (!initializer) return UNKNOWN;
  return frame.once(`variable ${idOf(declaration)}`, undefined, (inner) => {
    bind(variable, evaluate(initializer, inner), inner);
    return inner.scope.get(declaration) ?? UNKNOWN;
  });
}

function valueOfDeclaration(declaration: ts.Declaration, symbol: ts.Symbol, site: Site): Value {
  const isLocal = ts.findAncestor(declaration.parent, ts.isFunctionLike) !== undefined;
  const captured = (code: ts.Node): Scope | undefined =>
    isLocal ? capturedBy(code, site.frame.scope) : undefined;

  if (ts.isFunctionDeclaration(declaration) || ts.isFunctionExpression(declaration)) {
    const implementation =
      symbol.declarations?.filter(ts.isFunctionDeclaration).find(({ body }) => body) ?? declaration;
    return closure(implementation, captured(implementation));
  }
  if (ts.isClassLike(declaration)) return classValue(declaration, captured(declaration));
  if (ts.isEnumDeclaration(declaration)) {
    return site.frame.once(`enum ${idOf(declaration)}`, undefined, () => enumValue(declaration, site));
  }
  if (ts.isExportAssignment(declaration)) return site.constant(declaration.expression);
  if (ts.isSourceFile(declaration) || ts.isModuleDeclaration(declaration))
    return library(NAMESPACE, '', { symbol });
  if (!ts.isVariableDeclaration(declaration) && !ts.isBindingElement(declaration)) return UNKNOWN;
  if (!isLocal) return moduleVariable(declaration, site);

  // A local function that is used above its declaration, or in itself.
  const { initializer } = declaration;
  const isFunction = initializer && (ts.isArrowFunction(initializer) || ts.isFunctionExpression(initializer));
  return isFunction ? closure(initializer, captured(initializer)) : UNKNOWN;
}

/** Stands in the place of a package for the app's own `import * as` and `namespace`. */
export const NAMESPACE = '(namespace)';

/** The value that a name has here. */
export function valueOfMeaning(meaning: Meaning, site: Site): Value {
  if (meaning.exported) return libraryValue(meaning.exported, site);
  const { declaration, symbol } = meaning;
  return site.frame.scope.get(declaration) ?? valueOfDeclaration(declaration, symbol, site);
}

/** The value of a variable, a function, a class or an import. */
export function lookUp(name: ts.Identifier, frame: Frame): Value {
  if (name.text === 'undefined') return UNDEFINED;
  return valueOfMeaning(frame.engine.names.meaningOfVariable(name), new Site(frame, name));
}

/** The key in the scope of an expression that is `this` or a local variable. */
export function localKeyOf(node: ts.Expression, frame: Frame): ts.Node | 'this' | undefined {
  if (node.kind === ts.SyntaxKind.ThisKeyword) return 'this';
  const declaration = ts.isIdentifier(node)
    ? frame.engine.names.meaningOfVariable(node).declaration
    : undefined;
  return declaration && frame.scope.has(declaration) ? declaration : undefined;
}

/** Gives a local variable a value. */
export function setVariable(declaration: ts.Node, value: Value, frame: Frame): void {
  frame.scope.set(declaration, afterMutation(value, mutationOfVariable(declaration)));
}

function keyTakenBy(element: ts.BindingElement, frame: Frame): string | undefined {
  return element.propertyName ? keyOf(element.propertyName, frame) : nameOf(element);
}

function partFor(element: ts.BindingElement, index: number, whole: Value, frame: Frame): Value {
  const isRest = element.dotDotDotToken !== undefined;
  if (ts.isArrayBindingPattern(element.parent)) return itemAt(whole, index, isRest);
  if (isRest) {
    const others = element.parent.elements.filter((other) => other !== element);
    return restOf(
      whole,
      others.map((other) => keyTakenBy(other, frame)),
    );
  }
  const key = keyTakenBy(element, frame);
  return key === undefined ? UNKNOWN : new Site(frame, element).read(whole, key);
}

/** Declares a variable or a parameter, with its default and its destructuring. */
export function bind(
  declaration: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  given: Value,
  frame: Frame,
): void {
  const fallback = ts.isVariableDeclaration(declaration) ? undefined : declaration.initializer;
  const value = withDefault(given, fallback, frame);

  if (ts.isIdentifier(declaration.name)) {
    setVariable(declaration, value, frame);
    return;
  }
  for (const [index, element] of declaration.name.elements.entries()) {
    if (ts.isBindingElement(element)) bind(element, partFor(element, index, value, frame), frame);
  }
}
