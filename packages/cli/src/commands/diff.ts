import { spawnSync } from 'node:child_process';
import { basename, dirname } from 'node:path';
import { type Change, changesBetween } from '../manifest/changes.js';
import { decode } from '../manifest/files.js';
import { type Manifest, parseManifest, toManifest } from '../manifest/manifest.js';
import { codeCell, plainText } from '../manifest/markdown.js';
import { CannotRun } from '../project/cannot-run.js';
import { EXIT, type Session } from './session.js';
import { count, printable, type Terminal } from './terminal.js';

const SIGNS = { added: '+', removed: '-', changed: '~' } as const;

function manifestAt(ref: string, session: Session): Manifest {
  const git = (...args: string[]): string | undefined => {
    const { status, stdout, error } = spawnSync('git', args, {
      cwd: dirname(session.manifestPath),
      maxBuffer: Infinity,
    });
    if (error) throw new CannotRun(`Cannot run git in ${dirname(session.manifestPath)}: ${error.message}`);
    return status === 0 ? decode(stdout) : undefined;
  };
  if (!git('rev-parse', '--git-dir'))
    throw new CannotRun(`${dirname(session.manifestPath)} is not in a git repository.`);
  const commit = git('rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`)?.trim();
  if (!commit)
    throw new CannotRun(
      `git knows no commit called "${printable(ref)}". In a shallow clone, fetch it first.`,
    );

  const where = `${session.show(session.manifestPath)} at ${printable(ref)}`;
  const text = git('show', `${commit}:./${basename(session.manifestPath)}`);
  if (text === undefined)
    throw new CannotRun(`There is no ${where}. Compare with a commit made after errs generate.`);
  const manifest = parseManifest(text, where);
  if (!manifest) throw new CannotRun(`${where} is damaged.`);
  return manifest;
}

function summaryOf(changes: readonly Change[]): string {
  if (changes.length === 0) return 'Nothing changes for clients.';
  return `${count(changes.length, 'change')}, ${changes.filter(({ isBreaking }) => isBreaking).length} breaking.`;
}

/** Changes under their routes, for a terminal. */
export function changesAsText(changes: readonly Change[], { colors }: Terminal): string {
  return changes
    .flatMap(({ subject, kind, code, text, isBreaking }, index) => {
      const line = printable(`  ${SIGNS[kind]} ${code === undefined ? '' : `${code} `}${text}`);
      const heading = subject === changes[index - 1]?.subject ? [] : [colors.bold(printable(subject))];
      return [...heading, isBreaking ? colors.red(`${line} (breaking)`) : colors.green(line)];
    })
    .join('\n');
}

function changesAsMarkdown(changes: readonly Change[]): string {
  const rows = changes.map(({ subject, code, text, isBreaking }) => {
    const change = code === undefined ? plainText(text) : `${codeCell(code)} ${plainText(text)}`;
    return `| ${codeCell(subject)} | ${change} | ${isBreaking ? '**Yes**' : 'No'} |`;
  });
  return ['| Route | Change | Breaking |', '| --- | --- | --- |', ...rows].join('\n');
}

/** `errs diff`. It compares the manifest at a commit with the code as it is now. */
export function diff(session: Session, ref: string, { format = 'text' }): number {
  const before = manifestAt(ref, session);
  const changes = changesBetween(before, toManifest(session.analyze('refuse'), {}));
  if (changes.length > 0) {
    session.terminal.out(
      `${format === 'markdown' ? changesAsMarkdown(changes) : changesAsText(changes, session.terminal)}\n`,
    );
  }
  session.terminal.out(summaryOf(changes));
  return changes.some(({ isBreaking }) => isBreaking) ? EXIT.findings : EXIT.fine;
}
