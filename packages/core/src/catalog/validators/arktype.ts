import { read, readString } from '../../values/read.js';
import type { RawParams, Validator } from './validator.js';

function paramsOf(issue: unknown, code: string): RawParams {
  const rule = read(issue, 'rule');
  const exclusive = read(issue, 'exclusive');
  switch (code) {
    case 'min':
    case 'minLength':
    case 'after':
      return { min: rule, exclusive };
    case 'max':
    case 'maxLength':
    case 'before':
      return { max: rule, exclusive };
    case 'exactLength':
      return { min: rule, max: rule };
    case 'divisor':
      return { multipleOf: rule };
    case 'pattern':
      return { pattern: rule };
    case 'domain':
      return { type: read(issue, 'domain') };
    case 'unit':
      return { values: [read(issue, 'unit')] };
    case 'discriminant':
      return read(issue, 'discriminantKind') === 'unit' ? { values: read(issue, 'cases') } : {};
    case 'union': {
      const branches = [read(issue, 'errors')].flat();
      return {
        values: branches.map((branch) =>
          read(branch, 'code') === 'unit' ? read(branch, 'unit') : undefined,
        ),
      };
    }
    default:
      return {};
  }
}

/** ArkType 2 and 3. */
export const arktype: Validator = {
  recognises: (issue) =>
    readString(issue, 'code') !== undefined && readString(issue, 'propString') !== undefined,
  codeOf: (issue) => readString(issue, 'code'),
  paramsOf,
  // A union's message quotes the value once for each branch, and the first may be followed by more text.
  messageOf: (_, message) => message.split(/ \(was (?!an? )/)[0] ?? '',
  // ArkType 2 joins the failed rules of one field in one issue, whose message starts with the value.
  partsOf: (issue) => (read(issue, 'code') === 'intersection' ? read(issue, 'errors') : undefined),
};
