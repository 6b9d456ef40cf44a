// The steps that `errs init` and `errs migrate` share, from opening the project to writing its files.
import { createTwoFilesPatch, diffLines, FILE_HEADERS_ONLY } from 'diff';
import type { Session } from '../commands/session.js';
import { printable } from '../commands/terminal.js';
import type { ts } from '../project/compiler.js';
import { workspaceConfigAround } from '../project/find-config.js';
import { Project } from '../project/project.js';
import type { Change } from './changes.js';
import { refuseUncommittedChanges } from './git.js';
import { folderWith, type Install } from './packages.js';
import { format } from './prettier.js';
import { byteOrderMarkOf, writeChanges } from './write-changes.js';

/** The flags of the commands that change source files. */
export interface EditOptions {
  dryRun?: boolean;
  force?: boolean;
}

const DIFF_COLORS = { '+': 'green', '-': 'red', '@': 'cyan' } as const;

/** Parses the project, and refuses one with a syntax error. */
export function openProject(session: Session): Project {
  const { configPath, options, terminal } = session;
  const workspace = options.project === undefined ? workspaceConfigAround(configPath) : undefined;
  if (workspace) {
    session.warn(
      `This covers only the app of ${session.show(configPath)}. For all apps of the workspace, pass --project ${session.show(workspace)}.`,
    );
  }

  terminal.progress?.('Reading the project…');
  try {
    return new Project(configPath, terminal.cwd);
  } finally {
    terminal.progress?.('');
  }
}

async function formatAll(changes: readonly Change[], session: Session): Promise<Change[]> {
  const formatted: Change[] = [];
  let problem: string | undefined;
  for (const change of changes) {
    session.terminal.progress?.(`Formatting file ${formatted.length + 1} of ${changes.length}…`);
    try {
      formatted.push({ ...change, after: await format(change) });
    } catch (error) {
      problem ??= error instanceof Error ? error.message : String(error);
      formatted.push(change);
    }
  }
  session.terminal.progress?.('');
  if (problem)
    session.warn(
      `Prettier failed, so some files are not formatted: ${printable(problem.split('\n')[0] ?? '')}`,
    );
  return formatted;
}

/** A unified diff, which `git apply` takes. */
function diffOf(change: Change, session: Session): string {
  const { before, after } = change;
  const path = session.show(change.path);
  const mark = byteOrderMarkOf(change);
  const oldName = before === undefined ? '/dev/null' : `a/${path}`;
  const patch = createTwoFilesPatch(
    oldName,
    `b/${path}`,
    mark + (before ?? ''),
    mark + after,
    undefined,
    undefined,
    {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    },
  );

  const { colors } = session.terminal;
  const lines = patch.split('\n').slice(0, -1);
  return lines
    .map((line) => {
      const kind = line.charAt(0);
      return kind in DIFF_COLORS ? colors[DIFF_COLORS[kind as keyof typeof DIFF_COLORS]](line) : line;
    })
    .join('\n');
}

/** The number of the line on which a node's code is after a change. */
function lineAfter({ before = '', after }: Change, node: ts.Node): number {
  const line = before.slice(0, node.getStart()).split('\n').length;
  let [oldLine, newLine] = [1, 1];
  for (const { added, removed, count } of diffLines(before, after)) {
    if (!added && line < oldLine + count) return removed ? newLine : newLine + line - oldLine;
    if (!added) oldLine += count;
    if (!removed) newLine += count;
  }
  return newLine;
}

/** Gives a node's place, such as `src/main.ts:12`, as it is on disk when the command ends. */
export type PlaceOf = (node: ts.Node) => string;

/** Formats the changed files, and then writes them all, or prints their diff for `--dry-run`. */
export async function applyChanges(
  changes: readonly Change[],
  project: Project,
  session: Session,
  options: EditOptions,
): Promise<PlaceOf> {
  const writes = changes.length > 0 && !options.dryRun;
  if (writes && !options.force && folderWith(['.git'], project.root)) refuseUncommittedChanges(project.root);

  const formatted = await formatAll(changes, session);
  if (writes) writeChanges(formatted, (path) => session.show(path));
  else if (changes.length > 0)
    session.terminal.out(`${formatted.map((change) => diffOf(change, session)).join('\n')}\n`);

  const written = new Map(writes ? formatted.map((change) => [change.path, change]) : []);
  return (node) => {
    const { file, line } = project.locate(node);
    const change = written.get(node.getSourceFile().fileName);
    return session.place({ file, line: change ? lineAfter(change, node) : line });
  };
}

/** The lines that tell the user what to install. */
export function describeInstalls(installs: readonly Install[], session: Session): string[] {
  if (installs.length === 0) return [];
  const commands = installs.map(({ command, folder }) => {
    const place = session.show(folder);
    return `  ${place ? `cd ${place} && ` : ''}${command}`;
  });
  return [
    '',
    session.terminal.colors.bold('Install the packages that the new code imports:'),
    ...commands,
    'To install them from tarballs, see docs/install.md in @errs/cli.',
  ];
}
