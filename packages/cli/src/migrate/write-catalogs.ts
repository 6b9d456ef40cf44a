import type { ChangeSet } from '../edit/changes.js';
import { styleOf } from '../edit/code-style.js';
import { type Module, printImport } from '../edit/imports.js';
import { printBlock } from '../edit/print.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import type { Catalog } from './catalogs.js';
import { EntryPrinter } from './print-entry.js';

/** The licence comment at the top of a file. A project that has one on its files wants it on new ones too. */
function licenceOf({ text }: ts.SourceFile): string | undefined {
  const comments = ts.getLeadingCommentRanges(text, 0) ?? [];
  const last = comments.findLast(({ pos, end }) => /copyright|licen[cs]e/i.test(text.slice(pos, end)));
  const nextStart = comments.find(({ pos }) => last && pos > last.pos)?.pos;
  return (
    last && text.slice(comments[0]?.pos, nextStart ?? text.length - text.slice(last.end).trimStart().length)
  );
}

/** New entries go by name, so that a reader finds one. */
function sortedEntriesOf({ added }: Catalog): Catalog['added'] {
  return added.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}

function printNewFile(catalog: Catalog, neighbour: ts.SourceFile, project: Project): string {
  const style = styleOf(neighbour);
  const imports = new Map<string, { isOwn: boolean; names: Set<string> }>();
  const sources = new Map<string, string>();

  function use(name: string, { specifier, path }: Module): string {
    const source = path ?? specifier;
    let local = name;
    for (let count = 2; (sources.get(local) ?? source) !== source; count++) local = `${name}${count}`;
    if (sources.has(local)) return local;
    sources.set(local, source);
    const names = imports.get(specifier)?.names ?? new Set<string>();
    imports.set(specifier, {
      isOwn: path !== undefined,
      names: names.add(local === name ? name : `${name} as ${local}`),
    });
    return local;
  }

  const define = use('defineExceptions', { specifier: '@errs/nest' });
  const printer = new EntryPrinter({ path: catalog.path, style, use }, project);
  const entries = sortedEntriesOf(catalog).map((entry) => printer.print(entry));
  const statements = [...imports]
    .sort(([a, { isOwn }], [b, other]) => Number(isOwn) - Number(other.isOwn) || (a < b ? -1 : 1))
    .map(([specifier, { names }]) => printImport([...names], specifier, style));
  const declaration = `export const ${catalog.name} = ${define}(${printBlock(entries, style)})${style.semicolon}`;
  return (licenceOf(neighbour) ?? '') + [...statements, '', declaration, ''].join(style.newline);
}

/** Adds a catalog's new entries to its file, or creates that file. */
export function writeCatalog(catalog: Catalog, changes: ChangeSet, project: Project): void {
  const { definitions, path } = catalog;
  const neighbour = catalog.added[0]?.throws[0]?.node.getSourceFile();
  if (!neighbour) return;
  if (!definitions) {
    changes.create(path, printNewFile(catalog, neighbour, project));
    return;
  }

  const { editor, imports } = changes.at(definitions);
  const printer = new EntryPrinter(
    { path, style: editor.style, use: (name, module) => imports.use(name, module) },
    project,
  );
  editor.append(
    definitions,
    sortedEntriesOf(catalog).map((entry) => printer.print(entry)),
  );
}
