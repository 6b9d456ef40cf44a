import { isPropertyName } from '../edit/imports.js';
import { type Origin, originOf } from '../edit/origins.js';
import { resolveConstant } from '../migrate/constants.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { isAccess, unwrap, walk } from '../project/syntax.js';

/** Each node in these files that passes a test. */
export function findAll<Found extends ts.Node>(
  roots: readonly ts.Node[],
  test: (node: ts.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  for (const root of roots) {
    walk(root, (node) => {
      if (test(node)) found.push(node);
    });
  }
  return found;
}

/** The `NestFactory` of `NestFactory.create(…)`, if that comes from a package. */
export function receiverOriginOf(call: ts.CallExpression, project: Project): Origin | undefined {
  const callee = unwrap(call.expression);
  return isAccess(callee) ? originOf(callee.expression, project) : undefined;
}

/** Each use below these nodes of an export with this name, from a package of this scope. */
export function usesOf(roots: readonly ts.Node[], name: string, scope: string, project: Project): ts.Node[] {
  const candidates = roots.filter((root) => root.getSourceFile().text.includes(name));
  return findAll(candidates, ts.isIdentifier).filter((node) => {
    if (ts.isImportSpecifier(node.parent)) return false;
    const isMember = isPropertyName(node) && ts.isPropertyAccessExpression(node.parent);
    const origin = originOf(isMember ? node.parent : node, project);
    return origin?.name === name && origin.package.startsWith(`${scope}/`);
  });
}

/** Whether any code below these nodes uses this export of errs's. */
export function mentions(roots: readonly ts.Node[], name: string, project: Project): boolean {
  return usesOf(roots, name, '@errs', project).length > 0;
}

/** The object literal that options are written as, there or in a constant. With a spread, a key may come from elsewhere. */
export function optionsLiteral(
  expression: ts.Expression | undefined,
  project: Project,
): ts.ObjectLiteralExpression | undefined {
  const node = expression && resolveConstant(expression, project);
  const isPlain = node && ts.isObjectLiteralExpression(node) && !node.properties.some(ts.isSpreadAssignment);
  return isPlain ? node : undefined;
}
