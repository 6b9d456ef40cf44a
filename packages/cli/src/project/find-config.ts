import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CannotRun } from './cannot-run.js';
import { ts } from './compiler.js';

interface NestCliConfig {
  compilerOptions?: { tsConfigPath?: unknown; builder?: { options?: { configPath?: unknown } } };
}

/** In the order in which `nest build` and Nx look for them. */
const USUAL_NAMES = ['tsconfig.build.json', 'tsconfig.app.json', 'tsconfig.json'];

function namedByNestCli(folder: string): string | undefined {
  const file = join(folder, 'nest-cli.json');
  if (!existsSync(file)) return undefined;
  const parsed = ts.readConfigFile(file, (path) => ts.sys.readFile(path));
  if (parsed.error) throw new CannotRun(`${file} is not valid JSON.`);

  const options = (parsed.config as NestCliConfig).compilerOptions;
  const path = options?.tsConfigPath ?? options?.builder?.options?.configPath;
  if (typeof path !== 'string') return undefined;
  if (!existsSync(resolve(folder, path))) throw new CannotRun(`${file} names ${path}, which does not exist.`);
  return resolve(folder, path);
}

function configIn(folder: string): string | undefined {
  return namedByNestCli(folder) ?? USUAL_NAMES.map((name) => join(folder, name)).find(existsSync);
}

/** The path of the tsconfig: the file or folder that was given, or else the nearest one at or above `cwd`. */
export function findConfig(cwd: string, given: string | undefined): string {
  if (given !== undefined) {
    const path = resolve(cwd, given);
    if (!existsSync(path)) throw new CannotRun(`There is no tsconfig at ${path}.`);
    const config = statSync(path).isDirectory() ? configIn(path) : path;
    if (!config) throw new CannotRun(`There is no tsconfig in ${path}.`);
    return config;
  }

  for (let folder = cwd; ; folder = dirname(folder)) {
    const config = configIn(folder);
    if (config) return config;
    if (folder === dirname(folder)) {
      throw new CannotRun(`There is no tsconfig.json in ${cwd} or above it. Name one with --project.`);
    }
  }
}
