import { join } from 'node:path';
import { ts } from '../../dist/esm/project/compiler.js';
import { shareDeclarationFiles } from '../../dist/esm/project/declaration-cache.js';
import { OPTIONS } from './project.js';

/** Compiles one file of a project with what it imports, and returns the compiler's complaints. */
export function compile({ root }, file, more = {}) {
  const { options } = ts.convertCompilerOptionsFromJson({ ...OPTIONS, noEmit: true, ...more }, root);
  const host = ts.createCompilerHost(options, true);
  shareDeclarationFiles(host);
  const program = ts.createProgram([join(root, file)], options, host);
  program.emit();
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}
