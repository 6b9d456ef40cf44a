// How one of the app's files is imported from another. It is learnt from the imports that are there already, since
// those are known to work in the app's build, its tests and its bundler, which the tsconfig alone does not show.
import { posix } from 'node:path';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { memoize } from '../project/syntax.js';
import { ownFileOf } from './origins.js';

interface OwnImport {
  specifier: string;
  /** The path of the file that it loads. */
  target: string;
}

/** A prefix that stands for a folder, as `@/` does for `/app/src/`. */
interface Alias {
  prefix: string;
  folder: string;
}

const EXTENSIONS: ReadonlySet<string> = new Set(['.js', '.ts', '.mjs', '.mts', '.cjs', '.cts', '.tsx']);

function extensionOf(path: string): string {
  const extension = posix.extname(path);
  return EXTENSIONS.has(extension) ? extension : '';
}

function withoutExtension(path: string): string {
  return path.slice(0, path.length - extensionOf(path).length);
}

const isRelative = (specifier: string): boolean => specifier.startsWith('.');

function ownImportsOf(file: ts.SourceFile, project: Project): OwnImport[] {
  return file.statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier }) => {
    const target = ownFileOf(moduleSpecifier, project)?.fileName;
    return target ? [{ specifier: (moduleSpecifier as ts.StringLiteral).text, target }] : [];
  });
}

/** Each way to read an import as an alias and a path below it, the longest prefix first. */
function aliasesIn({ specifier, target }: OwnImport): Alias[] {
  const written = withoutExtension(specifier).split('/');
  const actual = withoutExtension(target).split('/');
  if (actual.at(-1) === 'index' && written.at(-1) !== 'index') actual.pop();

  const aliases: Alias[] = [];
  while (written.length > 0 && written.at(-1) === actual.at(-1)) {
    written.pop();
    actual.pop();
    aliases.push({ prefix: written.map((name) => `${name}/`).join(''), folder: `${actual.join('/')}/` });
  }
  return aliases;
}

const projectImportsOf = memoize((project: Project) =>
  project.files
    .flatMap((file) => ownImportsOf(file, project))
    .filter(({ specifier }) => isRelative(specifier)),
);

/** The imports between the subfolders of a folder, which show how its files reach each other. */
const importsWithin = memoize((project: Project) =>
  memoize((folder: string) =>
    project.files
      .filter(({ fileName }) => fileName.startsWith(folder))
      .flatMap((file) =>
        ownImportsOf(file, project).filter(
          ({ target }) => target.startsWith(folder) && !target.startsWith(`${posix.dirname(file.fileName)}/`),
        ),
      ),
  ),
);

/** Node's own ES modules need `.js`, and some projects write `.ts`. */
function extensionFor(target: string, file: ts.SourceFile, imports: OwnImport[], project: Project): string {
  const sample = imports.find(({ specifier }) => isRelative(specifier)) ?? projectImportsOf(project)[0];
  const isNodeModule =
    file.impliedNodeFormat === ts.ModuleKind.ESNext &&
    project.options.moduleResolution !== ts.ModuleResolutionKind.Bundler;
  const written = sample ? extensionOf(sample.specifier) : isNodeModule ? '.js' : '';
  if (written === '') return '';
  return written.endsWith('js')
    ? extensionOf(target).replace('tsx', 'ts').replace('ts', 'js')
    : extensionOf(target);
}

function loads(specifier: string, target: string, file: ts.SourceFile, { options }: Project): boolean {
  // The target may be a file that is yet to be written.
  const host = { ...ts.sys, fileExists: (path: string) => path === target || ts.sys.fileExists(path) };
  const { resolvedModule } = ts.resolveModuleName(
    specifier,
    file.fileName,
    options,
    host,
    undefined,
    undefined,
    file.impliedNodeFormat,
  );
  return resolvedModule?.resolvedFileName === target;
}

/**
 * The specifier with which the file at `importer` imports the file at `target`.
 *
 * @param model - The file whose habits are followed: the importer itself, or a neighbour if the importer is new.
 */
export function specifierFor(
  target: string,
  importer: string,
  model: ts.SourceFile,
  project: Project,
): string {
  const imports = ownImportsOf(model, project);
  const path = posix.relative(posix.dirname(importer), withoutExtension(target));
  const goesUp = path.startsWith('../');
  const relative = (goesUp ? path : `./${path}`) + extensionFor(target, model, imports, project);

  // Many projects write `./` for what is in the same folder, and an alias for the rest.
  const folder = `${posix.dirname(model.fileName)}/`;
  const alike = imports.filter((each) => each.target.startsWith(folder) !== goesUp);
  const own = alike.length > 0 ? alike : imports;
  // A file that imports nothing of the app's has no habit, so those around it have to show one.
  const samples = own.length === 0 && goesUp ? importsWithin(project)(`${posix.dirname(target)}/`) : own;
  const aliased = samples.filter(({ specifier }) => !isRelative(specifier));
  if (aliased.length * 2 <= samples.length || (!goesUp && alike.length === 0)) return relative;

  for (const sample of aliased) {
    for (const alias of aliasesIn(sample).filter((each) => target.startsWith(each.folder))) {
      const specifier =
        alias.prefix + withoutExtension(target).slice(alias.folder.length) + extensionOf(sample.specifier);
      if (loads(specifier, target, model, project)) return specifier;
    }
  }
  return relative;
}
