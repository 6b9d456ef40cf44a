import { REDACTED } from '../../values/hide.js';
import type { KeyTest } from '../sensitive-keys.js';

/** The text on both sides of a value, up to 80 characters of each. */
export interface Surroundings {
  before: string;
  after: string;
}

export interface TextRule {
  name: string;
  reason: string;
  /**
   * What the rule hides. Its first group, if it has one, leads up to the value and stays. The pattern must be global,
   * hold no back-reference, and take linear time. It should not start with a lookaround, which the engine would try
   * at every position of every text.
   */
  pattern: RegExp;
  /** Whether a value that the pattern has found stays after all. */
  unless?: (value: string, surroundings: Surroundings) => boolean;
  /** For a rule that has to read further than a pattern can. It rewrites a text in which the pattern was found. */
  rewrite?: (text: string, isSensitive: KeyTest) => string;
  /** Examples, which the tests run. The part between « and » must go, and all the rest must stay. */
  hides: readonly string[];
  /** Examples that no rule may change. */
  keeps: readonly string[];
}

const REACH = 80;

export function surroundingsOf(text: string, start: number, end: number): Surroundings {
  return { before: text.slice(Math.max(0, start - REACH), start), after: text.slice(end, end + REACH) };
}

function applyRule({ pattern, unless, rewrite }: TextRule, text: string, isSensitive: KeyTest): string {
  if (text.search(pattern) < 0) return text;
  if (rewrite) return rewrite(text, isSensitive);
  let clean = '';
  let copied = 0;
  for (const { 0: whole, 1: lead = '', index } of text.matchAll(pattern)) {
    const start = index + lead.length;
    const end = index + whole.length;
    if (unless?.(text.slice(start, end), surroundingsOf(text, start, end))) continue;
    clean += text.slice(copied, start) + REDACTED;
    copied = end;
  }
  return clean + text.slice(copied);
}

/** The rules' patterns joined into one for each set of flags. Most texts match none, and so skip every rule. */
function joinPatterns(rules: readonly TextRule[]): RegExp[] {
  const sourcesByFlags = new Map<string, string[]>();
  for (const { pattern } of rules) {
    const flags = pattern.flags.replace('g', '');
    sourcesByFlags.set(flags, [...(sourcesByFlags.get(flags) ?? []), pattern.source]);
  }
  return [...sourcesByFlags].map(([flags, sources]) => new RegExp(sources.join('|'), flags));
}

function matchesAny(patterns: readonly RegExp[], text: string): boolean {
  for (const pattern of patterns) if (pattern.test(text)) return true;
  return false;
}

/** A function that applies the rules to a text, in their order. */
export function combineRules(rules: readonly TextRule[]): (text: string, isSensitive: KeyTest) => string {
  const joined = joinPatterns(rules);
  return (text, isSensitive) => {
    if (!matchesAny(joined, text)) return text;
    let clean = text;
    for (const rule of rules) clean = applyRule(rule, clean, isSensitive);
    return clean;
  };
}
