import { Logger, type LoggerService, type LogLevel } from '@nestjs/common';
import { serializeError } from '@errs/core';
import { attempt } from '@errs/core/internal';
import type { LogEntry } from './log-entry.js';

export const LOG_LEVELS: readonly LogLevel[] = ['verbose', 'debug', 'log', 'warn', 'error', 'fatal'];

function fallBack(entry: unknown, fault: unknown): void {
  attempt(() =>
    console.error('errs: the logger failed, so this entry goes to stderr.', entry, serializeError(fault)),
  );
}

/** Nest's `Logger` drops what the app's logger returns, so a promise that rejects would end the process. */
class GuardedLogger extends Logger {
  private readonly guard = Object.fromEntries(
    LOG_LEVELS.map((level) => [
      level,
      (entry: unknown, ...rest: unknown[]): void => {
        const { target } = this;
        const result: unknown = target?.[target[level] || level !== 'fatal' ? level : 'error']?.(
          entry,
          ...rest,
        );
        if (result instanceof Promise) result.catch((fault: unknown) => fallBack(entry, fault));
      },
    ]),
  );

  /** The app's logger. Absent with `logger: false`. */
  get target(): LoggerService | undefined {
    return super.localInstance;
  }

  override get localInstance(): LoggerService {
    return this.guard as unknown as LoggerService;
  }
}

const logger = new GuardedLogger('Errs');

/** Writes through Nest's `Logger`, and never throws. */
export function writeLog(level: LogLevel, createEntry: () => LogEntry): void {
  if (!logger.target) return;
  let entry: LogEntry | undefined;
  try {
    logger[level]((entry = createEntry()));
  } catch (fault) {
    fallBack(entry, fault);
  }
}
