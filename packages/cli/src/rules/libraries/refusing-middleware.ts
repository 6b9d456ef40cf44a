import { recordOf } from '../../engine/library-calls.js';
import type { Rule } from '../../engine/rule.js';
import { handledAsUsual, reply } from '../../nest/replies.js';
import { literal } from '../../values/create.js';
import { isLibrary, packageOf } from '../../values/inspect.js';
import type { Single, Value } from '../../values/value.js';
import { httpError } from './http-errors.js';

const FORGED = handledAsUsual(httpError(literal(403)));
const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];

/** What each package's middleware, or Fastify plugin, answers with when it refuses a request. */
const REFUSALS: ReadonlyMap<string, Value> = new Map([
  ['express-rate-limit', reply(literal(429))],
  ['express-basic-auth', reply(literal(401))],
  ['express-jwt', handledAsUsual(httpError(literal(401)))],
  ['express-oauth2-jwt-bearer', handledAsUsual(httpError(literal(401)))],
  ['csurf', FORGED],
  ['@fastify/rate-limit', handledAsUsual(httpError(literal(429)))],
]);

/** The effect of a library's middleware, if it is one that can refuse. */
export function refusalOf(middleware: Single, method: string): Value | undefined {
  if (middleware.kind !== 'library') return undefined;
  if (isLibrary(middleware, 'passport', 'authenticate')) return reply(literal(401));
  const refusal = REFUSALS.get(packageOf(middleware.module));
  return refusal === FORGED && SAFE_METHODS.includes(method) ? undefined : refusal;
}

/** Calls such as `rateLimit(options)`, which are kept as they were written until a route runs them. */
export const refusingMiddleware: Rule = {
  call(call, site) {
    const isPassports =
      call.module === 'passport' &&
      call.name === 'authenticate' &&
      call.args.every(({ kind }) => kind !== 'function');
    return (isPassports || REFUSALS.has(call.module)) && !call.isNew ? recordOf(call, site) : undefined;
  },
};
