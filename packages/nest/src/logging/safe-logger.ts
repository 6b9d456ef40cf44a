import { ConsoleLogger, Logger, type LoggerService, type LogLevel } from '@nestjs/common';
import { LOG_LEVELS, read } from '@errs/core/internal';
import { isPlainText, redactArguments } from './redact-arguments.js';

const WRAPPED = Symbol.for('errs.wrappedLogger');

type Arguments = [message: unknown, ...rest: unknown[]];

/** It extends `ConsoleLogger` only because Nest's `Logger.isLevelEnabled` asks no other kind of logger. */
class SafeLogger extends ConsoleLogger {
  readonly #logger: LoggerService;
  /** Nest's `Logger` writes through the app's logger. Where that is this wrapper, the console must take the line. */
  readonly #console: ConsoleLogger | undefined;

  constructor(logger: LoggerService) {
    super();
    this.#logger = logger;
    this.#console = logger instanceof Logger ? new ConsoleLogger() : undefined;
  }

  get [WRAPPED](): LoggerService {
    return this.#console && (this.#logger as Logger).localInstance === this ? this.#console : this.#logger;
  }

  override verbose(...args: unknown[]): unknown {
    return this[WRAPPED].verbose?.(...(redactArguments(args) as Arguments));
  }

  override debug(...args: unknown[]): unknown {
    return this[WRAPPED].debug?.(...(redactArguments(args) as Arguments));
  }

  override log(...args: unknown[]): unknown {
    // Most of an app's lines are such, and V8 passes two arguments faster than it spreads a list.
    if (isPlainText(args)) return this[WRAPPED].log(args[0], args[1]);
    return this[WRAPPED].log(...(redactArguments(args) as Arguments));
  }

  override warn(...args: unknown[]): unknown {
    return this[WRAPPED].warn(...(redactArguments(args) as Arguments));
  }

  override error(...args: unknown[]): unknown {
    return this[WRAPPED].error(...(redactArguments(args) as Arguments));
  }

  override fatal(...args: unknown[]): unknown {
    return this[WRAPPED].fatal?.(...(redactArguments(args) as Arguments));
  }

  override setLogLevels(levels: LogLevel[]): void {
    this[WRAPPED].setLogLevels?.(levels);
  }

  override isLevelEnabled(level: LogLevel): boolean {
    return writesLevel(this[WRAPPED], level);
  }
}

/** Whether a logger writes this level. One that cannot be asked is taken to write all. */
export function writesLevel(logger: LoggerService, level: LogLevel): boolean {
  return (logger as Partial<ConsoleLogger>).isLevelEnabled?.(level) ?? true;
}

/** The logger inside a `safeLogger`, or any other logger itself. */
export function unwrapLogger(logger: LoggerService): LoggerService {
  return (read(logger, WRAPPED) as LoggerService | undefined) ?? logger;
}

function consoleWith(levels: readonly LogLevel[]): ConsoleLogger {
  if (!levels.every((level) => LOG_LEVELS.includes(level)))
    throw new TypeError(`errs: safeLogger's levels must be among ${LOG_LEVELS.join(', ')}`);
  return new ConsoleLogger('', { logLevels: [...levels] });
}

/**
 * Wraps a Nest logger, so that the app's own `logger.error(error)` prints no secret. An error among the arguments is
 * written as its redacted record. A stack trace passed as text is redacted, and so is the rest of such a line. A line
 * with neither is passed on unchanged.
 *
 * @example
 * const app = await NestFactory.create(AppModule, { logger: safeLogger() });
 * app.useLogger(safeLogger(app.get(Logger))); // nestjs-pino's, nest-winston's, or any other
 *
 * @param logger - By default Nest's `ConsoleLogger`. It takes all that Nest's `logger` option takes: a list of levels
 *   gives a `ConsoleLogger` that writes those, and `false` stays `false`.
 * @throws TypeError if it is neither a logger nor a list of levels.
 */
export function safeLogger(logger?: LoggerService | readonly LogLevel[]): LoggerService;
export function safeLogger(
  logger: LoggerService | readonly LogLevel[] | false | undefined,
): LoggerService | false;
export function safeLogger(
  logger: LoggerService | readonly LogLevel[] | false = new ConsoleLogger(),
): LoggerService | false {
  if (logger === false) return false;
  if (Array.isArray(logger)) return new SafeLogger(consoleWith(logger));
  if (!['log', 'warn', 'error'].every((method) => typeof read(logger, method) === 'function'))
    throw new TypeError('errs: safeLogger takes a logger with log, warn and error, or a list of levels');
  const service = logger as LoggerService;
  return read(service, WRAPPED) ? service : new SafeLogger(service);
}
