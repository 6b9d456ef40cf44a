import { relative } from 'node:path';
import { CannotRun } from './cannot-run.js';
import { ts } from './compiler.js';

const MAX_FILES_SHOWN = 10;

function lineOf(file: ts.SourceFile, position = 0): number {
  return file.getLineAndCharacterOfPosition(position).line + 1;
}

function describe(error: ts.DiagnosticWithLocation, folder: string): string {
  const { file, start, messageText, relatedInformation } = error;
  const path = relative(folder, file.fileName).replaceAll('\\', '/');
  const text = `${path}:${lineOf(file, start)}  ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  // The parser misses a closing bracket at the end of the file, and separately names the bracket that is still open.
  const [opening] = relatedInformation ?? [];
  return opening?.file === file ? `${text} See also line ${lineOf(file, opening.start)}.` : text;
}

/**
 * Refuses a project with a syntax error. The parser skips what it cannot read, so routes and throws would go missing
 * without a sign.
 *
 * @param folder - The folder from which the paths in the message are given.
 */
export function refuseSyntaxErrors(
  program: ts.Program,
  files: readonly ts.SourceFile[],
  folder: string,
): void {
  // A file's later errors mostly follow from its first.
  const errors = files.flatMap((file) => program.getSyntacticDiagnostics(file).slice(0, 1));
  if (errors.length === 0) return;

  const lines = errors.slice(0, MAX_FILES_SHOWN).map((error) => describe(error, folder));
  if (errors.length > MAX_FILES_SHOWN) lines.push(`and ${errors.length - MAX_FILES_SHOWN} more`);
  throw new CannotRun(
    `The project does not parse, so routes and errors could be missed. Fix the syntax first:\n  ${lines.join('\n  ')}`,
  );
}
