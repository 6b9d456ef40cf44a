// Compiles an import of every entry point of every package without `skipLibCheck`, as ESM and as CommonJS.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import ts from 'typescript';
import { PACKAGES, ROOT } from './run.js';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: false,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
};

const HOST: ts.FormatDiagnosticsHost = {
  getCanonicalFileName: (file) => file,
  getCurrentDirectory: () => ROOT,
  getNewLine: () => '\n',
};

function entryPointsOf(folder: string): string[] {
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    name: string;
    exports: Record<string, unknown>;
  };
  const withTypes = Object.entries(manifest.exports).filter(([, target]) => typeof target === 'object');
  return withTypes.map(([path]) => posix.join(manifest.name, path));
}

/** Other libraries' declarations are left out, since errs cannot mend them. */
function faultsIn(files: string[]): ts.Diagnostic[] {
  const program = ts.createProgram(files, OPTIONS);
  const own = program
    .getSourceFiles()
    .filter(({ fileName }) => !relative(ROOT, fileName).includes('node_modules'));
  return [
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  ];
}

for (const name of PACKAGES) {
  const folder = join(ROOT, 'packages', name);
  const entryPoints = entryPointsOf(folder);
  if (entryPoints.length === 0) continue;
  const imports = entryPoints.map((entryPoint, index) => `export * as entry${index} from '${entryPoint}';\n`);

  // Inside the package, its own name resolves through its `exports`, as it does for a user.
  const scratch = join(folder, '.declarations');
  const files = ['check.mts', 'check.cts'].map((file) => join(scratch, file));
  mkdirSync(scratch, { recursive: true });
  for (const file of files) writeFileSync(file, imports.join(''));
  const faults = faultsIn(files);
  rmSync(scratch, { recursive: true });

  if (faults.length === 0) {
    console.log(`The declarations compile, for ${entryPoints.join(', ')}.`);
  } else {
    console.error(ts.formatDiagnostics(faults, HOST));
    process.exitCode = 1;
  }
}
