// The catalogs and codes that a project has already. They are used again, and never changed.
import { posix } from 'node:path';
import { originOf, initializerOf } from '../edit/origins.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { hasModifier, nameOf, rootOf, unwrap, walk } from '../project/syntax.js';
import { constantNumber, constantObject, constantText, readData } from './constants.js';
import { type Detail, primitiveTypesOf } from './details.js';
import { ancestryOf } from './exception-classes.js';
import type { Features } from './features.js';
import { type Message, readMessage } from './messages.js';
import { type Convertible, type Form, keyOf, plainFormFor } from './read-throw.js';

/** An exported catalog of `defineExceptions`, in the project or about to be written. */
export interface Catalog {
  name: string;
  path: string;
  unit: string;
  /** Its definitions in the source. A new catalog has none. */
  definitions: ts.ObjectLiteralExpression | undefined;
  /** The entries that it gains. */
  added: Entry[];
}

/** An entry of a catalog. */
export interface Entry {
  catalog: Catalog;
  name: string;
  code: string;
  form: Form;
  /** One for each value of the message. */
  details: Detail[];
  /** The throws that are to call it. */
  throws: Convertible[];
}

/** What a project has declared. */
export interface Declared {
  catalogs: Catalog[];
  /** The entries that throws can use, by the key of such throws. */
  entries: Map<string, Entry[]>;
  /** Every code that is in use, with its status where that is known. */
  codes: Map<string, number | undefined>;
}

function bodyOfArrow(node: ts.Expression | undefined): ts.Expression | undefined {
  return node && ts.isArrowFunction(node) && !ts.isBlock(node.body) ? unwrap(node.body) : undefined;
}

/** The name of the detail that a value of a message reads: `id` from `({ id })`, or `details.id`. */
function detailNameOf(value: ts.Expression, parameter: ts.BindingName): string | undefined {
  if (ts.isPropertyAccessExpression(value))
    return value.expression.getText() === parameter.getText() ? value.name.text : undefined;
  if (!ts.isObjectBindingPattern(parameter)) return undefined;
  const element = parameter.elements.find((each) => nameOf(each) === value.getText());
  return element && !element.propertyName && !element.initializer ? nameOf(element) : undefined;
}

/** An entry's message, if a throw could fill in all of its details. */
function readDeclaredMessage(
  node: ts.Expression,
  project: Project,
): { message: Message; details: Detail[] } | undefined {
  const message = readMessage(bodyOfArrow(node) ?? node, project);
  const parameter = ts.isArrowFunction(node) ? node.parameters[0] : undefined;
  if (!message || !parameter) return message?.values.length === 0 ? { message, details: [] } : undefined;

  const details: Detail[] = [];
  for (const value of message.values) {
    const name = detailNameOf(value, parameter.name);
    const types = primitiveTypesOf(value, project);
    if (name === undefined || !types) return undefined;
    details.push({ name, types });
  }
  const declaredCount = project.checker.getTypeAtLocation(parameter).getProperties().length;
  return declaredCount === details.length ? { message, details } : undefined;
}

function readDeclaredForm(
  node: ts.Expression | undefined,
  status: number,
  project: Project,
): Form | undefined {
  if (!node) return { kind: 'usual' };
  if (!ts.isArrowFunction(node))
    return originOf(node, project)?.name === 'HttpException' ? plainFormFor(status) : undefined;

  const made = bodyOfArrow(node);
  const ancestry = made && ts.isNewExpression(made) ? ancestryOf(made.expression, project) : undefined;
  if (!ancestry) return undefined;
  const isMessage = (part: ts.Node): boolean =>
    ts.isIdentifier(part) && part.text === node.parameters[0]?.name.getText();
  const args =
    (made as ts.NewExpression).arguments?.map((argument) => readData(argument, isMessage, project)) ?? [];
  const className = ancestry.own[0]?.name?.text ?? ancestry.base;
  return args.every((data) => data !== undefined) ? { kind: 'custom', className, args } : undefined;
}

function addEntries(
  catalog: Catalog,
  definitions: ts.ObjectLiteralExpression,
  declared: Declared,
  project: Project,
): void {
  for (const name of definitions.properties.map(nameOf)) {
    const definition =
      name === undefined ? undefined : constantObject(initializerOf(definitions, name), project);
    const written = definition && initializerOf(definition, 'message');
    // A schema may ask for more details than the message shows.
    if (name === undefined || !written || initializerOf(definition, 'details')) continue;

    const code = constantText(initializerOf(definition, 'code'), project);
    const status = constantNumber(initializerOf(definition, 'status'), project);
    if (code === undefined || status === undefined) continue;
    const read = readDeclaredMessage(written, project);
    const form = readDeclaredForm(initializerOf(definition, 'exception'), status, project);
    if (!read || !form) continue;

    const key = keyOf({ status, message: read.message, form });
    const entry = { catalog, name, code, form, details: read.details, throws: [] };
    declared.entries.set(key, [...(declared.entries.get(key) ?? []), entry]);
  }
}

function addCatalog(
  variable: ts.VariableDeclaration,
  declared: Declared,
  features: Features,
  project: Project,
): void {
  const call = variable.initializer && unwrap(variable.initializer);
  if (!call || !ts.isCallExpression(call) || !hasModifier(variable, ts.ModifierFlags.Export)) return;
  const [definitions] = call.arguments;
  if (!definitions || !ts.isObjectLiteralExpression(definitions)) return;
  if (originOf(call.expression, project)?.name !== 'defineExceptions') return;

  const path = variable.getSourceFile().fileName;
  const unit = features.unitOf(posix.dirname(path));
  const catalog = { name: variable.name.getText(), path, unit, definitions, added: [] };
  declared.catalogs.push(catalog);
  addEntries(catalog, definitions, declared, project);
}

/** The codes of a call of `defineErrors` or `defineExceptions`, or of `new AppError(…)`. */
function addCatalogCodes(
  node: ts.CallExpression | ts.NewExpression,
  { codes }: Declared,
  project: Project,
): void {
  const [first] = node.arguments ?? [];
  const isErrs =
    first &&
    ts.isIdentifier(rootOf(node.expression)) &&
    originOf(node.expression, project)?.package.startsWith('@errs/');
  const object = isErrs ? constantObject(first, project) : undefined;
  if (!object) return;

  const members = object.properties.map((property) =>
    constantObject(initializerOf(object, nameOf(property) ?? ''), project),
  );
  for (const definition of [object, ...members].filter((each) => each !== undefined)) {
    const code = constantText(initializerOf(definition, 'code'), project);
    if (code !== undefined) codes.set(code, constantNumber(initializerOf(definition, 'status'), project));
  }
}

/** The `errorCode` of a class or of a body. */
function addErrorCode(
  node: ts.PropertyAssignment | ts.PropertyDeclaration,
  { codes }: Declared,
  project: Project,
): void {
  const code = nameOf(node) === 'errorCode' ? constantText(node.initializer, project) : undefined;
  if (code !== undefined && !codes.has(code)) codes.set(code, undefined);
}

/** The codes of a catalog that is imported from a built package, which only its type shows. */
function addImportedCodes(node: ts.ImportSpecifier, { codes }: Declared, { checker }: Project): void {
  for (const member of checker.getTypeAtLocation(node.name).getProperties()) {
    const field = checker.getTypeOfSymbol(member).getProperty('code');
    const code = field && checker.getTypeOfSymbol(field);
    if (code?.isStringLiteral() && !codes.has(code.value)) codes.set(code.value, undefined);
  }
}

/** Reads all that the project has declared, also outside the path that is migrated. */
export function readDeclared(project: Project, features: Features): Declared {
  const declared: Declared = { catalogs: [], entries: new Map(), codes: new Map() };
  for (const file of project.files) {
    walk(file, (node) => {
      if (ts.isVariableDeclaration(node)) addCatalog(node, declared, features, project);
      else if (ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node))
        addErrorCode(node, declared, project);
      else if (ts.isCallExpression(node) || ts.isNewExpression(node))
        addCatalogCodes(node, declared, project);
      else if (
        ts.isImportSpecifier(node) &&
        node.name.text.endsWith('Errors') &&
        originOf(node.name, project)
      )
        addImportedCodes(node, declared, project);
    });
  }
  return declared;
}
