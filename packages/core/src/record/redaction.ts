import { REDACTED } from '../values/hide.js';
import { attempt, tagOf } from '../values/read.js';
import { hideSecrets } from './rules/apply-rules.js';
import { createKeyTest, type KeyTest } from './sensitive-keys.js';

/** An app's own additions: keys as strings, and patterns for text. */
export type RedactList = readonly (string | RegExp)[];

export function isPattern(value: unknown): value is RegExp {
  return typeof value === 'object' && tagOf(value) === 'RegExp';
}

/** The rules that are the same for every record of an app: the built-in ones and its `redact` list. */
export class Redaction {
  readonly isSensitive: KeyTest;
  private readonly patterns: RegExp[];

  constructor(readonly list: RedactList) {
    this.isSensitive = createKeyTest(list.filter((item) => typeof item === 'string'));
    this.patterns = list
      .filter(isPattern)
      .map(({ source, flags }) => new RegExp(source, `${flags.replace(/[gy]/g, '')}g`));
  }

  hideIn(text: string): string {
    let clean = hideSecrets(text, this.isSensitive);
    for (const pattern of this.patterns) clean = clean.replace(pattern, (match) => match && REDACTED);
    return clean;
  }
}

const NOTHING_ADDED: RedactList = [];
const redactions = /* @__PURE__ */ new WeakMap<RedactList, Redaction>();

function prepare(list: RedactList): Redaction {
  const known = redactions.get(list);
  if (known?.list.length === list.length && known.list.every((item, index) => item === list[index]))
    return known;
  const redaction = new Redaction([...list]);
  redactions.set(list, redaction);
  return redaction;
}

/** The rules for a `redact` list. They are prepared once, for as long as the list stays as it is. */
export function redactionFor(list: RedactList | undefined): Redaction {
  return (Array.isArray(list) ? attempt(() => prepare(list)) : undefined) ?? prepare(NOTHING_ADDED);
}
