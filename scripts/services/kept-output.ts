// During `test:services`, the output of the tests and of every server is written to files. They are kept if it fails.
import type { ChildProcess } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../run.js';

const RESULTS = join(ROOT, 'test-results');
/** It exists only while `test:services` runs. Turbo would not pass its name on in a variable. */
const RUNNING = join(RESULTS, 'services-running');

export function startKeepingOutput(): void {
  rmSync(RUNNING, { recursive: true, force: true });
  mkdirSync(RUNNING, { recursive: true });
}

/** Writes what a process prints, and how it ends, to `<name>.log`. */
export function keepOutputOf(child: ChildProcess, name: string): void {
  function keep(text: Buffer | string): void {
    if (existsSync(RUNNING)) appendFileSync(join(RUNNING, `${name}.log`), text);
  }
  child.stdout?.on('data', keep);
  child.stderr?.on('data', keep);
  child.once('close', (code, signal) =>
    keep(`\nEnded with ${signal ?? String(code)} at ${new Date().toISOString()}\n`),
  );
}

/** Removes the output of a run that has passed. That of one that has failed gets a folder of its own, which is returned. */
export function stopKeepingOutput(hasPassed: boolean): string | undefined {
  if (hasPassed) {
    rmSync(RUNNING, { recursive: true });
    return undefined;
  }
  const kept = join(RESULTS, `services-${new Date().toISOString().replaceAll(':', '-')}`);
  renameSync(RUNNING, kept);
  return kept;
}
