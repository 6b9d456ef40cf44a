import { dirname } from 'node:path';
import { WHOLE_MODULE } from '../engine/names.js';
import { ts } from '../project/compiler.js';
import { readConfig, resolveImport } from '../project/create-program.js';
import type { Project } from '../project/project.js';
import { memoize, nameOf } from '../project/syntax.js';
import { isExceptionEntry } from '../rules/errs/catalogs.js';
import type { Library } from '../values/value.js';

/** How the frontend reaches an entry: `import { name } from 'module'`, and then these members. */
export interface SharedEntry {
  module: string;
  name: string;
  members: string[];
}

function fromBuiltPackage(entry: Library): SharedEntry {
  if (entry.parent?.kind !== 'library') return { module: entry.module, name: entry.name, members: [] };
  const outer = fromBuiltPackage(entry.parent);
  return { ...outer, members: [...outer.members, entry.name] };
}

/** The import, by a package's name or a path alias, under which the app knows each of its variables. */
function importsByDeclaration({ files, checker }: Project): Map<ts.Node, Omit<SharedEntry, 'members'>> {
  const imports = new Map<ts.Node, Omit<SharedEntry, 'members'>>();
  for (const { moduleSpecifier, importClause } of files.flatMap(({ statements }) =>
    statements.filter(ts.isImportDeclaration),
  )) {
    const module = ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : '.';
    const bindings = importClause?.namedBindings;
    if (module.startsWith('.') || !bindings || !ts.isNamedImports(bindings)) continue;
    for (const { name, propertyName } of bindings.elements) {
      const alias = checker.getSymbolAtLocation(name);
      const declaration = alias && checker.getAliasedSymbol(alias).valueDeclaration;
      if (declaration && !imports.has(declaration))
        imports.set(declaration, { module, name: (propertyName ?? name).text });
    }
  }
  return imports;
}

/** Returns a function that says how the frontend's file can import an entry, if it can. */
export function findSharedEntries(
  project: Project,
  clientFile: string,
): (entry: Library) => SharedEntry | undefined {
  const { checker } = project;
  const configPath = ts.findConfigFile(dirname(clientFile), (path) => ts.sys.fileExists(path));
  const options = configPath ? readConfig(configPath).options : {};
  const imports = memoize(importsByDeclaration);

  // The same name may mean another file there, as `@/errors` does.
  const isShared = memoize((module: string) => {
    const [theirs, ours] = [
      resolveImport(module, clientFile, options),
      resolveImport(module, project.configPath, project.options),
    ];
    return theirs !== undefined && (theirs === ours || theirs.includes('/node_modules/'));
  });

  function fromSource({ name, node }: Library): SharedEntry | undefined {
    const variable = ts.findAncestor(node, ts.isVariableDeclaration);
    const imported = variable && imports(project).get(variable);
    const member = imported && checker.getTypeAtLocation(variable.name).getProperty(name);
    return member && nameOf(variable) ? { ...imported, members: [name] } : undefined;
  }

  return (entry) => {
    // Such a catalog would bring Nest into the browser.
    if (isExceptionEntry(entry, project)) return undefined;
    const shared = entry.node ? fromSource(entry) : fromBuiltPackage(entry);
    return shared && shared.name !== WHOLE_MODULE && isShared(shared.module) ? shared : undefined;
  };
}
