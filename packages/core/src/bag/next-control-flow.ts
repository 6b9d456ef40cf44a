import { attempt, read } from '../values/read.js';

/**
 * The signal that Next.js threw to steer a render (`redirect()`, `notFound()`, a switch to dynamic
 * rendering), if `thrown` is one or was caused by one. It has to be rethrown, never handled.
 */
export function findNextControlFlow(thrown: unknown): unknown {
  let signal: unknown;
  for (let depth = 16; thrown && depth--; thrown = read(thrown, 'cause')) {
    // A bag repeats its cause's digest, so the deepest match is the one that Next threw.
    if (attempt(() => /^(NEXT|DYNAMIC|BAILOUT|HANGING|INSTANT)_/.test(read(thrown, 'digest') as string)))
      signal = thrown;
  }
  return signal;
}
