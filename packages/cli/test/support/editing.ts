import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import picocolors from 'picocolors';
import { main } from '../../dist/esm/commands/main.js';
import { ts } from '../../dist/esm/project/compiler.js';

/** Runs a command that may be asynchronous, as on a terminal that shows progress. */
export async function run({ root }, ...args) {
  const [out, err, progress] = [[], [], []];
  const exitCode = await main(args, {
    cwd: root,
    out: (text) => out.push(text),
    err: (text) => err.push(text),
    progress: (text) => progress.push(text),
    colors: picocolors.createColors(false),
  });
  return { exitCode, out: out.join('\n'), err: err.join('\n'), progress };
}

/** The bytes of every file of a project, by its path. */
export function snapshot({ root }, folder = root) {
  const files = {};
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (['node_modules', '.git'].includes(entry.name)) continue;
    if (entry.isDirectory()) Object.assign(files, snapshot({ root }, path));
    else if (entry.isFile()) files[relative(root, path).replaceAll('\\', '/')] = readFileSync(path, 'latin1');
  }
  return files;
}

export function git({ root }, args, input?) {
  const settings = [
    'user.name=Test',
    'user.email=test@example.com',
    'commit.gpgsign=false',
    'core.autocrlf=false',
  ];
  return execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
    cwd: root,
    input,
    stdio: 'pipe',
  });
}

export function commitAll(project) {
  git(project, ['init']);
  git(project, ['add', '.']);
  git(project, ['commit', '--message', 'Start']);
}

/** Runs one of a project's files as it is now, and returns its exports. `packages` stands in for node_modules. */
export function load(project, path, packages, loaded = new Map()) {
  if (loaded.has(path)) return loaded.get(path);
  const exports = {};
  loaded.set(path, exports);
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    experimentalDecorators: true,
  };
  const { outputText } = ts.transpileModule(project.read(path), { compilerOptions });
  const require = (name) => packages[name] ?? load(project, `${join(path, '..', name)}.ts`, packages, loaded);
  new Function('exports', 'require', outputText)(exports, require);
  return exports;
}
