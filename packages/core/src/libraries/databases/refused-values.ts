import { isNonValue } from '../../values/harmless.js';
import { REDACTED } from '../../values/hide.js';
import { isObject, keysOf, read } from '../../values/read.js';

const MAX_MESSAGE = 2048;
const MAX_TEXTS = 64;
const MAX_DEPTH = 3;
/** A shorter value is hidden only where it stands as a word of its own. */
const DISTINCT_LENGTH = 4;
/** A message may quote only the start of a long value. */
const START_LENGTH = 24;

function collectTexts(value: unknown, texts: string[], depth: number): void {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') {
    const text = String(value).slice(0, MAX_MESSAGE);
    // A template that is filled in with `replace` turns `$$` into `$`.
    if (!isNonValue(text)) texts.push(text, text.replaceAll('$$', '$'));
  } else if (isObject(value) && depth < MAX_DEPTH && !ArrayBuffer.isView(value)) {
    for (const key of keysOf(value)) {
      if (texts.length >= MAX_TEXTS) return;
      collectTexts(read(value, key), texts, depth + 1);
    }
  }
}

function hideText(message: string, text: string): string {
  if (text.length < DISTINCT_LENGTH) {
    const literal = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return message.replace(new RegExp(`(?<![\\w[])${literal}(?![\\w\\]])`, 'g'), REDACTED);
  }
  const hidden = message.replaceAll(text, REDACTED);
  const partAt = text.length > START_LENGTH ? hidden.indexOf(text.slice(0, START_LENGTH)) : -1;
  return partAt < 0 ? hidden : hidden.slice(0, partAt) + REDACTED;
}

/** A message that a developer wrote for a validator, without the value that it refused or any part of it. */
export function withoutValue(message: string, value: unknown): string {
  const texts: string[] = [];
  collectTexts(value, texts, 0);
  let clean = message.slice(0, MAX_MESSAGE);
  for (const text of new Set(texts.sort((a, b) => b.length - a.length)))
    clean = hideText(clean, text).slice(0, MAX_MESSAGE);
  return clean;
}
