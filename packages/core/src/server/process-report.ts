// Reports a failure that the process will not survive, and waits until the report has left the process.
import { currentWork } from '../wire/request-context.js';
import { commonAnswer } from '../mapping/common-answer.js';
import { attempt } from '../values/read.js';
import { createErrorHandler } from './create-error-handler.js';
import { flushObservers } from './observers.js';
import type { ErrorHandlerOptions } from './options.js';

/** The options of `createErrorHandler` that apply to a failure of the process. */
export type ProcessErrorOptions = Pick<ErrorHandlerOptions, 'log' | 'onError' | 'redact'>;

/** How the failure came about. It is the `path` in the log line, and the `route` in `onError`'s event. */
export type FatalOrigin = 'uncaughtException' | 'unhandledRejection' | 'boot';

interface OutputStream {
  readonly writableLength: number;
  write(text: string, onWritten: () => void): unknown;
}

type Listener = (thrown: unknown, origin: unknown) => void;

/** The part of Node's `process` that errs uses. Core is compiled without Node's types. */
interface NodeProcess {
  exitCode: number | undefined;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  prependListener(event: string, listener: Listener): unknown;
  removeListener(event: string, listener: Listener): unknown;
  exit(code: number): never;
}

declare function setTimeout(callback: (value?: unknown) => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** How long `onError`, Sentry and OpenTelemetry get to send the failure. */
const HOOKS_LIMIT_MS = 2000;
/** How much longer a slow reader gets to take the log line. */
const OUTPUT_LIMIT_MS = 5000;
/** A logger may write a moment later without a way to wait for it, as winston does to a file. */
const LOGGER_PAUSE_MS = 100;

/** Read from the global object, because Next warns of every use of `process` that it finds in an Edge bundle. */
export function nodeProcess(): NodeProcess | undefined {
  const found = Reflect.get(globalThis, 'process') as Partial<NodeProcess> | undefined;
  return found?.stdout && found.prependListener ? (found as NodeProcess) : undefined;
}

async function waitAtMost(limitMs: number, work: readonly unknown[]): Promise<void> {
  let timer: unknown;
  const limit = new Promise((resolve) => {
    timer = setTimeout(resolve, limitMs);
  });
  await Promise.race([Promise.allSettled(work), limit]);
  clearTimeout(timer);
}

/** Node queues what a full pipe does not take, and `process.exit` throws that queue away. */
function drained(stream: OutputStream | undefined): Promise<void> {
  return new Promise((resolve) => {
    if (stream?.writableLength) stream.write('', () => resolve());
    else resolve();
  });
}

/** Wraps one of the app's functions, so that whatever it returns can be waited for. */
function keepingResults<Argument>(
  hook: (argument: Argument) => unknown,
  results: unknown[],
): (argument: Argument) => unknown {
  return (argument) => {
    const result = hook(argument);
    results.push(result);
    return result;
  };
}

/** Writes the `fatal` log line and calls the hooks at once. The promise says when they are done or out of time. */
export async function reportFatal(
  thrown: unknown,
  origin: FatalOrigin,
  { log, onError, redact }: ProcessErrorOptions,
): Promise<void> {
  const hookResults: unknown[] = [];
  const logResults: unknown[] = [];
  // Node runs its listeners in the async context of the code that failed, so this is the request that caused it.
  const work = currentWork();
  const handleError = createErrorHandler({
    redact: [...(redact ?? []), ...(work?.redact ?? [])],
    // Even a catalog's 404 is a crash if nobody catches it, and a hook that skips a 4xx must not skip this one.
    mappers: [() => commonAnswer('Internal')],
    logLevel: () => 'fatal',
    // With `log: false` the pipeline would choose no level, and the observers would not learn that this is fatal.
    log: log === false ? () => undefined : log && keepingResults(log, logResults),
    ...(onError && { onError: keepingResults(onError, hookResults) }),
  });
  const requestId = attempt(() => work?.id);
  const input = attempt(() => work?.input?.());
  attempt(() => handleError(thrown, { method: 'PROCESS', path: origin, requestId, input }));

  // The process's other listeners, such as Sentry's, run during this pause, and so before the observers are flushed.
  await new Promise((resolve) => setTimeout(resolve, LOGGER_PAUSE_MS));
  await waitAtMost(HOOKS_LIMIT_MS, [...hookResults, flushObservers(HOOKS_LIMIT_MS)]);
  const process = nodeProcess();
  await waitAtMost(OUTPUT_LIMIT_MS, [...logResults, drained(process?.stdout), drained(process?.stderr)]);
}
