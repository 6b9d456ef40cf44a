import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ts } from '../project/compiler.js';
import { memoize } from '../project/syntax.js';

/** The command that adds a dependency, by the lock file of each package manager. */
const ADD_COMMANDS: Readonly<Record<string, string>> = {
  'pnpm-lock.yaml': 'pnpm add',
  'yarn.lock': 'yarn add',
  'bun.lock': 'bun add',
  'bun.lockb': 'bun add',
  'package-lock.json': 'npm install',
};

/** A folder and those above it, nearest first. */
export function foldersFrom(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersFrom(parent)];
}

/** The nearest folder, from this one up, that has a file with one of these names. */
export function folderWith(names: readonly string[], start: string): string | undefined {
  return foldersFrom(start).find((folder) => names.some((name) => existsSync(join(folder, name))));
}

interface PackageJson {
  version?: string;
  dependencies?: object;
  devDependencies?: object;
  peerDependencies?: object;
}

function readPackage(path: string): PackageJson {
  return (ts.readConfigFile(path, (file) => ts.sys.readFile(file)).config ?? {}) as PackageJson;
}

/** The major version of a package that is installed for a folder. */
export function installedMajorOf(name: string, folder: string): number | undefined {
  const path = `node_modules/${name}/package.json`;
  const holder = folderWith([path], folder);
  return holder === undefined ? undefined : parseInt(readPackage(join(holder, path)).version ?? '', 10);
}

const dependenciesIn = memoize((folder: string): string[] => {
  const manifest = readPackage(join(folder, 'package.json'));
  return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies, ...manifest.peerDependencies });
});

/** The packages that a folder's package.json lists, with those of the workspace around it. */
export function dependenciesAround(folder: string): string[] {
  return foldersFrom(folder).flatMap(dependenciesIn);
}

/** Whether code in this folder can load a package. Under Yarn's Plug'n'Play, only package.json can tell. */
function canLoad(name: string, folder: string): boolean {
  if (installedMajorOf(name, folder) !== undefined) return true;
  return folderWith(['.pnp.cjs'], folder) !== undefined && dependenciesAround(folder).includes(name);
}

/** The end of the path of a packed errs package, such as `errs-core-0.3.0.tgz`. */
const TARBALL_NAME = /errs-[a-z]+(-[^/\\]+\.tgz)$/;

/** What to install for a package. If the project has another package of errs from a tarball, it is the one beside that. */
function sourceOf(name: string, folder: string): string {
  const { dependencies, devDependencies } = readPackage(join(folder, 'package.json'));
  const packed = Object.entries<unknown>({ ...dependencies, ...devDependencies }).find(
    ([other, source]) => other.startsWith('@errs/') && TARBALL_NAME.test(String(source)),
  );
  if (!packed || !name.startsWith('@errs/')) return name;
  const path = String(packed[1]).replace(TARBALL_NAME, `errs-${name.slice('@errs/'.length)}$1`);
  return path.includes(' ') ? `"${path}"` : path;
}

/** A command that the user has to run, and the folder to run it in. */
export interface Install {
  command: string;
  folder: string;
}

/**
 * The commands that install what new code imports and the project lacks.
 *
 * @param needs - The packages that each changed file needs, by its path.
 */
export function installsFor(
  needs: Iterable<readonly [path: string, packages: readonly string[]]>,
): Install[] {
  const missing = new Map<string, Set<string>>();
  for (const [path, packages] of needs) {
    const folder =
      folderWith(['package.json'], dirname(path)) ??
      folderWith(['tsconfig.json'], dirname(path)) ??
      dirname(path);
    for (const name of packages.filter((each) => !canLoad(each, folder))) {
      missing.set(folder, (missing.get(folder) ?? new Set<string>()).add(name));
    }
  }

  return Array.from(missing, ([folder, names]) => {
    const root = folderWith(Object.keys(ADD_COMMANDS), folder) ?? folder;
    const [, add = 'npm install'] =
      Object.entries(ADD_COMMANDS).find(([file]) => existsSync(join(root, file))) ?? [];
    const isPnpmRoot = existsSync(join(folder, 'pnpm-workspace.yaml')) && add === 'pnpm add';
    const sources = [...names].sort().map((name) => sourceOf(name, folder));
    return { folder, command: [add, ...(isPnpmRoot ? ['-w'] : []), ...sources].join(' ') };
  });
}
