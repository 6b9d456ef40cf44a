import { redactText } from './redact-text.js';
import { createKeyTest, type KeyTest } from './sensitive-keys.js';

export const LIMITS = { depth: 8, items: 100, stringBytes: 8192, causes: 16, recordBytes: 65_536 } as const;

export const TRUNCATED = '[Truncated]';
/** What a mark costs in a list, at most. */
export const MARK_BYTES = 48;

/** Kept back for the marks that are written after the budget has run out. */
const RESERVE = 4096;
/** Text is searched a little past the cut, so that a secret across it is still recognised. */
const WINDOW = LIMITS.stringBytes + 1024;
const MAX_REPLACEMENTS = 64;

/** The bytes that a UTF-16 code unit takes in UTF-8 JSON, at most. */
function bytesOf(unit: number): number {
  if (unit >= 0x80) return unit < 0x800 ? 2 : unit >= 0xd800 && unit <= 0xdfff ? 6 : 3;
  if (unit >= 0x20) return unit === 0x22 || unit === 0x5c ? 2 : 1;
  return unit === 0x0a ? 2 : 6;
}

/** The state of one record: what counts as sensitive, and how many bytes are left. */
export class RecordWriter {
  readonly isSensitive: KeyTest;
  /** The objects that are being written, to find cycles. */
  readonly ancestors: unknown[] = [];
  /** How many very large objects have had their keys listed, which is the one cost that the limits cannot bound. */
  hugeObjects = 0;
  private bytesLeft = LIMITS.recordBytes - RESERVE;
  private readonly replacements: { raw: string; clean: string }[] = [];

  constructor(
    redact: readonly string[],
    readonly withStacks: boolean,
  ) {
    this.isSensitive = createKeyTest(redact);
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

  /** Redacts text. Of a long one only the start is read and kept. */
  redact(whole: string): string {
    const isCut = whole.length > WINDOW;
    let text = isCut ? whole.slice(0, WINDOW) : whole;
    for (const { raw, clean } of this.replacements) {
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
    if (!isCut) return redactText(text, this.isSensitive);
    // Credentials that lost their "@" to the cut would not be recognised.
    const lastUrl = text.lastIndexOf('://');
    if (lastUrl >= 0 && !/[\s/@]/.test(text.slice(lastUrl + 3))) text = text.slice(0, lastUrl + 3);
    return redactText(text, this.isSensitive) + TRUNCATED;
  }

  /** Cuts text that is already redacted to what a string and the record have room for, and pays for it. */
  fit(text: string, maxBytes: number = LIMITS.stringBytes): string {
    const room = Math.min(maxBytes, this.bytesLeft) - TRUNCATED.length;
    let bytes = 0;
    let end = 0;
    for (; end < text.length; end++) {
      const next = bytes + bytesOf(text.charCodeAt(end));
      if (next > room) break;
      bytes = next;
    }
    this.spend(bytes + 3);
    if (end === text.length) return text;
    this.spend(TRUNCATED.length);
    return text.slice(0, end).replace(/[\ud800-\udbff]$/, '') + TRUNCATED;
  }

  text(text: string, maxBytes?: number): string {
    return this.isFull ? this.fit(text) : this.fit(this.redact(text), maxBytes);
  }
}
