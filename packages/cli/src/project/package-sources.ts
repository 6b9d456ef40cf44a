// Finds the source file that a package's built file was made from.
import { dirname, join, relative, resolve } from 'node:path';
import { ts } from './compiler.js';
import { contains } from './syntax.js';

const SOURCE_FOLDERS = ['src', 'lib', 'source', '.'];
const SOURCE_EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts'];
const BUILT_EXTENSION = /\.(d\.[cm]?ts|[cm]?js)$/;

/** Whether a file is a compiler's output. */
export function isBuilt(file: string): boolean {
  return BUILT_EXTENSION.test(file);
}

/** Whether a file holds tests, by its name. */
export function isTestFile(file: string): boolean {
  return /[.-](spec|test)\.[cm]?tsx?$/.test(file);
}

/** Whether a package's source has a `throw`. */
export function hasThrows(folder: string): boolean {
  return ts.sys
    .readDirectory(folder, SOURCE_EXTENSIONS, [], ['**/*'])
    .filter((file) => !isBuilt(file) && !isTestFile(file))
    .map((file) => ts.createSourceFile(file, ts.sys.readFile(file) ?? '', ts.ScriptTarget.Latest))
    .some((source) => contains(source, ts.isThrowStatement));
}

/** A JSON file's content. It is empty if the file is missing or damaged. */
export function readJson(file: string): object {
  return (ts.readConfigFile(file, (path) => ts.sys.readFile(path)).config as object | undefined) ?? {};
}

function firstSource(candidates: readonly string[]): string | undefined {
  return candidates.find((file) => !isBuilt(file) && ts.sys.fileExists(file))?.replaceAll('\\', '/');
}

/** The source of a module such as `guards/roles`, in any of a package's usual folders. */
function sourceNamed(folder: string, name: string): string | undefined {
  const stems = [...(name ? [name] : []), join(name, 'index')];
  const paths = SOURCE_FOLDERS.flatMap((root) => stems.map((stem) => join(folder, root, stem)));
  return firstSource(paths.flatMap((path) => SOURCE_EXTENSIONS.map((extension) => path + extension)));
}

/** The source that a built file's source map names, unless the file is a bundle of several. */
function sourceByMap(built: string): string | undefined {
  const { sources = [], sourceRoot = '' } = readJson(`${built}.map`) as {
    sources?: string[];
    sourceRoot?: string;
  };
  return sources.length === 1
    ? firstSource(sources.map((source) => resolve(dirname(built), sourceRoot, source)))
    : undefined;
}

/**
 * The source of a package's built file. Its path is the built file's, without some leading folders such as `dist/esm`.
 *
 * @param isEntry - The import names the package itself, and no path in it.
 */
export function sourceOfBuilt(folder: string, built: string, isEntry: boolean): string | undefined {
  const mapped = sourceByMap(built);
  if (mapped) return mapped;

  const parts = relative(folder, built).replace(BUILT_EXTENSION, '').split(/[\\/]/);
  for (const skipped of parts.keys()) {
    const name = parts.slice(skipped).join('/');
    // `dist/guards/index` is never the package's own index.
    const source = name === 'index' && skipped > 0 && !isEntry ? undefined : sourceNamed(folder, name);
    if (source) return source;
  }
  // A bundler names its output as it likes.
  return isEntry ? sourceNamed(folder, '') : undefined;
}
