import { read, readString } from '../../values/read.js';
import type { RawParams, Validator } from './validator.js';

function limitsOf(issue: unknown): RawParams {
  // Zod 4 names the kind of value `origin`, and Zod 3 `type`.
  const type = read(issue, 'origin') ?? read(issue, 'type');
  const toLimit = (limit: unknown): unknown =>
    type === 'date' && typeof limit === 'number' ? new Date(limit) : limit;
  const min = toLimit(read(issue, 'minimum'));
  const max = toLimit(read(issue, 'maximum'));
  if (read(issue, 'exact') === true) return { min: min ?? max, max: max ?? min, type };
  return { min, max, exclusive: read(issue, 'inclusive') === false, type };
}

function paramsOf(issue: unknown, code: string): RawParams {
  const get = (key: string): unknown => read(issue, key);
  switch (code) {
    case 'too_small':
    case 'too_big':
      return limitsOf(issue);
    case 'not_multiple_of':
      return { multipleOf: get('divisor') ?? get('multipleOf') };
    case 'invalid_type':
      return { type: get('expected') };
    case 'invalid_format':
      return {
        format: get('format'),
        // Zod writes the expression with its slashes and flags.
        pattern: readString(issue, 'pattern')?.replace(/^\/(.*)\/\w*$/s, '$1'),
        text: get('prefix') ?? get('suffix') ?? get('includes'),
      };
    case 'invalid_string': {
      const rule = get('validation');
      return {
        format: rule,
        text: read(rule, 'startsWith') ?? read(rule, 'endsWith') ?? read(rule, 'includes'),
      };
    }
    case 'invalid_literal':
      return { values: [get('expected')] };
    default:
      return { values: get('values') ?? get('options') };
  }
}

/** Zod 3 and 4. */
export const zod: Validator = {
  recognises: (issue) => readString(issue, 'code') !== undefined,
  codeOf: (issue) => readString(issue, 'code'),
  paramsOf,
};
