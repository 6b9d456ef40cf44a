import { read } from '../values/read.js';

/**
 * The signal that Next.js threw to steer a render (`redirect()`, `notFound()`, a switch to dynamic
 * rendering), if `thrown` is one or was caused by one. It has to be rethrown, never handled.
 */
export function findNextControlFlow(thrown: unknown): unknown {
  let signal: unknown;
  for (let depth = 16; thrown && depth--; thrown = read(thrown, 'cause')) {
    const mark = read(thrown, 'digest') ?? read(thrown, 'code');
    if (
      (typeof mark === 'string' &&
        /^(NEXT_(RED|HTTP|NOT_|PRER|STAT)|DYNAMIC_SERVER_|BAILOUT_TO_|HANGING_PROM|INSTANT_VAL)/.test(
          mark,
        )) ||
      read(thrown, '$$typeof') === Symbol.for('react.postpone')
    ) {
      // A bag repeats its cause's digest, so the deepest match is the one that Next threw.
      signal = thrown;
    }
  }
  return signal;
}
