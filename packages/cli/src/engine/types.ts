// Where the engine has lost sight of a value, its type says what it can be. Only this file asks the type checker
// about the app's code, which is why the analysis costs less than a type check.
import { ts } from '../project/compiler.js';
import { decoratorsOn, excerptOf, hasModifier, nameOf } from '../project/syntax.js';
import { classValue, closure, instance, library, literal, NEVER, UNKNOWN } from '../values/create.js';
import { mapOptions, optionsOf, union } from '../values/union.js';
import type { Single, Value } from '../values/value.js';
import { extensionsNamed, isExtension } from './extensions.js';
import { libraryMember } from './libraries.js';
import type { Site } from './site.js';
import { valueOfMeaning } from './variables.js';

const BUILT_IN_PROTOTYPES = [Array, String, Map, Set, Promise, Date, Function, RegExp].map(
  (type): object => type.prototype,
);

function partsOf(node: ts.Node, { project: { checker } }: Site): ts.Type[] {
  const type = checker.getTypeAtLocation(node);
  const known = (checker.getBaseConstraintOfType(type) ?? type).getNonNullableType();
  return known.isUnionOrIntersection() ? known.types : [known];
}

/** Without the dependencies, so much is `any` that it says nothing. */
function isAny(type: ts.Type, { project }: Site): boolean {
  return type === project.checker.getAnyType() && project.isInstalled;
}

function ownDeclarationOf(type: ts.Type, site: Site): ts.Declaration | undefined {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const declaration = symbol?.valueDeclaration ?? symbol?.declarations?.[0];
  return declaration && site.project.owns(declaration) ? declaration : undefined;
}

function instanceOfClass(node: ts.ClassLikeDeclaration, site: Site): Value {
  const isProvider = decoratorsOn(node).some(({ expression }) => {
    const callee = ts.isCallExpression(expression) ? expression.expression : expression;
    const meaning = ts.isIdentifier(callee) ? site.frame.engine.names.meaningOfVariable(callee) : undefined;
    const name = meaning?.exported?.name ?? nameOf(meaning?.declaration ?? callee);
    return name === 'Injectable' || name === 'Controller';
  });
  return instance(classValue(node), isProvider ? 'injected' : 'typed');
}

/** An instance of each class that can stand behind a class or an interface of the app's. */
function instancesBehind(declaration: ts.Declaration, site: Site): Value[] {
  return site.frame.engine.hierarchy.implementersOf(declaration).map((node) => instanceOfClass(node, site));
}

/** An instance of each of the app's classes that an expression's type allows. */
export function instancesOfType(node: ts.Expression, site: Site): Value | undefined {
  const declarations = partsOf(node, site).flatMap((type) => ownDeclarationOf(type, site) ?? []);
  const instances = declarations.flatMap((declaration) => instancesBehind(declaration, site));
  return instances.length > 0 ? union(instances) : undefined;
}

/** What a type's name stands for as a value: a class, or something of a library's. */
export function valueOfTypeName(type: ts.TypeNode | undefined, site: Site): Value {
  if (!type || !ts.isTypeReferenceNode(type)) return UNKNOWN;
  const valueOf = (name: ts.EntityName): Value => {
    const meaning = site.frame.engine.names.meaningOf(name);
    if (meaning.declaration || ts.isIdentifier(name)) return valueOfMeaning(meaning, site);
    return mapOptions(valueOf(name.left), (left) =>
      left.kind === 'library' ? libraryMember(left, name.right.text, site) : UNKNOWN,
    );
  };
  return valueOf(type.typeName);
}

/** A type argument's class, also where an alias wraps it: `type UserDocument = HydratedDocument<User>`. */
function valueOfTypeArgument(type: ts.TypeNode, site: Site): Value {
  const named = valueOfTypeName(type, site);
  if (named !== UNKNOWN || !ts.isTypeReferenceNode(type)) return named;
  const { declaration } = site.frame.engine.names.meaningOf(type.typeName);
  if (!declaration || !ts.isTypeAliasDeclaration(declaration)) return UNKNOWN;

  const aliased = declaration.type;
  const wrapped = ts.isTypeReferenceNode(aliased) ? (aliased.typeArguments ?? []) : [];
  const parts = ts.isIntersectionTypeNode(aliased) ? aliased.types : [aliased, ...wrapped];
  return parts.map((part) => valueOfTypeName(part, site)).find(({ kind }) => kind === 'class') ?? UNKNOWN;
}

/** The instances that a type annotation allows. A library's keeps its type arguments: the `User` of `Repository<User>`. */
export function instancesOfAnnotation(type: ts.TypeNode | undefined, site: Site): Value {
  if (!type || !ts.isTypeReferenceNode(type)) return UNKNOWN;
  const named = valueOfTypeName(type, site);
  if (named.kind === 'library') {
    if (named.module === 'global') return UNKNOWN;
    return instance(
      named,
      'typed',
      {},
      type.typeArguments?.map((argument) => valueOfTypeArgument(argument, site)),
    );
  }
  if (named.kind === 'class' && !hasModifier(named.node, ts.ModifierFlags.Abstract))
    return instance(named, 'injected');

  const { declaration } = site.frame.engine.names.meaningOf(type.typeName);
  const implementers = declaration ? site.frame.engine.hierarchy.implementersOf(declaration) : [];
  return implementers.length > 0
    ? union(implementers.map((node) => instance(classValue(node), 'injected')))
    : UNKNOWN;
}

/** The functions with a body that a value of this type is known to be. */
function bodiesOf(type: ts.Type, site: Site): Value[] {
  return type
    .getCallSignatures()
    .map((signature) => signature.declaration)
    .filter(
      (node) => node !== undefined && 'body' in node && node.body !== undefined && site.project.owns(node),
    )
    .map((node) => closure(node as ts.FunctionLikeDeclaration));
}

/** The classes that fit an interface without saying so. */
function structuralImplementers(type: ts.Type, name: string, site: Site): Value[] {
  const { checker, classes } = site.project;
  return classes
    .filter((node) =>
      node.members.some((member) => ts.isMethodDeclaration(member) && nameOf(member) === name),
    )
    .filter(
      (node) =>
        ts.isClassDeclaration(node) && checker.isTypeAssignableTo(checker.getTypeAtLocation(node), type),
    )
    .map((node) => instanceOfClass(node, site));
}

function reportUntyped(callee: ts.PropertyAccessExpression, site: Site): void {
  site.reportGap(
    `${excerptOf(callee)} is called on a value of type any`,
    'a method is called on a value of type any',
  );
}

/** @param isOfLibrary - The receiver is known to come from a library, so the app need not implement its type. */
function methodsOfPart(
  type: ts.Type,
  callee: ts.PropertyAccessExpression,
  isOfLibrary: boolean,
  site: Site,
): Value[] {
  const { checker } = site.project;
  const name = callee.name.text;
  if (isAny(type, site) && !BUILT_IN_PROTOTYPES.some((prototype) => name in prototype)) {
    reportUntyped(callee, site);
  }
  const property = type.getProperty(name);
  const member = property?.declarations?.find((node) => site.project.owns(node));
  if (!property || !member) return [];
  if (isExtension(member)) return extensionsNamed(name, site);

  const methodsOn = (receivers: Value[]): Value[] =>
    receivers
      .flatMap((receiver) => optionsOf(site.read(receiver, name)))
      .filter(({ kind }) => kind === 'function' || kind === 'library');
  const declaration = ownDeclarationOf(type, site) ?? (member.parent as ts.Declaration);
  const memberType = checker.getTypeOfSymbol(property).getNonNullableType();
  let methods = methodsOn(instancesBehind(declaration, site));
  if (methods.length === 0) methods = bodiesOf(memberType, site);
  if (methods.length === 0) methods = methodsOn(structuralImplementers(type, name, site));
  // A type that is written out in a cast describes a value from elsewhere.
  const isForeign = isOfLibrary || ts.findAncestor(member, ts.isAsExpression) !== undefined;
  if (methods.length === 0 && !isForeign && isDeclaredByApp(memberType, site))
    site.reportGap(
      `found no implementation of ${excerptOf(callee)}`,
      `found no implementation of ${nameOf(declaration) ?? name}`,
    );
  return methods;
}

function isDeclaredByApp(type: ts.Type, site: Site): boolean {
  return type.getCallSignatures().some(({ declaration }) => declaration && site.project.owns(declaration));
}

/** Whether this is `this.field`, for something that is injected as `any`. */
function isUntypedDependency(node: ts.Expression, site: Site): boolean {
  if (!ts.isPropertyAccessExpression(node) || node.expression.kind !== ts.SyntaxKind.ThisKeyword)
    return false;
  const field = site.project.checker.getSymbolAtLocation(node)?.valueDeclaration;
  if (!field || !(ts.isParameter(field) || ts.isPropertyDeclaration(field))) return false;
  // A field with a default has the type of that default.
  const isUntyped = field.type ? field.type.kind === ts.SyntaxKind.AnyKeyword : !field.initializer;
  return isUntyped && decoratorsOn(field).length > 0;
}

/** The app's methods that `receiver.name` can be, by the receiver's type. */
export function methodsOfType(
  callee: ts.PropertyAccessExpression,
  receiver: Single,
  site: Site,
): Value | undefined {
  if (isUntypedDependency(callee.expression, site)) {
    reportUntyped(callee, site);
  }
  if (!site.project.methodNames.has(callee.name.text)) return undefined;
  const isOfLibrary =
    receiver.kind === 'library' || (receiver.kind === 'instance' && receiver.type.kind === 'library');
  const methods = partsOf(callee.expression, site).flatMap((type) =>
    methodsOfPart(type, callee, isOfLibrary, site),
  );
  return methods.length > 0 ? union(methods) : undefined;
}

/** The app's functions that a callee can be, by its type. */
export function functionsOfType(callee: ts.Expression, site: Site): Value | undefined {
  const parts = partsOf(callee, site);
  const functions = parts.flatMap((type) => bodiesOf(type, site));
  if (functions.length > 0) return union(functions);
  if (parts.some((type) => isDeclaredByApp(type, site) || isAny(type, site))) {
    site.reportGap(
      `cannot tell which function ${excerptOf(callee)} is`,
      'cannot tell which function is called',
    );
  }
  return undefined;
}

/** The errors that a thrown expression can be, by its type, or `undefined` if that says nothing. */
export function errorsOfType(thrown: ts.Expression, site: Site): Value | undefined {
  const errors: Value[] = [];
  for (const type of partsOf(thrown, site)) {
    const symbol = type.getSymbol();
    const declaration = ownDeclarationOf(type, site);
    if (!symbol || (declaration && !ts.isClassLike(declaration))) return undefined;
    const file = symbol.declarations?.[0]?.getSourceFile().fileName ?? '';
    const holder = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? '';
    const module = holder === 'typescript' ? 'global' : holder;
    const classes = declaration
      ? site.frame.engine.hierarchy.implementersOf(declaration).map((node) => classValue(node))
      : [library(module, symbol.name, { symbol })];
    errors.push(...classes.map((made) => site.construct(made, [UNKNOWN, UNKNOWN, UNKNOWN])));
  }
  return errors.length > 0 ? union(errors) : NEVER;
}

/** Whether an expression's type allows it to have a property. For a list, the question is about its items. */
export function mayHaveProperty(node: ts.Expression, name: string, site: Site): boolean {
  // Without the dependencies, a class that extends `PartialType(…)` seems to have only its own properties.
  if (!site.project.isInstalled) return true;
  return partsOf(node, site).some((part) => {
    const type = part.getNumberIndexType() ?? part;
    const isKnown = (type.flags & ts.TypeFlags.Object) !== 0 && type.getProperties().length > 0;
    return !isKnown || type.getStringIndexType() !== undefined || type.getProperty(name) !== undefined;
  });
}

/** A type with more numbers than this, such as `HttpStatus`, says nothing about which of them are used. */
const MAX_NUMBERS = 8;

/** The few numbers that an expression's type allows, such as `404 | 410`. */
export function numbersOfType(node: ts.Expression, site: Site): Value | undefined {
  const parts = partsOf(node, site);
  const numbers = parts.filter((type) => type.isNumberLiteral()).map(({ value }) => literal(value));
  return numbers.length === parts.length && numbers.length <= MAX_NUMBERS ? union(numbers) : undefined;
}

/** The receivers of `receiver.name`, by type, where the value is not known and the member may be an accessor that throws. */
export function withAccessorOwners(receiver: Value, access: ts.AccessExpression, site: Site): Value {
  const isLost = optionsOf(receiver).some(({ kind }) => kind === 'unknown');
  const mayBeAccessor = site.project.accessorNames.has(nameOf(access) ?? '');
  const owners = isLost && mayBeAccessor ? instancesOfType(access.expression, site) : undefined;
  return owners ? union([receiver, owners]) : receiver;
}
