// Finds the error classes that an exception filter tells apart, by `instanceof`, in a table or by their names.
import { lineageOf } from '../engine/classes.js';
import type { Names } from '../engine/names.js';
import type { Site } from '../engine/site.js';
import { ts } from '../project/compiler.js';
import { memoize, nameOf, walk } from '../project/syntax.js';
import type { ClassValue, Single } from '../values/value.js';

/** How far a filter's helpers are followed: its own code, a function or a service that it uses, and that one's table. */
const MAX_DEPTH = 3;

/** Whether an identifier reads a value for some other purpose than to make an instance of it, or to extend it. */
function isMention(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isNewExpression(parent) || ts.isExpressionWithTypeArguments(parent)) return false;
  return !ts.isPartOfTypeNode(node) && !(ts.isClassLike(parent) && parent.name === node);
}

/** The declarations that a filter's code mentions, and the texts and keys in it that could be a class's name. */
const mentionsFor = memoize((names: Names) =>
  memoize((filter: ts.Node): Set<ts.Node | string> => {
    const mentions = new Set<ts.Node | string>();
    const depths = new Map([[filter, 1]]);
    for (const [code, depth] of depths) {
      walk(code, (node) => {
        if (ts.isStringLiteralLike(node)) mentions.add(node.text);
        if (!ts.isIdentifier(node)) return;
        const { parent } = node;
        if (ts.isPropertyAssignment(parent) && parent.name === node) mentions.add(node.text);

        const isMember = ts.isPropertyAccessExpression(parent) && parent.name === node;
        const { declaration } = isMember ? names.meaningOf(node) : names.meaningOfVariable(node);
        if (!declaration || ts.isSourceFile(declaration)) return;
        if (isMention(node)) mentions.add(declaration);
        if (depth < MAX_DEPTH && !depths.has(declaration) && !ts.isClassLike(declaration))
          depths.set(declaration, depth + 1);
      });
    }
    return mentions;
  }),
);

function ownClassesOf(type: Single, site: Site): ts.ClassLikeDeclaration[] {
  return lineageOf(type, site).flatMap((link) => (link.kind === 'class' ? [link.node] : []));
}

/** Whether a filter's code names a class of the app's, or one of the app's classes that it extends. */
export function namesClass(filter: Single, type: ClassValue, site: Site): boolean {
  if (filter.kind !== 'instance') return false;
  const classes = ownClassesOf(type, site);
  return ownClassesOf(filter.type, site)
    .map(mentionsFor(site.frame.engine.names))
    .some((mentions) => classes.some((node) => mentions.has(node) || mentions.has(nameOf(node) ?? node)));
}
