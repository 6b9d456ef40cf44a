import { isObject, read, readString } from '../../values/read.js';
import type { RawParams, Validator } from './validator.js';

/** A code is a type and a rule, as in `string.min`. */
function paramsOf(issue: unknown, code: string): RawParams {
  const context = read(issue, 'context');
  const limit = read(context, 'limit');
  const rule = code.slice(code.indexOf('.') + 1);
  if (rule === 'min' || rule === 'greater') return { min: limit, exclusive: rule === 'greater' };
  if (rule === 'max' || rule === 'less') return { max: limit, exclusive: rule === 'less' };
  if (rule === 'length') return { min: limit, max: limit };
  return {
    multipleOf: read(context, 'multiple'),
    pattern: read(context, 'regex'),
    values: read(context, 'valids'),
  };
}

/** The `details` of Joi's error. */
export const joi: Validator = {
  recognises: (issue) => readString(issue, 'type') !== undefined && isObject(read(issue, 'context')),
  codeOf: (issue) => readString(issue, 'type'),
  paramsOf,
};
