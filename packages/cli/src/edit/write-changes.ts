import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  lstatSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { CannotRun } from '../project/cannot-run.js';
import type { Change } from './changes.js';

const BYTE_ORDER_MARK = '\ufeff';
const WRITE_PERMISSIONS = 0o222;

/** The new text of a file is first written beside it, and then moved into its place. */
interface Draft {
  path: string;
  /** The file itself, where its path is a link. */
  target: string;
  /** What the target holds now, or `undefined` if it is new. */
  original: Buffer | undefined;
}

/** The byte-order mark that the file on disk has, if any. The compiler drops it when it reads a file. */
export function byteOrderMarkOf({ path, before }: Change): string {
  return before !== undefined && readFileSync(path, 'utf8').startsWith(BYTE_ORDER_MARK)
    ? BYTE_ORDER_MARK
    : '';
}

function writeDraft(change: Change, drafts: Draft[]): void {
  const { before, after } = change;
  const target = before === undefined ? change.path : realpathSync(change.path);
  const path = `${target}.${process.pid}.tmp`;
  if (before === undefined) {
    if (lstatSync(target, { throwIfNoEntry: false })) throw new Error('something else has that name');
    drafts.push({ path, target, original: undefined });
    writeFileSync(path, after);
    return;
  }

  const original = readFileSync(target);
  const mark = byteOrderMarkOf(change);
  if (!original.equals(Buffer.from(mark + before)))
    throw new Error('it is not UTF-8, or has changed since it was read');
  // Moving a draft would succeed over a read-only file, which its owner does not want changed.
  const { mode } = statSync(target);
  if ((mode & WRITE_PERMISSIONS) === 0) throw new Error('it is read-only');
  accessSync(target, constants.W_OK);

  drafts.push({ path, target, original });
  writeFileSync(path, mark + after);
  chmodSync(path, mode);
}

function undo(drafts: readonly Draft[], moved: readonly Draft[]): void {
  for (const { target, original } of moved) {
    if (original) writeFileSync(target, original);
    else rmSync(target);
  }
  for (const { path } of drafts) if (existsSync(path) && statSync(path).isFile()) rmSync(path);
}

/**
 * Writes every file or none.
 *
 * @param show - Gives a path as the user would type it.
 * @throws CannotRun that names the file which could not be written.
 */
export function writeChanges(changes: readonly Change[], show: (path: string) => string): void {
  const drafts: Draft[] = [];
  const moved: Draft[] = [];
  let current = '';
  try {
    for (const change of changes) {
      current = change.path;
      writeDraft(change, drafts);
    }
    for (const draft of drafts) {
      current = draft.target;
      renameSync(draft.path, draft.target);
      moved.push(draft);
    }
  } catch (error) {
    undo(drafts, moved);
    const reason = error instanceof Error ? error.message : String(error);
    throw new CannotRun(`Cannot write ${show(current)}: ${reason}. No file was changed.`);
  }
}
