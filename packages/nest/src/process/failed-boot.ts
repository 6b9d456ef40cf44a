// Nest catches a failure of `NestFactory.create`, or of a method of the app, in what it calls an exception zone. The
// zone prints the raw error and calls `process.exit`, so no listener sees the failure. No module exists yet either.
import { setImmediate } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { attempt, endProcess, read } from '@errs/core/internal';
import { rulesOfRunningApps } from '../logging/app-rules.js';
import { logFault } from '../logging/write-log.js';
import { PATCHES } from '../patches/patch-list.js';
import { Patcher } from '../patches/patcher.js';

/** The private part of `NestFactory` that is used here. */
interface Factory {
  createExceptionZone(receiver: object, method: string, abortOnError: false): () => unknown;
}

/** The factory as it is under `abortOnError: false`, where a zone rethrows a failure and does not end the process. */
function rethrowing(factory: object): Factory {
  return Object.create(factory, { abortOnError: { value: false } }) as Factory;
}

/** Nest does not export the zones' logger, so this has a zone fail and sees which logger is called. */
function findZoneLogger(): object | undefined {
  let found: object | undefined;
  const patcher = new Patcher({});
  patcher.wrap(PATCHES.failedBoot, Logger.prototype, 'error', (_original, _args, logger) => (found = logger));
  const receiver = {
    fail(): never {
      throw new Error('errs is looking for the logger of exception zones');
    },
  };
  attempt(() => rethrowing(NestFactory).createExceptionZone(receiver, 'fail', false)());
  patcher.undoAll();
  return found;
}

/** It is looked for only once, since a patched logger no longer reaches `Logger.prototype`. */
let zoneLogger: object | undefined;

/** Nest 10 logs an error's message and stack trace, and later versions the error itself. */
function errorIn([first, stack]: unknown[]): unknown {
  return typeof first === 'string' && stack ? Object.assign(new Error(first), { stack }) : first;
}

/** Has errs report a failed boot in Nest's place. Returns the function that undoes this call. */
export function takeOverFailedBoot(report: (thrown: unknown) => Promise<void>): () => void {
  // These patches belong to the call of `handleProcessErrors`, and to no app.
  const patcher = new Patcher({});
  let bootsInProgress = 0;
  zoneLogger ??= findZoneLogger();

  patcher.wrap(PATCHES.failedBoot, NestFactory, 'initialize', async (original, args, factory) => {
    const endsProcess = read(factory, 'abortOnError') !== false;
    bootsInProgress++;
    try {
      return await original(args, rethrowing(factory));
    } catch (thrown) {
      // Nest builds all modules side by side. This lets it finish ErrsModule, whose rules and hook apply.
      await setImmediate();
      // Under `abortOnError: false` the report is sent first, because the app may catch the error and exit at once.
      await (endsProcess ? endProcess(thrown, 'boot') : report(thrown));
      throw thrown;
    } finally {
      bootsInProgress--;
    }
  });

  // A method such as `app.get` is synchronous, so Nest goes on to end the process or to rethrow as it does alone.
  patcher.wrap(PATCHES.failedBoot, zoneLogger, 'error', (_original, args) => {
    if (bootsInProgress === 0)
      logFault("A method of Nest's app", errorIn(args), undefined, rulesOfRunningApps());
  });
  return () => patcher.undoAll();
}
