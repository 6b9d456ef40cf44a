/** What went wrong, in the terms that decide the answer. */
export type Fault = 'duplicate' | 'missing' | 'invalid' | 'unavailable';

export type FaultTable = Readonly<Record<string, Fault>>;

/** All that errs knows about one database library's errors. Nothing here imports the library. */
export interface Driver {
  /** By shape, never by class. */
  recognises(error: unknown): boolean;
  faultOf?(error: unknown): Fault | undefined;
  /** The names under which `constraints` may list the violated constraint. */
  constraintsOf?(error: unknown): (string | undefined)[];
  /** For an ORM's wrapper: the driver's error inside it. */
  unwrap?(error: unknown): unknown;
  /** The fields that never hold a row's values. The log gets only these. */
  safeFields: readonly string[];
  /** The key of the message, where that is not `message`. */
  messageKey?: string;
  /** The message without a row's values, where the patterns in record/redact-text.ts do not suffice. */
  cleanMessage?(message: string, error: unknown): string;
}

/** Names for a unique index that is known only by its columns: `users.email`, and the usual `users_email_key`. */
export function namesByColumns(table: string | undefined, columns: readonly string[]): string[] {
  if (!table || columns.length === 0) return [];
  const joined = `${table}_${columns.join('_')}`;
  return [`${table}.${columns.join(',')}`, `${joined}_key`, `${joined}_unique`];
}

/** The end of a message, where drivers name the constraint. The values before it can be of any length. */
export function tailOf(message: string | undefined): string {
  return message?.slice(-1024) ?? '';
}
