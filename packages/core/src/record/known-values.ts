import type { Redaction } from './redaction.js';
import { partsOf, spellingsOf } from './spellings.js';
import { MAX_LENGTH, MIN_START, ValueIndex } from './value-index.js';

/** Beyond this many, a value is looked for only as it is. */
const MAX_SPELLED_OUT = 128;
/** Encoding a longer value in every way is slow, so that waits until a text holds the value's start. */
const LONG_VALUE = 256;
const START_LENGTH = 96;

interface LongValue {
  value: string;
  /** The first characters of each of its spellings. */
  starts: string[];
}

/** Values that must not stand anywhere in one record, in any of the ways in which a library may write them. */
export class KnownValues {
  private readonly index: ValueIndex;
  private longValues: LongValue[];
  private spelledOut: number;

  /** @param earlier - Values to start from. They are copied. */
  constructor(
    private readonly redaction: Redaction,
    earlier?: KnownValues,
  ) {
    this.index = new ValueIndex(earlier?.index);
    this.longValues = [...(earlier?.longValues ?? [])];
    this.spelledOut = earlier?.spelledOut ?? 0;
  }

  add(whole: string): void {
    const value = whole.slice(0, MAX_LENGTH);
    if (this.spelledOut >= MAX_SPELLED_OUT) {
      this.index.add(value);
      return;
    }
    if (value.length > LONG_VALUE) {
      this.longValues.push({ value, starts: this.startsOf(value) });
    } else {
      if (this.index.has(value)) return;
      this.index.add(value);
      // The index refuses a value that is too short, or that is a word such as `undefined`.
      if (!this.index.has(value)) return;
      this.addSpellings(value);
    }
    this.spelledOut++;
    for (const part of partsOf(value)) this.add(part);
  }

  has(value: string): boolean {
    return this.index.has(value);
  }

  hideIn(text: string): string {
    if (this.longValues.length > 0) this.addLongValuesIn(text);
    return this.index.hideIn(text);
  }

  private addSpellings(value: string): void {
    for (const spelling of spellingsOf(value, this.redaction)) this.index.add(spelling);
  }

  private startsOf(value: string): string[] {
    const start = value.slice(0, START_LENGTH);
    const starts = new Set([start.slice(0, MIN_START)]);
    for (const spelling of spellingsOf(start, this.redaction)) {
      if (spelling) starts.add(spelling.slice(0, MIN_START));
    }
    return [...starts];
  }

  private addLongValuesIn(text: string): void {
    const waiting: LongValue[] = [];
    for (const long of this.longValues) {
      if (long.starts.some((start) => text.includes(start))) {
        this.index.add(long.value);
        this.addSpellings(long.value);
      } else {
        waiting.push(long);
      }
    }
    this.longValues = waiting;
  }
}
