import { isBuiltin } from 'node:module';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { memoize, walk } from '../project/syntax.js';
import { type CodeStyle, indentOf, startsLine } from './code-style.js';
import type { FileEditor } from './file-editor.js';
import { ownFileOf } from './origins.js';
import { printBraces, printString } from './print.js';

/** A module to import from. `path` is set for one of the app's own files. */
export interface Module {
  specifier: string;
  path?: string | undefined;
}

/** Whether an identifier is a property's name, which no variable of that name can be confused with. */
export function isPropertyName(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isImportSpecifier(parent) || ts.isBindingElement(parent)) return parent.propertyName === node;
  const hasMembers =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent);
  return hasMembers && parent.name === node;
}

/** Every name that a file declares or refers to. */
export const namesIn = memoize((file: ts.SourceFile): ReadonlySet<string> => {
  const names = new Set<string>();
  walk(file, (node) => {
    if (ts.isIdentifier(node) && !isPropertyName(node)) names.add(node.text);
  });
  return names;
});

/** `import { a, b } from 'module';` */
export function printImport(names: readonly string[], specifier: string, style: CodeStyle): string {
  return `import ${printBraces(names.toSorted(), style)} from ${printString(specifier, style)}${style.semicolon}`;
}

const specifierOf = (node: ts.ImportDeclaration): string => (node.moduleSpecifier as ts.StringLiteral).text;

function namedImportsOf({ importClause }: ts.ImportDeclaration): ts.NamedImports | undefined {
  const bindings = importClause?.namedBindings;
  const isForValues = importClause && !ts.isTypeOnlyImportDeclaration(importClause);
  return isForValues && bindings && ts.isNamedImports(bindings) ? bindings : undefined;
}

/** The order in which import sorters put specifiers: packages and aliases, then `../`, then `./`. */
function compareSpecifiers(a: string, b: string): number {
  const rankOf = (specifier: string): number =>
    specifier.startsWith('./') ? 2 : specifier.startsWith('.') ? 1 : 0;
  return rankOf(a) - rankOf(b) || (a.toLowerCase() < b.toLowerCase() ? -1 : 1);
}

/** The changes to one file's imports. They are made together, since they can meet in one statement. */
export class ImportEditor {
  private readonly declarations: ts.ImportDeclaration[];
  /** By specifier: the local name of each export that is to be imported. */
  private readonly added = new Map<string, { module: Module; locals: Map<string, string> }>();
  private readonly addedNames = new Set<string>();
  private readonly removed = new Set<ts.Node>();

  constructor(
    private readonly editor: FileEditor,
    private readonly project: Project,
  ) {
    this.declarations = editor.file.statements.filter(ts.isImportDeclaration);
  }

  /** Imports a name unless the file does so already, and returns what the file calls it. */
  use(name: string, module: Module): string {
    for (const declaration of this.declarationsOf(module)) {
      const present = namedImportsOf(declaration)?.elements.find(
        (element) => !element.isTypeOnly && (element.propertyName ?? element.name).text === name,
      );
      if (present) return present.name.text;
    }

    const locals = this.added.get(module.specifier)?.locals ?? new Map<string, string>();
    const local = locals.get(name) ?? this.freeName(name);
    this.added.set(module.specifier, { module, locals: locals.set(name, local) });
    this.addedNames.add(local);
    return local;
  }

  /** Removes one name from its import, or a whole `* as name`. */
  remove(binding: ts.ImportSpecifier | ts.NamespaceImport): void {
    this.removed.add(binding);
  }

  finish(): void {
    const joining = new Map<ts.ImportDeclaration, string[]>();
    const specifiers = [...this.added.keys()].sort(compareSpecifiers);
    for (const { module, locals } of specifiers.flatMap((specifier) => this.added.get(specifier) ?? [])) {
      const names = Array.from(locals, ([name, local]) => (name === local ? name : `${name} as ${local}`));
      const host = this.declarationsOf(module).find((declaration) =>
        namedImportsOf(declaration)?.elements.some((element) => !this.removed.has(element)),
      );
      if (host) joining.set(host, names.sort());
      else this.addStatement(printImport(names, module.specifier, this.editor.style), module);
    }
    for (const declaration of this.declarations) this.update(declaration, joining.get(declaration) ?? []);
  }

  private freeName(name: string): string {
    const isTaken = (local: string): boolean =>
      namesIn(this.editor.file).has(local) || this.addedNames.has(local);
    let local = name;
    for (let count = 2; isTaken(local); count++) local = `${name}${count}`;
    return local;
  }

  private declarationsOf({ specifier, path }: Module): ts.ImportDeclaration[] {
    return this.declarations.filter(
      (node) =>
        specifierOf(node) === specifier ||
        (path !== undefined && ownFileOf(node.moduleSpecifier, this.project)?.fileName === path),
    );
  }

  /** The imports among which a new one belongs. One with no names is there for its effect, and is not sorted. */
  private neighboursOf({ specifier, path }: Module): ts.ImportDeclaration[] {
    const named = this.declarations.filter(
      (node) =>
        node.importClause &&
        !ts.isTypeOnlyImportDeclaration(node.importClause) &&
        !isBuiltin(specifierOf(node)),
    );
    const sameSide = named.filter(
      (node) => (ownFileOf(node.moduleSpecifier, this.project) !== undefined) === (path !== undefined),
    );
    const sameKind = sameSide.filter((node) => specifierOf(node)[0] === specifier[0]);
    return sameKind.length > 0 ? sameKind : sameSide;
  }

  private addStatement(statement: string, module: Module): void {
    const { editor } = this;
    const neighbours = this.neighboursOf(module);
    const [first] = neighbours;
    const isEarlier = (node: ts.ImportDeclaration): boolean =>
      compareSpecifiers(specifierOf(node), module.specifier) < 0;
    // A comment directly above an import may be a linter's directive, or the file's header.
    const fitsBefore = first && !isEarlier(first) && !this.hasCommentAbove(first);
    if (fitsBefore && neighbours.every((node) => !isEarlier(node))) {
      editor.insertLineBefore(first, statement);
      return;
    }

    const previous = neighbours.findLast(isEarlier) ?? first ?? this.declarations.at(-1);
    if (previous) {
      editor.insertLineAfter(previous, statement);
      return;
    }
    editor.insert(editor.file.statements[0]?.getStart() ?? 0, statement + editor.style.newline);
  }

  private hasCommentAbove(node: ts.Node): boolean {
    const comment = ts.getLeadingCommentRanges(this.editor.file.text, node.pos)?.at(-1);
    return (
      comment?.kind === ts.SyntaxKind.SingleLineCommentTrivia &&
      this.editor.file.text.slice(comment.end, node.getStart()).split('\n').length <= 2
    );
  }

  private update(declaration: ts.ImportDeclaration, additions: readonly string[]): void {
    const clause = declaration.importClause;
    const bindings = clause?.namedBindings;
    if (!bindings) return;
    const elements: readonly ts.Node[] = ts.isNamedImports(bindings) ? bindings.elements : [bindings];
    const kept = elements.filter((element) => !this.removed.has(element));
    if (kept.length === elements.length && additions.length === 0) return;

    if (kept.length > 0) this.updateNames(bindings as ts.NamedImports, additions);
    else if (clause.name) this.editor.replaceRange(clause.name.end, bindings.end, '');
    else this.editor.remove(declaration);
  }

  private updateNames({ elements }: ts.NamedImports, additions: readonly string[]): void {
    const { editor } = this;
    const lastKept = elements.findLast((element) => !this.removed.has(element)) as ts.ImportSpecifier;
    const separator = startsLine(lastKept) ? `,${editor.style.newline}${indentOf(lastKept)}` : ', ';
    for (const name of additions) editor.insert(lastKept.end, separator + name);

    const keptCount = elements.indexOf(lastKept) + 1;
    const tail = elements.slice(keptCount);
    const hasOwnLine = (element: ts.ImportSpecifier): boolean => {
      const next = elements[elements.indexOf(element) + 1];
      return startsLine(element) && (!next || startsLine(next));
    };
    // A name's `pos` is just after the comma before it, and a list's `end` is just after its trailing comma.
    const removesLines = tail.every(hasOwnLine);
    if (!removesLines) editor.replaceRange(lastKept.end, tail.at(-1)?.end ?? lastKept.end, '');
    else if (tail[0] && !elements.hasTrailingComma) editor.replaceRange(tail[0].pos - 1, tail[0].pos, '');

    for (const [index, element] of elements.entries()) {
      if (!this.removed.has(element) || (index >= keptCount && !removesLines)) continue;
      const next = elements[index + 1];
      if (hasOwnLine(element)) editor.remove(element, next?.pos ?? elements.end);
      else editor.replaceRange(element.getStart(), next?.getStart() ?? element.end, '');
    }
  }
}
