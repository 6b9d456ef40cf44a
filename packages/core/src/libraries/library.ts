/** What went wrong, in the terms that decide the answer. `mapping/from-library.ts` has the answer to each. */
export type Fault =
  /** The database holds this row already. */
  | 'duplicate'
  | 'missing'
  /** Somebody else changed the row since it was read. */
  | 'stale'
  /** The database refused a value. */
  | 'invalid'
  /** The database is down, busy or too slow. */
  | 'unavailable'
  /** The caller's token is expired, forged or malformed. */
  | 'badToken'
  /** A call to another service failed. */
  | 'upstreamFailed'
  | 'upstreamTimedOut';

/** The answer to an error that carries a status of its own. */
export interface Answer {
  status: number;
  /** A message, or a body that a developer wrote for callers. By default the status's phrase. */
  body?: unknown;
  errorCode?: string | undefined;
  headers?: unknown;
}

export type FaultTable = Readonly<Record<string, Fault>>;

/**
 * Where a library's message starts to quote data, and the words with which it carries on afterwards. The start must
 * be a pattern that takes linear time.
 */
export type Quotation = readonly [start: RegExp, resume?: string | RegExp];

/** An HTTP call that failed. */
export interface Call {
  /** The bodies and queries that were sent, parsed or as text. */
  data: unknown[];
  /** The headers and other credentials that were sent. */
  headers: unknown;
  /** The response's status, if there was a response. */
  status: unknown;
  responseBody: unknown;
}

/** All that errs knows about one library's errors, for the answer and for the log. Nothing here imports it. */
export interface Library {
  /** By fields or wording. Never by a class or a class's name, which a bundler may change. */
  recognises(error: unknown): boolean;
  /** Some of its errors are native ones with no field of their own. Only such libraries are asked about those. */
  throwsBareErrors?: true;
  /** Its faults mean that a server could not be reached, also where another library's error holds them. */
  reportsConnections?: true;
  /** Without a fault or an answer, the error is a masked 500. */
  faultOf?(error: unknown): Fault | undefined;
  /** Asked before `faultOf`. */
  answerTo?(error: unknown): Answer | undefined;
  /** It can put a status on another library's error, which for the log stays that library's. */
  marksOthers?: true;
  /** The names under which `constraints` may list the violated constraint. */
  constraintsOf?(error: unknown): (string | undefined)[];
  /** For an ORM's wrapper: the driver's error inside it. */
  unwrap?(error: unknown): unknown;
  /** The fields that never hold a user's data. With this list or `safeFacts`, the log gets no other field. */
  safeFields?: readonly string[];
  /** Safe facts that lie deeper in the error, or that have to be cut out of a field. */
  safeFacts?(error: unknown): Record<string, unknown> | undefined;
  /** The key of the SQL statement that failed. The log gets it without its values. */
  statementKey?: string;
  /** For an HTTP client. The log gets the reason in the response, without what the call sent. */
  callOf?(error: unknown): Call;
  /** The key of the message, where that is not `message`. */
  messageKey?: string;
  /** These are hidden in any text, so also where a message was copied without its error. */
  quotations?: readonly Quotation[];
  /** The message without the user's data, where `quotations` do not suffice. */
  cleanMessage?(message: string, error: unknown): string;
}
