// Takes the place of Node's own handling of uncaught errors, which prints them raw.
import { checkOptions, HANDLER_RULES } from './check-options.js';
import { type FatalOrigin, nodeProcess, type ProcessErrorOptions, reportFatal } from './process-report.js';

/** Reports a fatal failure. The process ends when the promise settles. */
type FatalReporter = (thrown: unknown, origin: FatalOrigin) => Promise<void>;

interface ProcessWatch {
  /** One item for each call that has not been undone. The newest one reports. */
  calls: { report: FatalReporter }[];
  stopListening?: (() => void) | undefined;
  ending?: Promise<void>;
}

// The state is on the global object, so that the ESM and CommonJS copies of core install one pair of listeners.
const WATCH = /* @__PURE__ */ Symbol.for('errs.processWatch');

function processWatch(): ProcessWatch {
  const shared = globalThis as { [WATCH]?: ProcessWatch };
  return (shared[WATCH] ??= { calls: [] });
}

async function reportAndExit(thrown: unknown, origin: FatalOrigin): Promise<void> {
  const process = nodeProcess();
  // The app's own shutdown code may call `process.exit(0)` while the report is being sent.
  process?.prependListener('exit', () => {
    process.exitCode = 1;
  });
  try {
    await processWatch().calls.at(-1)?.report(thrown, origin);
  } finally {
    process?.exit(1);
  }
}

/**
 * Reports a failure and ends the process with 1, so the promise never settles. Only the first failure counts, as it
 * does for Node. A hook that fails in its turn therefore cannot start a loop.
 */
export function endProcess(thrown: unknown, origin: FatalOrigin): Promise<void> {
  return (processWatch().ending ??= reportAndExit(thrown, origin));
}

function onException(thrown: unknown, origin: unknown): void {
  void endProcess(thrown, origin === 'unhandledRejection' ? origin : 'uncaughtException');
}

function onRejection(thrown: unknown): void {
  void endProcess(thrown, 'unhandledRejection');
}

/** The listeners go first, so that the log line is written even if a listener of the app's ends the process. */
function listen(): (() => void) | undefined {
  const process = nodeProcess();
  if (!process) return undefined;
  process.prependListener('uncaughtException', onException);
  process.prependListener('unhandledRejection', onRejection);
  return () => {
    process.removeListener('uncaughtException', onException);
    process.removeListener('unhandledRejection', onRejection);
  };
}

/** Hands the process's uncaught errors to `report`. Returns the function that undoes this call. */
export function watchProcess(report: FatalReporter): () => void {
  const watch = processWatch();
  const call = { report };
  watch.calls.push(call);
  watch.stopListening ??= listen();
  return () => {
    watch.calls = watch.calls.filter((other) => other !== call);
    if (watch.calls.length > 0) return;
    watch.stopListening?.();
    watch.stopListening = undefined;
  };
}

/**
 * Gives an uncaught exception or an unhandled rejection one redacted `fatal` log line, where Node would print the raw
 * error. `onError`, Sentry and OpenTelemetry get two seconds to send it, and the process then ends with 1.
 *
 * If it is called again, the newest options apply. Outside Node, as in an Edge runtime, it does nothing.
 *
 * @example
 * handleProcessErrors({ redact: ['email'], onError: ({ record }) => pager.send(record) });
 *
 * @returns A function that undoes this call.
 * @throws TypeError that names the option, if one is unknown or of the wrong kind.
 */
export function handleProcessErrors(options: ProcessErrorOptions = {}): () => void {
  checkOptions(options, HANDLER_RULES);
  return watchProcess((thrown, origin) => reportFatal(thrown, origin, options));
}
