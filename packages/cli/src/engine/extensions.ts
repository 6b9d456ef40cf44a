// Methods that an app adds to a library's objects: it declares them in `declare module 'knex'` or `declare global`, and
// supplies them at start-up.
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { memoize, nameOf, unwrap, walk } from '../project/syntax.js';
import { optionsOf } from '../values/union.js';
import type { Value } from '../values/value.js';
import type { Site } from './site.js';

/** Knex's `QueryBuilder.extend(name, method)`, and Fastify's decorators. */
const ADDING_CALLS = ['extend', 'decorate', 'decorateRequest', 'decorateReply'];

/** Whether a member is declared on a library's type, or on a global one. */
export function isExtension(member: ts.Node): boolean {
  const isAugmentation = (node: ts.Node): boolean =>
    ts.isModuleDeclaration(node) &&
    (ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0);
  return ts.findAncestor(member, isAugmentation) !== undefined;
}

/** What is given as `extend('name', method)` or assigned to `Type.prototype.name`, with that name. */
const additionsIn = memoize((project: Project): [name: string, method: ts.Expression][] => {
  const additions: [string, ts.Expression][] = [];
  for (const call of ADDING_CALLS.flatMap((name) => project.callsNamed(name))) {
    const [name, method] = call.arguments;
    if (name && method && ts.isStringLiteralLike(name)) additions.push([name.text, method]);
  }
  for (const file of project.files) {
    walk(file, (node) => {
      if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return;
      const target = unwrap(node.left);
      if (ts.isPropertyAccessExpression(target) && nameOf(unwrap(target.expression)) === 'prototype')
        additions.push([target.name.text, node.right]);
    });
  }
  return additions;
});

/** The app's functions that are added to a library's objects under a name. With none, a library supplies the method. */
export function extensionsNamed(name: string, site: Site): Value[] {
  return additionsIn(site.project)
    .filter(([added]) => added === name)
    .flatMap(([, method]) => optionsOf(site.constant(method)))
    .filter(({ kind }) => kind === 'function');
}
