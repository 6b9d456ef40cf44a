import { isNonValue } from '../values/harmless.js';
import { REDACTED } from '../values/hide.js';

/** A value of one or two characters would match in nearly every text. */
const MIN_LENGTH = 3;
/** A shorter value counts only as a whole word, so that the PIN `123` leaves `41234` alone. */
const MIN_INSIDE_WORD = 8;
/** Libraries shorten what they quote, so this much of a value's start is hidden too. */
export const MIN_START = 16;
/** No text that is searched is longer. */
export const MAX_LENGTH = 16_384;
const MAX_VALUES = 20_000;

const WORD_CHARACTER = /[\p{L}\p{N}_]/u;

/** A number for the three characters from this position on. */
function headAt(text: string, at: number): number {
  return (
    ((text.charCodeAt(at) << 20) ^ (text.charCodeAt(at + 1) << 10) ^ text.charCodeAt(at + 2)) & 0x3fffffff
  );
}

function sharedLength(a: string, b = ''): number {
  let length = 0;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return length;
}

function splitsWord(text: string, at: number): boolean {
  return WORD_CHARACTER.test(text.charAt(at - 1)) && WORD_CHARACTER.test(text.charAt(at));
}

/**
 * Finds any of many values in a text. A caller can choose thousands of them, so a text is read once, and the values
 * are searched by bisection.
 */
export class ValueIndex {
  private readonly values: Set<string>;
  private readonly heads: Set<number>;
  private sorted: string[] | undefined;

  /** @param earlier - Values to start from. They are copied. */
  constructor(earlier?: ValueIndex) {
    this.values = new Set(earlier?.values);
    this.heads = new Set(earlier?.heads);
  }

  add(value: string): void {
    if (value.length < MIN_LENGTH || this.values.size >= MAX_VALUES || this.values.has(value)) return;
    if (REDACTED.includes(value) || isNonValue(value.replace(/^["']|["']$/g, ''))) return;
    this.values.add(value.slice(0, MAX_LENGTH));
    this.heads.add(headAt(value, 0));
    this.sorted = undefined;
  }

  has(value: string): boolean {
    return this.values.has(value);
  }

  hideIn(text: string): string {
    if (this.values.size === 0) return text;
    let clean = '';
    let copied = 0;
    for (let at = 0; at + MIN_LENGTH <= text.length; at++) {
      if (!this.heads.has(headAt(text, at))) continue;
      const length = this.matchAt(text, at);
      if (length === 0) continue;
      clean += text.slice(copied, at) + REDACTED;
      copied = at + length;
      at = copied - 1;
    }
    return clean + text.slice(copied);
  }

  /** The length of the longest value, or start of one, that stands at this position. */
  private matchAt(text: string, at: number): number {
    const rest = text.slice(at);
    const longest = this.longestSharedStart(rest);
    if (longest >= MIN_START) return longest;
    for (let length = longest; length >= MIN_LENGTH; length--) {
      if (!this.values.has(rest.slice(0, length))) continue;
      if (length >= MIN_INSIDE_WORD || !(splitsWord(text, at) || splitsWord(text, at + length)))
        return length;
    }
    return 0;
  }

  /** The value that shares most of its start with a text is one of the two between which the text would be sorted. */
  private longestSharedStart(text: string): number {
    const sorted = (this.sorted ??= [...this.values].sort());
    let low = 0;
    let high = sorted.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((sorted[middle] ?? '') < text) low = middle + 1;
      else high = middle;
    }
    return Math.max(sharedLength(text, sorted[low - 1]), sharedLength(text, sorted[low]));
  }
}
