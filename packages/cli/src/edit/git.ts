import { spawnSync } from 'node:child_process';
import { CannotRun } from '../project/cannot-run.js';

const MAX_FILES_SHOWN = 5;

function git(
  args: readonly string[],
  cwd: string,
  input = '',
): { stdout: string; problem: string | undefined } {
  const env = { ...process.env, LC_ALL: 'C' };
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd,
    env,
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (error) return { stdout: '', problem: error.message };
  return { stdout, problem: status === 0 ? undefined : stderr.trim() };
}

/** Those of these files that git ignores, such as generated code. A change to one could not be reviewed or undone. */
export function ignoredAmong(paths: readonly string[], folder: string): Set<string> {
  // In a folder that is ignored as a whole, the repository around it says nothing about the project.
  const [isWhollyIgnored] = git(['check-ignore', '.'], folder).stdout;
  if (isWhollyIgnored) return new Set();
  return new Set(git(['check-ignore', '--stdin', '-z'], folder, paths.join('\0')).stdout.split('\0'));
}

/**
 * Makes sure that `git diff` will show the command's changes and no others.
 *
 * @throws CannotRun if the work tree has uncommitted changes, or git cannot tell.
 */
export function refuseUncommittedChanges(folder: string): void {
  const { stdout, problem } = git(['status', '--porcelain'], folder);
  if (problem !== undefined) {
    throw new CannotRun(
      `Cannot tell whether the work tree has uncommitted changes (${problem}). Pass --force to write all the same.`,
    );
  }

  const changed = stdout.split('\n').filter(Boolean);
  if (changed.length === 0) return;
  const shown = changed.slice(0, MAX_FILES_SHOWN);
  if (changed.length > shown.length) shown.push(`and ${changed.length - shown.length} more`);
  throw new CannotRun(
    `The work tree has uncommitted changes, so nothing was written. Commit them first, or pass --force.\n  ${shown.join('\n  ')}`,
  );
}
