import { read, readString } from '../../values/read.js';
import type { RawParams, Validator } from './validator.js';

function paramsOf(issue: unknown, code: string): RawParams {
  const get = (key: string): unknown => read(read(issue, 'params'), key);
  const exclusive = code.startsWith('exclusive');
  if (/^min|Minimum$/.test(code)) return { min: get('limit'), exclusive };
  if (/^max|Maximum$/.test(code)) return { max: get('limit'), exclusive };
  return {
    multipleOf: get('multipleOf'),
    type: get('type'),
    format: get('format'),
    pattern: get('pattern'),
    values: get('allowedValues'),
  };
}

/** The path is a JSON Pointer. For a missing or a surplus property it leads to the object that holds it. */
function pathOf(issue: unknown): string {
  const pointer = readString(issue, 'instancePath') ?? '';
  const steps = pointer.split('/').slice(1);
  const path = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const params = read(issue, 'params');
  const property = readString(params, 'missingProperty') ?? readString(params, 'additionalProperty');
  return (property === undefined ? path : [...path, property]).join('.');
}

/** Ajv 8, which checks Fastify's route schemas. */
export const ajv: Validator = {
  recognises: (issue) =>
    readString(issue, 'keyword') !== undefined && readString(issue, 'instancePath') !== undefined,
  codeOf: (issue) => readString(issue, 'keyword'),
  paramsOf,
  pathOf,
};
