import { framesOf } from '../../bag/stack.js';
import { attempt, isError, keysOf, read, readString } from '../../values/read.js';
import type { Library } from '../library.js';
import { hasField, headOf } from '../shape.js';

const PLUGIN_FRAME = /[\\/]@fastify[\\/]rate-limit[\\/]/;
const DEFAULT_MESSAGE = 'Rate limit exceeded, retry in ';
const ABOUT_A_LIMIT = /rate.?limit|too.?many/i;

/** What an SDK's record of another service's response has, and a body for our own caller has not. */
const REPLY_FIELDS: readonly string[] = ['headers', 'body', 'response', 'request', 'config', 'url'];

function statusOf(thrown: unknown): unknown {
  return read(thrown, 'statusCode') ?? read(thrown, 'status');
}

/** A bundler hides the frames, so the default error is also known by its wording. */
function isPluginError(error: object): boolean {
  const isDefault = headOf(error).startsWith(DEFAULT_MESSAGE) && keysOf(error).length === 1;
  return isDefault || PLUGIN_FRAME.test(framesOf(error));
}

/** The plugin throws what `errorResponseBuilder` returns, and adds no mark of its own. */
function isCustomBody(body: object): boolean {
  // In any realm, a literal's prototype is the last of its chain.
  const isLiteral = attempt(() => Object.getPrototypeOf(Object.getPrototypeOf(body)) === null);
  if (!isLiteral || REPLY_FIELDS.some((key) => hasField(body, key))) return false;
  if (statusOf(body) === 429 || read(body, 'ban') === true) return true;
  return ['error', 'code', 'message'].some((key) => ABOUT_A_LIMIT.test(readString(body, key) ?? ''));
}

/** @fastify/rate-limit: 429, or 403 for a caller whom it has banned. It has set its headers on the reply. */
export const fastifyRateLimit: Library = {
  recognises(thrown) {
    const status = statusOf(thrown);
    if (status !== 429 && status !== 403) return false;
    return isError(thrown) ? isPluginError(thrown) : isCustomBody(thrown as object);
  },
  answerTo: (thrown) => ({
    status: statusOf(thrown) as number,
    body: isError(thrown) ? readString(thrown, 'message') : thrown,
  }),
};
