// What a name in the source refers to, whatever it was renamed to on the way.
import { WHOLE_MODULE } from '../engine/names.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { nameOf, unwrap } from '../project/syntax.js';
import { packageOf } from '../values/inspect.js';

/** An export of a package. */
export interface Origin {
  package: string;
  name: string;
}

/** The module and the export that an import or a re-export names. */
export function importedBy(declaration: ts.Node): { specifier: ts.StringLiteral; name: string } | undefined {
  let specifier: ts.Expression | undefined;
  let name = WHOLE_MODULE;
  if (ts.isImportSpecifier(declaration) || ts.isExportSpecifier(declaration)) {
    name = (declaration.propertyName ?? declaration.name).text;
  }
  if (ts.isImportEqualsDeclaration(declaration)) {
    const reference = declaration.moduleReference;
    specifier = ts.isExternalModuleReference(reference) ? reference.expression : undefined;
  } else {
    const statement = ts.findAncestor(
      declaration,
      (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
    );
    specifier = statement?.moduleSpecifier;
  }
  return specifier && ts.isStringLiteral(specifier) ? { specifier, name } : undefined;
}

/** The file of the app's that an import loads, or `undefined` for a package. */
export function ownFileOf(specifier: ts.Expression, project: Project): ts.SourceFile | undefined {
  const file = project.checker.getSymbolAtLocation(specifier)?.valueDeclaration;
  return file && ts.isSourceFile(file) && project.owns(file) ? file : undefined;
}

/** The symbol of a name's value. In `{ name }`, that is the variable and not the property. */
export function symbolOf(node: ts.Node, { checker }: Project): ts.Symbol | undefined {
  return ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
}

/** For what comes through `export * from`, which leaves no trace but the file that declares it. */
function originByPath(symbol: ts.Symbol): Origin | undefined {
  const folders = symbol.valueDeclaration?.getSourceFile().fileName.split('/node_modules/') ?? [];
  return folders.length > 1 ? { package: packageOf(folders.at(-1) ?? ''), name: symbol.name } : undefined;
}

/** The package's export that an expression names. It also works where the package is not installed. */
export function originOf(expression: ts.Expression, project: Project): Origin | undefined {
  const node = unwrap(expression);
  if (ts.isPropertyAccessExpression(node)) {
    const holder = originOf(node.expression, project);
    return holder?.name === WHOLE_MODULE ? { package: holder.package, name: node.name.text } : undefined;
  }

  let symbol = ts.isIdentifier(node) ? symbolOf(node, project) : undefined;
  const seen = new Set<ts.Symbol>();
  while (symbol && symbol.flags & ts.SymbolFlags.Alias && !seen.has(symbol)) {
    seen.add(symbol);
    const [declaration] = symbol.declarations ?? [];
    const imported = declaration && importedBy(declaration);
    if (imported && !ownFileOf(imported.specifier, project)) {
      return { package: packageOf(imported.specifier.text), name: imported.name };
    }
    symbol = project.checker.getImmediateAliasedSymbol(symbol);
  }
  return symbol && seen.size > 0 ? originByPath(symbol) : undefined;
}

/** Whether an expression names this export of this package. */
function isExport(node: ts.Expression, packageName: string, name: string, project: Project): boolean {
  const origin = originOf(node, project);
  return origin?.package === packageName && origin.name === name;
}

/** The declaration in the app's own source that an expression names, through any imports. */
export function declarationOf(expression: ts.Expression, project: Project): ts.Declaration | undefined {
  const symbol = symbolOf(unwrap(expression), project);
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
  const declaration = (isAlias ? project.checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  return declaration && project.owns(declaration) ? declaration : undefined;
}

/** The value of an object literal's property as it is written, with any `as`. In `{ name }`, that is the name itself. */
export function initializerOf(object: ts.ObjectLiteralExpression, name: string): ts.Expression | undefined {
  const property = object.properties.findLast((each) => nameOf(each) === name);
  if (property && ts.isShorthandPropertyAssignment(property)) return property.name;
  return property && ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

/** The decorator on a class that is a call of this export of @nestjs/common, such as `@Module(…)`. */
export function nestDecoratorOn(
  node: ts.ClassLikeDeclaration,
  name: string,
  project: Project,
): ts.CallExpression | undefined {
  return (ts.getDecorators(node) ?? [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find((call) => isExport(call.expression, '@nestjs/common', name, project));
}
