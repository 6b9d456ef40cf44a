import { WHOLE_MODULE } from '../../engine/names.js';
import { typeOf } from '../../engine/operators.js';
import type { Rule } from '../../engine/rule.js';
import { literal, UNDEFINED } from '../../values/create.js';
import { areEqual, fromVerdict, isNullish, isOpaque, type Verdict } from '../../values/inspect.js';
import { mapOptions } from '../../values/union.js';
import type { Single } from '../../values/value.js';

const PACKAGES = /^(lodash(-es|\.\w+)?|es-toolkit|radash|ramda|remeda|underscore|@nestjs\/common)$/;

function isEmpty(value: Single): Verdict {
  if (value.kind === 'array')
    return value.isOpen && value.items.length > 0 ? undefined : value.items.length === 0;
  if (value.kind === 'object') return value.fields.size > 0 ? false : value.isOpen ? undefined : true;
  if (value.kind === 'literal' && typeof value.value === 'string') return value.value === '';
  return isNullish(value) ? true : undefined;
}

function isOfType(type: string): (value: Single) => Verdict {
  return (value) => (isOpaque(value) ? undefined : value.kind === 'literal' && typeof value.value === type);
}

const TESTS = new Map<string, (value: Single) => Verdict>([
  ['isEmpty', isEmpty],
  ['isNil', isNullish],
  ['isUndefined', (value) => areEqual(value, UNDEFINED)],
  ['isString', isOfType('string')],
  ['isNumber', isOfType('number')],
  ['isBoolean', isOfType('boolean')],
  ['isFunction', (value) => areEqual(typeOf(value), literal('function'))],
  ['isArray', (value) => (isOpaque(value) ? undefined : value.kind === 'array')],
]);

/** Predicates such as lodash's `isEmpty` and `isNil`, with which a guard tests its route's metadata. */
export const predicates: Rule = {
  call({ module, callee, name, args: [first = UNDEFINED] }) {
    const isOwnFile = name === WHOLE_MODULE && callee.kind === 'library';
    const test = TESTS.get(isOwnFile ? (callee.module.split('/')[1] ?? '') : name);
    return test && PACKAGES.test(module)
      ? mapOptions(first, (option) => fromVerdict(test(option)))
      : undefined;
  },
};
