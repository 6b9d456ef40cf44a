import { ownFileOf } from '../edit/origins.js';
import { constantText } from '../migrate/constants.js';
import { ts } from '../project/compiler.js';
import { isAccess } from '../project/syntax.js';
import { mentions } from './find.js';
import type { Setup } from './setup.js';

const EVENTS: ReadonlySet<string | undefined> = new Set(['uncaughtException', 'unhandledRejection']);

/** These files and all of the app's that they import. A script beside the app runs in a process of its own. */
function filesLoadedBy(starts: readonly ts.SourceFile[], { project }: Setup): ts.SourceFile[] {
  const loaded = new Set(starts);
  for (const file of loaded) {
    for (const { moduleSpecifier } of file.statements.filter(
      (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
    )) {
      const imported = moduleSpecifier && ownFileOf(moduleSpecifier, project);
      if (imported) loaded.add(imported);
    }
  }
  return [...loaded];
}

function findOwnHandler(files: readonly ts.SourceFile[], { project }: Setup): ts.CallExpression | undefined {
  return [...project.callsNamed('on'), ...project.callsNamed('once')].find(
    (call) =>
      files.includes(call.getSourceFile()) &&
      isAccess(call.expression) &&
      EVENTS.has(constantText(call.arguments[0], project)),
  );
}

/** @param calls - The start-ups in one file. */
function addBefore(calls: readonly ts.CallExpression[], setup: Setup): void {
  const holdsAll = (block: ts.Node): boolean =>
    (ts.isBlock(block) || ts.isSourceFile(block)) &&
    calls.every(({ pos, end }) => pos >= block.pos && end <= block.end);
  const statement = ts.findAncestor(calls[0], ({ parent }) => holdsAll(parent));
  if (!statement) return;

  const { editor } = setup.changes.at(statement);
  const line = `${setup.use('handleProcessErrors', '@errs/nest', statement)}()${editor.style.semicolon}`;
  // A comment above the statement stays with it.
  editor.insertLineBefore(
    statement,
    line,
    ts.getLeadingCommentRanges(editor.file.text, statement.pos)?.[0]?.pos,
  );
  setup.reportAdded(statement, 'handleProcessErrors(), which logs an uncaught error redacted');
}

/** Adds `handleProcessErrors()` before each start-up, unless the app has its own idea of when to end the process. */
export function addProcessErrors(startUps: readonly ts.CallExpression[], setup: Setup): void {
  const ownHandlers = new Set<ts.Node>();
  for (const file of new Set(startUps.map((call) => call.getSourceFile()))) {
    const loaded = filesLoadedBy([file], setup);
    if (mentions(loaded, 'handleProcessErrors', setup.project)) continue;
    const ownHandler = findOwnHandler(loaded, setup);
    if (ownHandler) ownHandlers.add(ownHandler);
    else
      addBefore(
        startUps.filter((call) => call.getSourceFile() === file).sort((a, b) => a.pos - b.pos),
        setup,
      );
  }

  for (const node of ownHandlers) {
    const text =
      'The app handles uncaught errors itself, and may print them with their secrets. Consider handleProcessErrors(), which logs them redacted and then ends the process.';
    setup.askPerson(node, text, 'logging.md');
  }
}
