// One run of `errs generate --watch`. Each run has a thread of its own, because an analysis keeps its values and syntax
// trees for as long as its thread lives.
import { parentPort, workerData } from 'node:worker_threads';
import picocolors from 'picocolors';
import { describeOutput, writeOutputs } from '../commands/generate.js';
import { describeFailure, Session, type SessionOptions } from '../commands/session.js';
import { type Inputs, recordInputs, stampOf } from './inputs.js';

/** What a run is started with. */
export interface Job {
  options: SessionOptions;
  cwd: string;
  hasColors: boolean;
}

/** What came of a run. */
export interface Report {
  warnings: string[];
  /** Why the run wrote nothing, if it failed. */
  failure: string | undefined;
  /** A line for each file that was written. */
  written: string[];
  inputs: Inputs;
}

function run({ options, cwd, hasColors }: Job): Report {
  const report: Report = { warnings: [], failure: undefined, written: [], inputs: recordInputs() };
  const terminal = {
    cwd,
    out: (text: string) => report.written.push(text),
    err: (text: string) => report.warnings.push(text),
    colors: picocolors.createColors(hasColors),
  };
  let session: Session | undefined;
  try {
    session = new Session(options, terminal);
    for (const file of writeOutputs(session.analyze('refuse'), session)) {
      if (file.needsWriting) terminal.out(describeOutput(file, session));
    }
  } catch (error) {
    report.failure = describeFailure(error, terminal);
  }
  // The generated files are stamped last, so that writing them starts no further run and deleting one does.
  for (const path of session?.generatedPaths() ?? []) report.inputs.stamps.set(path, stampOf(path));
  return report;
}

parentPort?.once('message', () => parentPort?.postMessage(run(workerData as Job)));
