import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES, ROOT } from '../run.js';

/** A public entry point of a package. */
export interface EntryPoint {
  /** What a user imports, such as `@errs/core/server`. */
  specifier: string;
  /** The name of its page, such as `core-server`. */
  slug: string;
  /** The path of its built declarations. */
  types: string;
}

/** Reads the entry points from each package's `exports`, so that a new one cannot be left out. */
export function findEntryPoints(): EntryPoint[] {
  const entryPoints: EntryPoint[] = [];
  for (const name of PACKAGES) {
    const folder = join(ROOT, 'packages', name);
    const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
      exports: Record<string, { import?: { types: string } }>;
    };
    for (const [path, { import: entry }] of Object.entries(exports)) {
      if (!entry || path === './internal') continue;
      const subpath = name + path.slice(1);
      entryPoints.push({
        specifier: `@errs/${subpath}`,
        slug: subpath.replaceAll('/', '-'),
        types: join(folder, entry.types),
      });
    }
  }
  return entryPoints;
}
