import type { Editors } from '../edit/changes.js';
import { isPropertyName } from '../edit/imports.js';
import { symbolOf } from '../edit/origins.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { hasModifier, walk } from '../project/syntax.js';

/** The names in a node that refer to variables, without those inside the parts that live on. */
function referencesIn(
  node: ts.Node,
  kept: ReadonlySet<ts.Node>,
  found: ts.Identifier[] = [],
): ts.Identifier[] {
  if (kept.has(node)) return found;
  if (ts.isIdentifier(node) && !isPropertyName(node)) found.push(node);
  ts.forEachChild(node, (child) => void referencesIn(child, kept, found));
  return found;
}

/** The statement to remove along with a constant or an enum that nothing uses. */
function statementOf(declaration: ts.Declaration): ts.Node | undefined {
  if (hasModifier(declaration, ts.ModifierFlags.Export)) return undefined;
  if (ts.isEnumDeclaration(declaration)) return declaration;
  if (!ts.isVariableDeclaration(declaration) || !ts.isVariableDeclarationList(declaration.parent))
    return undefined;
  return declaration.parent.declarations.length === 1 && !hasEffect(declaration)
    ? declaration.parent.parent
    : undefined;
}

function hasEffect(node: ts.Node): boolean {
  const isCall =
    (ts.isCallExpression(node) && node.expression.getText() !== 'Object.freeze') || ts.isNewExpression(node);
  return isCall || ts.forEachChild(node, hasEffect) === true;
}

/**
 * Removes the imports and constants that only the replaced code used, since the app's compiler or linter would
 * complain of them.
 *
 * @param kept - The parts of the replaced nodes that the new code repeats.
 */
export function removeUnused(
  replaced: readonly ts.Node[],
  kept: ReadonlySet<ts.Node>,
  { editor, imports }: Editors,
  project: Project,
): void {
  const gone = new Set(replaced.flatMap((node) => referencesIn(node, kept)));
  const namesakes = new Map<string, ts.Identifier[]>();
  walk(editor.file, (node) => {
    if (!ts.isIdentifier(node) || isPropertyName(node)) return;
    const list = namesakes.get(node.text);
    if (list) list.push(node);
    else namesakes.set(node.text, [node]);
  });

  const removed = new Set<ts.Node>();
  // The loop also visits the references that removing a constant adds to the set.
  for (const reference of gone) {
    const symbol = symbolOf(reference, project);
    const [declaration] = symbol?.declarations ?? [];
    if (declaration?.getSourceFile() !== editor.file || removed.has(declaration)) continue;
    const isUse = (name: ts.Identifier): boolean =>
      !gone.has(name) &&
      name.parent !== declaration &&
      (ts.isExportSpecifier(name.parent) || symbolOf(name, project) === symbol);
    if (namesakes.get(reference.text)?.some(isUse)) continue;

    removed.add(declaration);
    const statement = statementOf(declaration);
    if (ts.isImportSpecifier(declaration) || ts.isNamespaceImport(declaration)) imports.remove(declaration);
    if (!statement) continue;
    editor.removeStatement(statement);
    for (const inner of referencesIn(statement, kept)) gone.add(inner);
  }
}
