import { ANCESTORS } from '../../engine/classes.js';
import { libraryLineage } from '../../engine/libraries.js';
import type { Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { ts } from '../../project/compiler.js';
import { walk } from '../../project/syntax.js';
import { union } from '../../values/union.js';
import { instance, literal, UNKNOWN } from '../../values/create.js';
import type { Instance, Library, Value } from '../../values/value.js';

/**
 * An error with these fields and no others. Its message is left out, so that errors which answer alike are one value.
 *
 * @param ancestors - The classes between `type` and `Error`.
 */
export function errorOf(
  type: Library,
  ancestors: readonly string[],
  fields: Record<string, Value> = {},
): Instance {
  return instance(type, 'new', {
    [ANCESTORS]: literal([...ancestors, 'Error'].join(' ')),
    name: literal(type.name),
    message: UNKNOWN,
    stack: UNKNOWN,
    cause: UNKNOWN,
    ...fields,
  });
}

/** Stands for a message that has none of the words that the app looks for. */
export const OTHER_TEXT = literal('…');

/** The strings, and the fixed parts of the templates, that are written inside a node. */
function textsIn(root: ts.Node): string[] {
  const texts: string[] = [];
  walk(root, (node) => {
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) texts.push(node.text);
  });
  return texts;
}

/** A message is only kept where it has words that the app looks for. */
export function messageOf(given: Value | undefined, { project, node }: Site): Value {
  if (project.soughtWords.size === 0) return UNKNOWN;
  const texts = given?.kind === 'literal' ? [String(given.value)] : textsIn(node);
  const words = [...project.soughtWords].filter((word) => texts.some((text) => text.includes(word)));
  if (words.length === 0) return UNKNOWN;
  return given?.kind === 'literal' ? given : union([...words.map(literal), UNKNOWN]);
}

/** `new Error(…)`, and the error classes of libraries that have no rule of their own. */
export const errors: Rule = {
  call({ callee, module, args, isNew }, site) {
    if (callee.kind !== 'library') return undefined;
    if (module === 'global')
      return /^(\w+)?Error$/.test(callee.name) && !callee.parent
        ? errorOf(callee, [], { message: messageOf(args[0], site) })
        : undefined;
    if (!isNew || !libraryLineage(callee, site).some((name) => /(Error|Exception)$/.test(name)))
      return undefined;
    return instance(callee, 'typed', { [ANCESTORS]: literal('Error') });
  },
};
