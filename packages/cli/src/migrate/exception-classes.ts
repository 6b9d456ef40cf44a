// What the class after a `new` is: one of Nest's exceptions, a class of the app's that extends one, or neither.
import { declarationOf, originOf, initializerOf } from '../edit/origins.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { hasModifier, nameOf, unwrap, walk } from '../project/syntax.js';
import { statusOfNestClass } from '../rules/errs/nest-classes.js';
import { isErrorStatus } from '../wire/statuses.js';
import { constantNumber, constantObject } from './constants.js';
import { wordsOf } from './words.js';

/** A class, as the app's own classes from the nearest to the furthest, and the class that the last of them extends. */
export interface Ancestry {
  own: ts.ClassLikeDeclaration[];
  /** The name of one of Nest's exception classes, or `Error`. */
  base: string;
}

/** The `Base` of `class X extends Base`. */
function extendedBy(node: ts.ClassLikeDeclaration): ts.Expression | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
    ?.expression;
}

/** The ancestry of a class, or of the class that an expression names. It is `undefined` for other kinds of class. */
export function ancestryOf(
  start: ts.Expression | ts.ClassLikeDeclaration,
  project: Project,
): Ancestry | undefined {
  const own = ts.isClassLike(start) ? [start] : [];
  let name = ts.isClassLike(start) ? extendedBy(start) : start;
  while (name) {
    const origin = originOf(name, project);
    if (origin) {
      const isException = origin.name === 'HttpException' || statusOfNestClass(origin.name) !== undefined;
      return origin.package === '@nestjs/common' && isException ? { own, base: origin.name } : undefined;
    }
    const declaration = declarationOf(name, project);
    if (!declaration)
      return ts.isIdentifier(name) && name.text === 'Error' ? { own, base: 'Error' } : undefined;
    if (!ts.isClassLike(declaration) || own.includes(declaration)) return undefined;
    own.push(declaration);
    name = extendedBy(declaration);
  }
  return undefined;
}

function constructorOf(node: ts.ClassLikeDeclaration): ts.ConstructorDeclaration | undefined {
  return node.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
}

/** The arguments of a class's `super(…)`, or `undefined` if it has no constructor. Two such calls give none. */
export function superArgumentsOf(node: ts.ClassLikeDeclaration): readonly ts.Expression[] | undefined {
  const declaration = constructorOf(node);
  if (!declaration) return undefined;
  const calls: ts.CallExpression[] = [];
  walk(declaration, (child) => {
    if (ts.isCallExpression(child) && child.expression.kind === ts.SyntaxKind.SuperKeyword) calls.push(child);
  });
  return calls.length === 1 ? calls[0]?.arguments : [];
}

/**
 * The status that an instance gets, by following the constructors' arguments up to Nest's class.
 *
 * @param given - The arguments of `new`. Without them, only a status that the classes fix is found.
 */
export function statusOf(
  { own, base }: Ancestry,
  given: readonly ts.Expression[] | undefined,
  project: Project,
): number | undefined {
  if (base !== 'HttpException') return statusOfNestClass(base);

  let args: readonly (ts.Expression | undefined)[] | undefined = given;
  for (const node of own) {
    const parameters: readonly ts.Node[] = constructorOf(node)?.parameters ?? [];
    const received = args;
    const substitute = (argument: ts.Expression): ts.Expression | undefined => {
      const parameter = ts.isIdentifier(unwrap(argument)) ? declarationOf(argument, project) : undefined;
      if (!parameter || !ts.isParameter(parameter) || !received) return argument;
      const index = parameters.indexOf(parameter);
      return index < received.length ? received[index] : parameter.initializer;
    };
    args = superArgumentsOf(node)?.map(substitute) ?? args;
  }
  return constantNumber(args?.[1], project);
}

/**
 * Whether a class of the app's stands for one kind of error, and so gets one code. A class that takes its status from
 * the caller stands for many. A subclass of that one is specific again, also where its status cannot be followed.
 */
export function isOneKind(ancestry: Ancestry, project: Project): boolean {
  const [node, ownBase] = ancestry.own;
  if (!node || ancestry.base === 'Error') return false;
  const status = statusOf(ancestry, undefined, project);
  if (status !== undefined) return isErrorStatus(status) && status !== 500;

  const parameters = ownBase && constructorOf(node)?.parameters;
  return parameters?.every((parameter) => !wordsOf(parameter.getText()).includes('status')) === true;
}

/** Whether a class can have a field with a value, which needs `super(…)` to be a statement of the constructor itself. */
export function allowsFields(node: ts.ClassLikeDeclaration): boolean {
  const isSuperCall = (statement: ts.Statement): boolean =>
    ts.isExpressionStatement(statement) &&
    ts.isCallExpression(statement.expression) &&
    statement.expression.expression.kind === ts.SyntaxKind.SuperKeyword;
  return constructorOf(node)?.body?.statements.some(isSuperCall) ?? true;
}

/** The names of the members that the app's classes give an instance. */
export function memberNamesOf({ own }: Ancestry): Set<string | undefined> {
  const names = new Set<string | undefined>();
  for (const node of own) {
    for (const member of node.members)
      if (!hasModifier(member, ts.ModifierFlags.Static)) names.add(nameOf(member));
    for (const parameter of constructorOf(node)?.parameters ?? []) {
      if (hasModifier(parameter, ts.ModifierFlags.ParameterPropertyModifier)) names.add(nameOf(parameter));
    }
  }
  return names;
}

/** Whether one of these arguments is a body or options with an `errorCode`. */
export function passesErrorCode(args: readonly ts.Expression[], project: Project): boolean {
  return args.some((argument) => {
    const object = constantObject(argument, project);
    return object !== undefined && initializerOf(object, 'errorCode') !== undefined;
  });
}

/** Whether a class writes `this.errorCode`, or has an object literal with that key. */
function setsErrorCode(node: ts.Node): boolean {
  const isOnThis = ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
  const isKey = ts.isObjectLiteralExpression(node.parent);
  return (
    ((isOnThis || isKey) && nameOf(node) === 'errorCode') || ts.forEachChild(node, setsErrorCode) === true
  );
}

/** Whether the app's classes give their instances a code, as a member or in what they pass to Nest. */
export function hasErrorCode(ancestry: Ancestry, project: Project): boolean {
  return (
    memberNamesOf(ancestry).has('errorCode') ||
    ancestry.own.some((node) => setsErrorCode(node) || passesErrorCode(superArgumentsOf(node) ?? [], project))
  );
}
