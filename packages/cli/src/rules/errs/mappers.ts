import { recordOf } from '../../engine/library-calls.js';
import type { Rule } from '../../engine/rule.js';
import { UNDEFINED, UNKNOWN } from '../../values/create.js';
import { isLibrary } from '../../values/inspect.js';
import { mapOptions, union } from '../../values/union.js';
import type { Value } from '../../values/value.js';
import { isEntry } from './catalogs.js';

/** Whether a value is a mapper that can be followed: a function of the app's, or the result of `mapError`. */
export function isMapper(value: Value): boolean {
  return value.kind === 'function' || isLibrary(value, '@errs/nest', 'mapError');
}

/** `mapError(ErrorClass, answer)`, and a call of the mapper that it makes. */
export const mappers: Rule = {
  call(call, site) {
    const { callee, args } = call;
    if (callee.kind !== 'library' || !isMapper(callee)) return undefined;
    if (!callee.args) return recordOf(call, site);

    const [errorClass = UNKNOWN, answer = UNKNOWN] = callee.args;
    return mapOptions(args[0] ?? UNKNOWN, (error) => {
      const matches = site.isInstanceOf(error, errorClass);
      if (matches === false) return UNDEFINED;
      const mapped = site.invoke(answer, isEntry(answer) ? [] : [error]);
      return matches ? mapped : union([mapped, UNDEFINED]);
    });
  },
};
