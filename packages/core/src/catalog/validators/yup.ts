import { read, readString } from '../../values/read.js';
import type { RawParams, Validator } from './validator.js';

function paramsOf(issue: unknown, code: string): RawParams {
  const get = (key: string): unknown => read(read(issue, 'params'), key);
  return {
    min: get('min') ?? get('more') ?? get('length'),
    max: get('max') ?? get('less') ?? get('length'),
    exclusive: (get('more') ?? get('less')) !== undefined,
    type: code === 'typeError' ? get('type') : undefined,
    pattern: get('regex'),
    values: get('resolved'),
  };
}

/** The `inner` errors of Yup's error. */
export const yup: Validator = {
  recognises: (issue) => Array.isArray(read(issue, 'inner')),
  codeOf: (issue) => readString(issue, 'type'),
  paramsOf,
  pathOf: (issue) => (readString(issue, 'path') ?? '').replace(/\[(\d+)]/g, '.$1').replace(/^\./, ''),
};
