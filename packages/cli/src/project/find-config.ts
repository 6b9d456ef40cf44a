import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CannotRun } from './cannot-run.js';
import { ts } from './compiler.js';

interface NestCliConfig {
  compilerOptions?: { tsConfigPath?: unknown; builder?: { options?: { configPath?: unknown } } };
  projects?: Record<string, { type?: unknown } | null>;
}

/** In the order in which `nest build` and Nx look for them. */
const USUAL_NAMES = ['tsconfig.build.json', 'tsconfig.app.json', 'tsconfig.json'];

function readNestCli(file: string): NestCliConfig | undefined {
  if (!existsSync(file)) return undefined;
  const parsed = ts.readConfigFile(file, (path) => ts.sys.readFile(path));
  if (parsed.error) throw new CannotRun(`${file} is not valid JSON.`);
  return parsed.config as NestCliConfig;
}

function namedByNestCli(folder: string): string | undefined {
  const file = join(folder, 'nest-cli.json');
  const options = readNestCli(file)?.compilerOptions;
  const path = options?.tsConfigPath ?? options?.builder?.options?.configPath;
  if (typeof path !== 'string') return undefined;
  if (!existsSync(resolve(folder, path))) throw new CannotRun(`${file} names ${path}, which does not exist.`);
  return resolve(folder, path);
}

function configIn(folder: string): string | undefined {
  return namedByNestCli(folder) ?? USUAL_NAMES.map((name) => join(folder, name)).find(existsSync);
}

/** The root tsconfig of a Nest workspace with several apps, if this tsconfig is that of its default app only. */
export function workspaceConfigAround(configPath: string): string | undefined {
  for (let folder = dirname(configPath); folder !== dirname(folder);) {
    folder = dirname(folder);
    const config = readNestCli(join(folder, 'nest-cli.json'));
    if (!config) continue;
    const apps = Object.values(config.projects ?? {}).filter((project) => project?.type === 'application');
    const path = join(folder, 'tsconfig.json');
    return apps.length > 1 && namedByNestCli(folder) === configPath && existsSync(path) ? path : undefined;
  }
  return undefined;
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
