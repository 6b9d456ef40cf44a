// Tells a row that the request has read, and which is therefore there, from a key that the caller has sent.
import type { Call, Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { ts } from '../../project/compiler.js';
import { type Model, prismaModelsOf } from '../../project/prisma-schema.js';
import { decoratorsOn, nameOf, propertyOf, unwrap } from '../../project/syntax.js';
import { array, deferred, library, literal, object } from '../../values/create.js';
import { fieldOf, isLibrary } from '../../values/inspect.js';
import { union } from '../../values/union.js';
import type { Value } from '../../values/value.js';

/** The model whose method is called: the `user` of `prisma.user.update(…)`. */
export function modelOf({ receiver }: Call, { node, project }: Site): Model | undefined {
  const callee = ts.isCallExpression(node) ? node.expression : undefined;
  const names = [
    receiver?.kind === 'library' && receiver.parent ? receiver.name : undefined,
    callee && ts.isPropertyAccessExpression(callee) ? nameOf(callee.expression) : undefined,
  ];
  return names
    .map((name) => name && prismaModelsOf(project).get(name.toLowerCase()))
    .find((model) => typeof model === 'object');
}

/** Stands for the value that a stored row has in one of its unique fields. */
function storedKey({ name }: Model, field: string): Value {
  return library('(stored key)', `${name}.${field}`, { args: [] });
}

/** The row that a query gives, if it is one of Prisma's. Its unique fields are marked as stored. */
export function rowOf(call: Call, site: Site): Value | undefined {
  const model = modelOf(call, site);
  if (!model) return undefined;
  const fields = model.keys.flatMap((key) => key.fields);
  return object(new Map(fields.map((field) => [field, storedKey(model, field)])), true);
}

/** Whether a parameter is declared as a row of a model, as in `@CurrentUser() user: User`, and is not the caller's input. */
function isRowParameter(name: ts.Expression, model: Model, site: Site): boolean {
  const { declaration } = ts.isIdentifier(name) ? site.frame.engine.names.meaningOfVariable(name) : {};
  if (!declaration || !ts.isParameter(declaration)) return false;
  const isInput = decoratorsOn(declaration).some(({ expression }) =>
    isLibrary(site.constant(expression), '@nestjs/common', 'Body', 'Query', 'Param'),
  );
  const { type } = declaration;
  const typeName =
    type && ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName) ? type.typeName.text : '';
  return !isInput && (type ? typeName : nameOf(declaration))?.toLowerCase() === model.name.toLowerCase();
}

/** What a call's first argument has under these names, where the objects are written out in the call. */
export function writtenAt({ node }: Site, ...names: string[]): ts.Expression | undefined {
  let written = ts.isCallExpression(node) ? node.arguments[0] : undefined;
  for (const name of names) {
    const holder = written && unwrap(written);
    const property = holder && ts.isObjectLiteralExpression(holder) ? propertyOf(holder, name) : undefined;
    written = property && ts.isMethodDeclaration(property) ? undefined : property;
  }
  return written;
}

/** Whether a query's `where` names a row by that row's own keys, and asks nothing else of it. */
export function isAboutKnownRow({ args: [query] }: Call, model: Model, site: Site): boolean {
  const where = fieldOf(query, 'where');
  if (where.kind !== 'object' || where.isOpen || where.fields.size === 0) return false;
  return [...where.fields].every(([field, value]) => {
    if (value === storedKey(model, field)) return true;
    const written = writtenAt(site, 'where', field);
    if (!written || !ts.isPropertyAccessExpression(written) || written.name.text !== field) return false;
    return isRowParameter(unwrap(written.expression), model, site);
  });
}

/** Prisma's reads that may find nothing. */
export const prismaRows: Rule = {
  call(call, site) {
    const { name } = call;
    const row =
      name === 'findUnique' || name === 'findFirst' || name === 'findMany' ? rowOf(call, site) : undefined;
    if (!row) return undefined;
    return deferred(name === 'findMany' ? array([row], true) : union([row, literal(null)]));
  },
};
