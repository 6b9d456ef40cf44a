import { ConsoleLogger, Logger, type LoggerService, type LogLevel } from '@nestjs/common';
import { serializeError, type SerializeOptions } from '@errs/core';
import { attempt, isSevere, LOG_LEVELS, read } from '@errs/core/internal';
import type { LogEntry } from '@errs/core/server';
import { pinoHasWritten } from './pino-output.js';
import { PrintableEntry } from './printable-entry.js';
import { RedactedError } from './redacted-error.js';
import { unwrapLogger, writesLevel } from './safe-logger.js';

const CONTEXT = 'Errs';
/** OpenTelemetry's API sets this on the global object when the app registers a provider for logs. */
const OPENTELEMETRY_LOGS = Symbol.for('io.opentelemetry.js.api.logs');

function fallBack(entry: unknown, fault: unknown): void {
  attempt(() =>
    console.error('errs: the logger failed, so this entry goes to stderr.', entry, serializeError(fault)),
  );
}

/**
 * OpenTelemetry's instrumentation of pino makes the `exception.*` attributes from the key `err` only. That key repeats
 * the stack trace, so a line gets it only if OpenTelemetry takes the app's logs.
 */
function addErrForOpenTelemetry(entry: PrintableEntry): void {
  const record = OPENTELEMETRY_LOGS in globalThis ? entry.error : undefined;
  if (!record?.stack || 'err' in entry) return;
  const { name, message, stack } = record;
  Reflect.set(entry, 'err', new RedactedError({ name, message, stack }));
}

/** nest-winston takes a stack trace as an argument of `error`, and at the other levels only as a field. */
function deliverToWinston(target: LoggerService, level: LogLevel, entry: PrintableEntry): unknown {
  // winston has no level `fatal`.
  if (isSevere(level)) return target.error(entry, entry.stack, CONTEXT);
  if (entry.error?.stack) Object.defineProperty(entry, 'stack', { value: entry.stack, enumerable: true });
  return target[level]?.(entry, CONTEXT);
}

function deliver(target: LoggerService, level: LogLevel, entry: PrintableEntry, rest: unknown[]): unknown {
  const isWinston = read(read(target, 'logger'), 'transports') !== undefined;
  if (isWinston) return deliverToWinston(target, level, entry);
  if (!isSevere(level)) return target[level]?.(entry, ...rest);
  if (!(target instanceof ConsoleLogger)) addErrForOpenTelemetry(entry);
  return target[level] ? target[level](entry, ...rest) : target.error(entry, undefined, CONTEXT);
}

/** Catches the rejection of an async logger. Nest's `Logger` drops that promise, which would end the process. */
class GuardedLogger extends Logger {
  private readonly guard = Object.fromEntries(
    LOG_LEVELS.map((level) => [
      level,
      (entry: PrintableEntry, ...rest: unknown[]): void => {
        const { target } = this;
        const result = target && deliver(target, level, entry, rest);
        if (result instanceof Promise) result.catch((fault: unknown) => fallBack(entry, fault));
      },
    ]),
  );

  /** The app's logger, or none with `logger: false`. errs's own lines are redacted already, and skip `safeLogger`. */
  get target(): LoggerService | undefined {
    const appLogger = super.localInstance as LoggerService | undefined;
    return appLogger && unwrapLogger(appLogger);
  }

  override get localInstance(): LoggerService {
    return this.guard as unknown as LoggerService;
  }
}

const logger = new GuardedLogger(CONTEXT);

export function isLoggerOn(): boolean {
  return Boolean(logger.target);
}

/** Writes through Nest's `Logger`, and never throws. */
export function writeLog(level: LogLevel, createEntry: () => PrintableEntry): void {
  if (!isLoggerOn()) return;
  let entry: PrintableEntry | undefined;
  try {
    logger[level]((entry = createEntry()));
  } catch (fault) {
    fallBack(entry, fault);
  }
}

/** Below the level `error` a logger may drop the line, so its record is built only if the logger reads it. */
function toPrintable(entry: LogEntry): PrintableEntry {
  return new PrintableEntry(entry.msg, entry, isSevere(entry.level) ? entry.error : () => entry.error);
}

/** Writes a log line of core's pipeline. */
export function logFailure(entry: LogEntry): void {
  writeLog(entry.level, () => toPrintable(entry));
}

/** Writes the last log line of a process that is about to end. The promise says when the logger has written it. */
export function logFatalFailure(entry: LogEntry): unknown {
  // With `bufferLogs`, Nest holds every line back until the app listens, which it may never do.
  attempt(() => Logger.flush());
  const { target } = logger;
  if (target && writesLevel(target, entry.level)) {
    logFailure(entry);
    return pinoHasWritten(target);
  }
  // Node would have printed this failure whatever the logger's settings, so the process must not end in silence.
  console.error(String(toPrintable(entry)));
  return undefined;
}

/** Logs that one of the app's hooks failed, where there is no failure to log it beside. */
export function logFault(
  culprit: string,
  fault: unknown,
  requestId: string | undefined,
  options: SerializeOptions | undefined,
): void {
  const record = serializeError(fault, { redact: options?.redact });
  writeLog('error', () => new PrintableEntry(`${culprit} failed`, { requestId }, record));
}

/** Writes a warning that belongs to no failure. */
export function logWarning(text: string): void {
  writeLog('warn', () => new PrintableEntry(text, {}));
}
