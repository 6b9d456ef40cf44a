import { bytesOf, bytesOfUnit } from './json-size.js';
import { KnownValues } from './known-values.js';
import type { Redaction } from './redaction.js';
import { hideEchoes, hideForms, hideFormsInId } from './rules/apply-rules.js';
import type { KeyTest } from './sensitive-keys.js';

export const LIMITS = { depth: 8, items: 100, stringBytes: 8192, causes: 16, recordBytes: 65_536 } as const;

export const TRUNCATED = '[Truncated]';
/** What a mark costs in a list, at most. */
export const MARK_BYTES = 48;

/** Kept back for the marks that are written after the budget has run out. */
const RESERVE = 4096;
/** Text is searched a little past the cut, so that a secret across it is still recognised. */
const WINDOW = LIMITS.stringBytes + 1024;
const MAX_REPLACEMENTS = 64;

/** Whose text this is. Only a foreign error's is searched by form, and a foreign id keeps its encoded look. */
export type Origin = 'own' | 'foreign' | 'foreignId';

/** The state of one record: what must be hidden in it, and how many bytes are left. */
export class RecordWriter {
  readonly isSensitive: KeyTest;
  /** The objects that are being written, to find cycles. */
  readonly ancestors: unknown[] = [];
  /** How many very large objects have had their keys listed, which is the one cost that the limits cannot bound. */
  hugeObjects = 0;
  /** How many values of foreign errors have been looked at, in the search for what they quote. */
  errorValuesSeen = 0;
  private bytesLeft = LIMITS.recordBytes - RESERVE;
  private readonly replacements: { raw: string; clean: string }[] = [];
  private knownValues: KnownValues | undefined;
  private names: Set<string> | undefined;

  constructor(
    readonly redaction: Redaction,
    readonly withStacks: boolean,
  ) {
    this.isSensitive = redaction.isSensitive;
  }

  /** A writer for another record, which hides the values that this one knows so far. */
  fork(withStacks: boolean): RecordWriter {
    const writer = new RecordWriter(this.redaction, withStacks);
    writer.knownValues = this.knownValues && new KnownValues(this.redaction, this.knownValues);
    return writer;
  }

  get isFull(): boolean {
    return this.bytesLeft <= 0;
  }

  spend(bytes: number): void {
    this.bytesLeft -= bytes;
  }

  /** From now on, writes `clean` wherever text holds the message `raw`, as a wrapper's message does. */
  replaceEverywhere(raw: string, clean: string): void {
    if (raw && raw !== clean && this.replacements.length < MAX_REPLACEMENTS)
      this.replacements.push({ raw, clean });
  }

  /** From now on, hides this value wherever text holds it. */
  addKnownValue(value: string): void {
    this.knownValues ??= new KnownValues(this.redaction);
    this.knownValues.add(value);
  }

  /** From now on, does not look for known values in a text that is just this name, which a caller could blank out. */
  keepName(name: string): void {
    if (this.knownValues) (this.names ??= new Set()).add(name);
  }

  isKnownValue(value: number | bigint): boolean {
    return this.knownValues?.has(String(value)) === true;
  }

  holdsKnownValue(text: string): boolean {
    return this.knownValues !== undefined && this.knownValues.hideIn(text) !== text;
  }

  /** A foreign message as its wrappers have to repeat it. Of a long one only the start is read and kept. */
  withoutForms(message: string): string {
    const start = message.slice(0, WINDOW);
    if (hideEchoes(hideForms(start, this.isSensitive), this.isSensitive) === start) return message;
    return this.redact(message, 'foreign');
  }

  /**
   * Redacts text. Of a long one only the start is read and kept. The known values follow the patterns for
   * secrets, so that a caller cannot choose one that breaks a pattern. Echoes go last, or one could cut a value in two.
   */
  redact(whole: string, origin: Origin = 'own'): string {
    const isCut = whole.length > WINDOW;
    let text = this.replaceMessages(isCut ? whole.slice(0, WINDOW) : whole, isCut);
    if (isCut) {
      // Credentials that lost their "@" to the cut would not be recognised.
      const lastUrl = text.lastIndexOf('://');
      if (lastUrl >= 0 && !/[\s/@]/.test(text.slice(lastUrl + 3))) text = text.slice(0, lastUrl + 3);
    }
    text = this.redaction.hideIn(text);
    if (origin === 'foreign') text = hideForms(text, this.isSensitive);
    if (origin === 'foreignId') text = hideFormsInId(text, this.isSensitive);
    if (this.knownValues && !this.names?.has(text)) text = this.knownValues.hideIn(text);
    if (origin !== 'own') text = hideEchoes(text, this.isSensitive);
    return isCut ? text + TRUNCATED : text;
  }

  /** Cuts text that is already redacted to what a string and the record have room for, and pays for it. */
  fit(text: string, maxBytes: number = LIMITS.stringBytes, bytes = bytesOf(text.slice(0, maxBytes))): string {
    const room = Math.min(maxBytes, this.bytesLeft) - TRUNCATED.length;
    if (bytes <= room || text === '') {
      this.spend(bytes + 3);
      return text;
    }
    let used = 0;
    let end = 0;
    for (; end < text.length && used + bytesOfUnit(text.charCodeAt(end)) <= room; end++) {
      used += bytesOfUnit(text.charCodeAt(end));
    }
    this.spend(used + 3 + TRUNCATED.length);
    return text.slice(0, end).replace(/[\ud800-\udbff]$/, '') + TRUNCATED;
  }

  text(text: string, origin?: Origin, maxBytes?: number): string {
    return this.isFull ? this.fit(text) : this.fit(this.redact(text, origin), maxBytes);
  }

  private replaceMessages(whole: string, isCut: boolean): string {
    let text = whole;
    for (const { raw, clean } of this.replacements) {
      if (text.includes(raw))
        text = text
          .split(raw)
          .join(clean)
          .slice(0, 2 * WINDOW);
      if (!isCut) continue;
      const cutOffAt = text.lastIndexOf(raw.slice(0, 16));
      const firstAt = text.indexOf(raw.slice(0, 16));
      const at = [firstAt, cutOffAt].find((index) => index >= 0 && raw.startsWith(text.slice(index)));
      if (at !== undefined) text = text.slice(0, at) + clean;
    }
    return text;
  }
}
