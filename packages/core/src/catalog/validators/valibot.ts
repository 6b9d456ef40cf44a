import { attempt, read, readString } from '../../values/read.js';
import type { RawParams, Validator } from './validator.js';

const EXACT_SIZE = /^(length|size|bytes|words|graphemes|entries)$/;

/** The choices of a picklist, an enum or a literal, which an issue has only as text: `("a" | "b")`. */
function choicesIn(expected = ''): unknown {
  const list = expected.replace(/^\((.*)\)$/s, '$1').replaceAll(' | ', ',');
  return attempt((): unknown => JSON.parse(`[${list}]`));
}

function paramsOf(issue: unknown, code: string): RawParams {
  const requirement = read(issue, 'requirement');
  if (code.startsWith('min_')) return { min: requirement };
  if (code.startsWith('max_')) return { max: requirement };
  if (EXACT_SIZE.test(code)) return { min: requirement, max: requirement };
  switch (code) {
    case 'gt_value':
      return { min: requirement, exclusive: true };
    case 'lt_value':
      return { max: requirement, exclusive: true };
    case 'multiple_of':
      return { multipleOf: requirement };
    case 'regex':
      return { pattern: requirement };
    case 'starts_with':
    case 'ends_with':
    case 'includes':
    case 'excludes':
      return { text: requirement };
    case 'value':
    case 'values':
      return { values: [requirement].flat() };
    case 'picklist':
    case 'enum':
    case 'literal':
      return { values: choicesIn(readString(issue, 'expected')) };
    default:
      return {};
  }
}

export const valibot: Validator = {
  recognises: (issue) => readString(issue, 'kind') !== undefined && readString(issue, 'type') !== undefined,
  codeOf: (issue) => readString(issue, 'type'),
  paramsOf,
};
