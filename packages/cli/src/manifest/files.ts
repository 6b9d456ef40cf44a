import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { CannotRun } from '../project/cannot-run.js';

/** A file that `errs generate` writes. */
export interface GeneratedFile {
  path: string;
  text: string;
  /** What the command found at the path, if anything. */
  present: string | undefined;
  /** Whether this text, found at the path, is from an earlier run. */
  isOurs(text: string): boolean;
}

function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** A file's bytes as text, without a byte-order mark and with Unix line ends, whatever an editor or git made of it. */
export function decode(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replaceAll('\r\n', '\n');
}

/** A file's decoded text, or `undefined` if there is no such file. */
export function readText(path: string): string | undefined {
  try {
    return existsSync(path) ? decode(readFileSync(path)) : undefined;
  } catch (error) {
    throw new CannotRun(`Cannot read ${path}: ${reasonOf(error)}`);
  }
}

/** Writes all of these files or none. Each is replaced in one step, so that a watcher never reads half of one. */
export function writeAll(files: readonly GeneratedFile[]): void {
  for (const file of files) {
    // Read afresh: the analysis takes long enough for someone to have put a file there.
    const present = readText(file.path);
    if (present !== undefined && !file.isOurs(present)) {
      throw new CannotRun(
        `${file.path} was not written by errs, so it is left as it is. Move it, or name another file.`,
      );
    }
  }

  const moves = files.map(({ path, text }) => {
    const target = existsSync(path) ? realpathSync(path) : path;
    return { text, target, draft: `${target}.${process.pid}.tmp` };
  });
  try {
    for (const { text, draft } of moves) {
      mkdirSync(dirname(draft), { recursive: true });
      writeFileSync(draft, text);
    }
    for (const { draft, target } of moves) renameSync(draft, target);
  } catch (error) {
    for (const { draft } of moves) if (existsSync(draft)) rmSync(draft);
    throw new CannotRun(`Cannot write the files: ${reasonOf(error)}`);
  }
}
