import { toText } from '../../bag/wrap.js';
import { read, readString } from '../../values/read.js';
import type { RawParams, Validator } from './validator.js';

/** How Mongoose's own messages start or end. All but the one for a missing value quote the value. */
const OWN_WORDING = /^(Path `|Cast to |Validator failed for path |Tried to set nested )|for path `[^`]*`\.$/;

function paramsOf(issue: unknown): RawParams {
  const get = (key: string): unknown => read(read(issue, 'properties'), key);
  return {
    min: get('min') ?? get('minlength'),
    max: get('max') ?? get('maxlength'),
    type: read(issue, 'name') === 'CastError' ? readString(issue, 'kind')?.toLowerCase() : undefined,
    values: get('enumValues'),
  };
}

function codeOf(issue: unknown): string | undefined {
  return read(issue, 'name') === 'CastError' ? 'cast' : readString(issue, 'kind');
}

function messageOf(issue: unknown, message: string): string {
  if (!OWN_WORDING.test(message)) return message;
  const { min, max, type } = paramsOf(issue);
  const describe = (limit: unknown): string => (limit instanceof Date ? limit.toISOString() : toText(limit));
  switch (codeOf(issue)) {
    case 'required':
      return 'Is required';
    case 'min':
      return `Must be at least ${describe(min)}`;
    case 'max':
      return `Must be at most ${describe(max)}`;
    case 'minlength':
      return `Must have at least ${describe(min)} characters`;
    case 'maxlength':
      return `Must have at most ${describe(max)} characters`;
    case 'enum':
      return 'Is not one of the allowed values';
    case 'cast':
      return `Must be of type ${toText(type)}`;
    default:
      return 'Is not valid';
  }
}

/** The `errors` of Mongoose's `ValidationError`. */
export const mongoose: Validator = {
  recognises: (issue) =>
    /^(Validator|Cast|ObjectExpected)Error$/.test(readString(issue, 'name') ?? '') &&
    readString(issue, 'path') !== undefined,
  codeOf,
  paramsOf,
  messageOf,
  pathOf: (issue) => readString(issue, 'path') ?? '',
};
