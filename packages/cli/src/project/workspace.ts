// A monorepo's own packages hold guards, services and errors too. Their types do not say what they throw, so they are
// read from their source.
import { dirname, join } from 'node:path';
import { ts } from './compiler.js';
import { hasThrows, isBuilt, readJson, sourceOfBuilt } from './package-sources.js';
import { memoize } from './syntax.js';

interface PackageJson {
  name?: string;
  workspaces?: string[] | { packages?: string[] };
  dependencies?: object;
  peerDependencies?: object;
}

/** One of the user's own packages. */
interface LocalPackage {
  name: string;
  folder: string;
  /** It depends on errs and not on Nest, as a package of shared catalogs does. */
  isContract: boolean;
}

function readPackage(folder: string): PackageJson {
  return readJson(join(folder, 'package.json'));
}

function packageIn(folder: string): LocalPackage | undefined {
  const { name, dependencies, peerDependencies } = readPackage(folder);
  const uses = { ...dependencies, ...peerDependencies };
  return name ? { name, folder, isContract: '@errs/core' in uses && !('@nestjs/common' in uses) } : undefined;
}

/** The folders that a workspace's root names, as pnpm, npm or Yarn would read them. */
function patternsIn(folder: string): string[] {
  const yaml = ts.sys.readFile(join(folder, 'pnpm-workspace.yaml')) ?? '';
  const list = /^packages:.*\n((?:[\s#-].*\n?)*)/m.exec(yaml)?.[1] ?? '';
  const { workspaces = [] } = readPackage(folder);
  return [
    ...Array.from(list.matchAll(/^\s*-\s*['"]?([^\s'"]+)/gm), ([, pattern = '']) => pattern),
    ...(Array.isArray(workspaces) ? workspaces : (workspaces.packages ?? [])),
  ].filter((pattern) => !pattern.startsWith('!'));
}

/** The root of the workspace that holds a folder, if one does. */
export function workspaceRootOf(folder: string): string | undefined {
  if (patternsIn(folder).length > 0) return folder;
  return folder === dirname(folder) ? undefined : workspaceRootOf(dirname(folder));
}

/** The packages of the workspace that holds a folder, by name. */
function membersAround(folder: string): Map<string, LocalPackage> {
  const root = workspaceRootOf(folder);
  if (root === undefined) return new Map();
  const patterns = patternsIn(root).map((pattern) => join(pattern, 'package.json'));
  const members = ts.sys
    .readDirectory(root, ['.json'], [], patterns)
    .flatMap((file) => packageIn(dirname(file)) ?? []);
  return new Map(members.map((member) => [member.name, member]));
}

/** The user's own packages that a project imports: the members of its workspace, and any that are linked. */
export class LocalPackages {
  private readonly members: ReadonlyMap<string, LocalPackage>;
  private readonly followed = new Set<string>();
  private readonly hasThrows = memoize(hasThrows);

  constructor(projectFolder: string) {
    this.members = membersAround(projectFolder);
  }

  /**
   * The source behind an import, if that names one of these packages.
   *
   * @param found - The file that the compiler found for the import.
   */
  sourceOf(specifier: string, found: string | undefined): string | undefined {
    const [, name = '', path = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)/.exec(specifier) ?? [];
    // The rules know errs's own packages.
    if (name.startsWith('.') || name.startsWith('@errs/')) return undefined;
    // With `preserveSymlinks`, the compiler finds a member of the workspace under node_modules.
    const file =
      found !== undefined && this.members.has(name)
        ? (ts.sys.realpath?.(found) ?? found).replaceAll('\\', '/')
        : found;
    if (file?.includes('/node_modules/')) return undefined;
    const local = file === undefined ? this.members.get(name) : this.packageAround(dirname(file));
    if (local?.name !== name) return undefined;

    this.followed.add(local.folder);
    // Before a package is built, an import may still name a path in its output, such as `dist/guards`.
    if (file === undefined) return sourceOfBuilt(local.folder, join(local.folder, path), path === '');
    if (!isBuilt(file)) return file === found ? undefined : file;
    // The types of a package that only declares catalogs say all that is needed.
    if (local.isContract && !this.hasThrows(local.folder)) return undefined;
    return sourceOfBuilt(local.folder, file, path === '');
  }

  /** The folder of the imported package that holds a file. Such a package has path aliases of its own. */
  folderOf(file: string): string | undefined {
    const folder = this.followed.size > 0 ? this.packageAround(dirname(file))?.folder : undefined;
    return folder !== undefined && this.followed.has(folder) ? folder : undefined;
  }

  /** An output folder may have a package.json too, but that one has no name. */
  private readonly packageAround = memoize((folder: string): LocalPackage | undefined => {
    return (
      packageIn(folder) ?? (folder === dirname(folder) ? undefined : this.packageAround(dirname(folder)))
    );
  });
}
