import { type FatalOrigin, reportFatal, watchProcess } from '@errs/core/internal';
import type { FailureEvent } from '@errs/core/server';
import { rulesOfRunningApps } from '../logging/app-rules.js';
import { logFatalFailure, logFault } from '../logging/write-log.js';
import { runningApps } from '../module/running-apps.js';
import type { ErrsEvent } from '../pipeline/options.js';
import { takeOverFailedBoot } from './failed-boot.js';

/** Calls each app's `onError`. One that fails or hangs does not keep the event from the others. */
function tellRunningApps(event: FailureEvent): Promise<unknown> {
  const calls = runningApps().map(async (options) => {
    try {
      await options.onError?.(event as ErrsEvent);
    } catch (fault) {
      logFault('onError', fault, event.response.requestId, rulesOfRunningApps());
    }
  });
  return Promise.all(calls);
}

/** Under `abortOnError: false` a failed boot is rethrown, and comes back as an uncaught error if the app lets it. */
let reportedBoot: { thrown: unknown } | undefined;

async function report(thrown: unknown, origin: FatalOrigin): Promise<void> {
  if (origin === 'boot') reportedBoot = { thrown };
  else if (reportedBoot && reportedBoot.thrown === thrown) return;
  await reportFatal(thrown, origin, {
    ...rulesOfRunningApps(),
    log: logFatalFailure,
    onError: tellRunningApps,
  });
}

/**
 * Gives an uncaught exception, an unhandled rejection or a failed boot one redacted `fatal` log line through Nest's
 * logger, where Node or Nest would print the raw error. `ErrsModule`'s `onError`, Sentry and OpenTelemetry get two
 * seconds to send it, and the process then ends with 1. Calling it again is harmless.
 *
 * @example
 * handleProcessErrors();
 * const app = await NestFactory.create(AppModule, { logger: safeLogger() });
 *
 * @returns A function that undoes this call.
 */
export function handleProcessErrors(): () => void {
  const stopWatching = watchProcess(report);
  const restoreBoot = takeOverFailedBoot((thrown) => report(thrown, 'boot'));
  return () => {
    stopWatching();
    restoreBoot();
  };
}
