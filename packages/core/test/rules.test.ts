import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { redact } from '../src/index.js';
import { combineRules } from '../src/record/rules/rule.js';
import * as table from '../src/record/rules/text-rules.js';
import { createKeyTest } from '../src/record/sensitive-keys.js';

const RULES = Object.values(table).flat();

describe.each(RULES)('$name', (rule) => {
  it.each(rule.hides)('hides the marked part of %s', (example) => {
    const text = example.replace(/[«»]/g, '');
    const clean = example.replace(/«[^»]*»/g, '[REDACTED]');
    expect(combineRules([rule])(text, createKeyTest([]))).toBe(clean);
    expect(redact(text)).toBe(clean);
  });

  it.each(rule.keeps)('keeps %s', (text) => {
    expect(redact(text)).toBe(text);
  });
});

it('has every rule in the docs', () => {
  const page = readFileSync(new URL('../../../docs/redaction.md', import.meta.url), 'utf8');
  expect(RULES.map(({ name }) => name).filter((name) => !page.includes(`| ${name} `))).toEqual([]);
});
