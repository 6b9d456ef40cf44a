import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Session } from '../commands/session.js';
import type { Terminal } from '../commands/terminal.js';
import { hasChanged, type Inputs, stampOf } from './inputs.js';
import type { Job, Report } from './worker.js';

const MIN_PAUSE_MS = 200;
/** The pause between two looks at the disk is this many times as long as a look, which bounds the CPU used while idle. */
const PAUSE_PER_LOOK = 50;
/** A save, a formatter and a checkout each write several times in a row. */
const SETTLE_MS = 100;

/** Starts a thread, which loads the compiler while it waits. Returns the function that makes its one run. */
function prepareRun(job: Job): () => Promise<Report> {
  const worker = new Worker(new URL('worker.js', import.meta.url), { workerData: job });
  return async () => {
    worker.postMessage('start');
    const [report] = (await once(worker, 'message')) as [Report];
    await worker.terminate();
    return report;
  };
}

/** Polls, since file events do not cross into containers and network drives, and stop when a folder is replaced. */
async function nextChange(inputs: Inputs): Promise<void> {
  let start = performance.now();
  while (!hasChanged(inputs)) {
    await setTimeout(Math.max(MIN_PAUSE_MS, (performance.now() - start) * PAUSE_PER_LOOK));
    start = performance.now();
  }
  await setTimeout(SETTLE_MS);
}

function print(report: Report, previous: Report | undefined, terminal: Terminal): void {
  const { warnings, failure, written } = report;
  for (const warning of warnings) if (!previous?.warnings.includes(warning)) terminal.err(warning);
  if (failure !== undefined) terminal.err(failure);
  for (const line of written) terminal.out(line);
  const state = failure === undefined ? 'The files are up to date.' : 'The files are left as they were.';
  terminal.out(terminal.colors.dim(`${new Date().toLocaleTimeString()}  ${state} Watching for changes.`));
}

/** `errs generate --watch`. It runs until the process is stopped. */
export async function watch({ options, terminal }: Session): Promise<never> {
  const job = { options, cwd: terminal.cwd, hasColors: terminal.colors.isColorSupported };
  let run = prepareRun(job);
  let lastSuccess: Report | undefined;
  let known: string[] = [];
  for (;;) {
    // A run may miss a file that earlier runs read, as while a package's output folder is being built again.
    const before = known.map((path) => [path, stampOf(path)] as const);
    const report = await run();
    print(report, lastSuccess, terminal);
    if (report.failure === undefined) lastSuccess = report;

    const stamps = new Map([...before, ...report.inputs.stamps]);
    known = [...stamps.keys()];
    run = prepareRun(job);
    await nextChange({ stamps, listings: report.inputs.listings });
  }
}
