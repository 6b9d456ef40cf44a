import { serializeError } from '../record/serialize-error.js';
import { attempt } from '../values/read.js';
import type { AppErrorResponse } from '../wire/app-error-response.js';
import type { SerializedError } from '../wire/serialized-error.js';
import { callHook } from './call-hook.js';

declare const console: Record<'debug' | 'log' | 'warn' | 'error', (line: string) => void>;

/** Nest's levels, from the least severe. */
export type LogLevel = 'verbose' | 'debug' | 'log' | 'warn' | 'error' | 'fatal';

export const LOG_LEVELS: readonly LogLevel[] = ['verbose', 'debug', 'log', 'warn', 'error', 'fatal'];

export function isSevere(level: LogLevel): boolean {
  return level === 'error' || level === 'fatal';
}

/** What a log line says beside the error. A fact that is not known is `undefined`. */
export interface LogFacts {
  level: LogLevel;
  /** A summary, as in `GET /cats/7 404 CAT_NOT_FOUND`. */
  msg: string;
  requestId: string;
  traceId?: string | undefined;
  method?: string | undefined;
  path?: string | undefined;
  userId?: string | number | undefined;
  /** Absent from the log line about a hook that failed. */
  statusCode?: number | undefined;
  errorCode?: string | undefined;
  /** `false` where the caller could not be told. */
  delivered?: false | undefined;
  /** The `fields` that the adapter passed to the handler. */
  [field: string]: unknown;
}

/** The log line of one failure. */
export interface LogEntry extends LogFacts {
  /** The redacted record. Below the level `error` it is built when first read, so a dropped line costs little. */
  readonly error: SerializedError;
}

/** A log line's summary, as in `GET /cats/7 404 CAT_NOT_FOUND`. */
export function summaryOf(
  method: string | undefined,
  path: string | undefined,
  response: AppErrorResponse,
): string {
  let summary = `${response.statusCode} ${response.errorCode}`;
  if (path) summary = `${path} ${summary}`;
  return method ? `${method} ${summary}` : summary;
}

const GET_RECORD = /* @__PURE__ */ Symbol('getRecord');

/** All log lines share this descriptor. With a getter of its own, each would get a new hidden class in V8. */
const LAZY_ERROR: PropertyDescriptor & ThisType<{ [GET_RECORD]: () => SerializedError }> = {
  enumerable: true,
  get(): SerializedError {
    return this[GET_RECORD]();
  },
};

export function createLogEntry(facts: LogFacts, getRecord: () => SerializedError): LogEntry {
  // Loggers keep the lines of these levels, and a getter would only slow them down.
  if (isSevere(facts.level)) {
    facts.error = getRecord();
    return facts as LogEntry;
  }
  Object.defineProperty(facts, GET_RECORD, { value: getRecord });
  return Object.defineProperty(facts, 'error', LAZY_ERROR) as LogEntry;
}

const CONSOLE_METHODS: Readonly<Record<LogLevel, keyof typeof console>> = {
  verbose: 'debug',
  debug: 'debug',
  log: 'log',
  warn: 'warn',
  error: 'error',
  fatal: 'error',
};

function toConsole(entry: LogEntry): void {
  attempt(() => console[CONSOLE_METHODS[entry.level]](JSON.stringify(entry)));
}

/** Hands a log line to the app's function. If there is none, or it fails, the console gets the line. */
export function writeLogEntry(
  entry: LogEntry,
  log: ((entry: LogEntry) => unknown) | false = toConsole,
): void {
  if (!log) return;
  function fallBack(culprit: string, fault: unknown): void {
    const { requestId } = entry;
    toConsole(entry);
    toConsole({ level: 'error', msg: `${culprit} failed`, requestId, error: serializeError(fault) });
  }
  callHook('The log function', () => log(entry), fallBack);
}
