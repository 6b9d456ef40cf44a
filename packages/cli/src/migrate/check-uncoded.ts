// The part of `errs check` that counts the throws which have no code.
import type { Session } from '../commands/session.js';
import { count, printable } from '../commands/terminal.js';
import { CannotRun } from '../project/cannot-run.js';
import type { Project } from '../project/project.js';
import { sourceFilesOf, throwsIn } from './find-throws.js';

/** The value of `--max-uncoded`, which is no limit if the flag is not given. */
export function parseLimit(given: string | undefined): number {
  if (given === undefined) return Infinity;
  if (!/^\d+$/.test(given))
    throw new CannotRun(`--max-uncoded takes a whole number, and "${printable(given)}" is not one.`);
  return Number(given);
}

/** Prints how many throws have no code, and returns whether that is within the limit. */
export function checkUncoded(project: Project, limit: number, session: Session): boolean {
  // A 500 is a crash, and needs no code.
  const throws = sourceFilesOf(project)
    .flatMap((file) => throwsIn(file, project))
    .filter(({ status }) => status !== 500);
  const summary = `${count(throws.length, 'throw')} ${throws.length === 1 ? 'has' : 'have'} no code`;

  if (throws.length > limit) {
    const places = throws.map(({ node }) => `  ${session.place(project.locate(node))}`);
    session.terminal.out(
      [
        ...places,
        `${summary}, and --max-uncoded allows ${limit}. Run errs migrate, or use an entry of a catalog.`,
      ].join('\n'),
    );
  } else if (throws.length > 0) {
    const advice =
      limit === Infinity || limit === throws.length
        ? 'To list them, run errs migrate --dry-run.'
        : `You can lower --max-uncoded to ${throws.length}.`;
    session.terminal.err(`${summary}. ${advice}`);
  }
  return throws.length <= limit;
}
