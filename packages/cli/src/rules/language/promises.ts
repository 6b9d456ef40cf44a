import { callBack } from '../../engine/library-calls.js';
import type { Call, Rule } from '../../engine/rule.js';
import type { Site } from '../../engine/site.js';
import { array, deferred, FOREIGN, literal, NEVER, object, UNDEFINED, UNKNOWN } from '../../values/create.js';
import { elementOf, isLibrary, isNullish, isOpaque } from '../../values/inspect.js';
import { mapOptions, union } from '../../values/union.js';
import type { Value } from '../../values/value.js';
import { withCallback, withErrorCallback } from './callbacks.js';

/** `source.then(onValue, onError)` */
export function then(source: Value, onValue: Value, onError: Value, site: Site): Value {
  const isExact = source.kind === 'deferred' && source.isExact;
  return site.defer(() => {
    const { result, throws } = site.frame.attempt(() => site.settle(source));
    const value = result === NEVER || isNullish(onValue) ? result : callBack(onValue, site, [result]);
    if (isNullish(onError)) {
      site.rethrow(throws);
      return value;
    }
    return union([
      value,
      site.recover(throws, (error) => site.settle(callBack(onError, site, [error])), isExact),
    ]);
  }, isExact);
}

function runExecutor(executor: Value, site: Site): Value {
  return site.defer(() => {
    const resolved = withCallback('resolve', site, (resolve) => {
      withErrorCallback(site, (reject) => site.invoke(executor, [resolve, reject]));
    });
    return resolved.length > 0 ? union(resolved.map(({ value }) => value)) : UNKNOWN;
  });
}

function settleAll(list: Value, site: Site): Value {
  // A list that a library has made from promises stands for them all, as with lodash's `map`.
  return mapOptions(site.settle(list), (option) => {
    if (option.kind !== 'array') return UNKNOWN;
    const items = option.items.map((item) => site.settle(item));
    return items.includes(NEVER) && !option.isOpen ? NEVER : array(items, option.isOpen);
  });
}

/** What `Promise.allSettled` gives for a list. */
function outcomesOf(list: Value, site: Site): Value {
  const { result, throws } = site.frame.attempt(() => site.settle(elementOf(list)));
  const reason = union([FOREIGN, ...throws.map(({ value }) => value)]);
  const rejected = object({ status: literal('rejected'), reason });
  if (result === NEVER) return array([rejected], true);
  return array([object({ status: literal('fulfilled'), value: result }), rejected], true);
}

function callStatic({ name, args: [first = UNDEFINED] }: Call, site: Site): Value {
  switch (name) {
    case 'resolve':
      // A guard's verdict is wrapped like this, and nothing else can then fail.
      return site.defer(() => first, first === literal(true));
    case 'reject':
      return site.defer(() => {
        site.raise(first);
        return NEVER;
      });
    case 'all':
      return site.defer(() => settleAll(first, site));
    case 'allSettled':
      return deferred(outcomesOf(first, site));
    case 'race':
      return site.defer(() => elementOf(first));
    default:
      // `any` puts its errors in one of its own.
      return deferred(UNKNOWN);
  }
}

/** `new Promise`, the combinators such as `Promise.all`, `then`, `catch` and `finally`. */
export const promises: Rule = {
  call(call, site) {
    const { callee, receiver, name, isNew } = call;
    const [first = UNDEFINED, second = UNDEFINED] = call.args;
    if (isNew) return isLibrary(callee, 'global', 'Promise') ? runExecutor(first, site) : undefined;
    if (isLibrary(receiver, 'global', 'Promise')) return callStatic(call, site);
    if (!receiver || !(receiver.kind === 'deferred' || isOpaque(receiver))) return undefined;

    if (name === 'then') return then(receiver, first, second, site);
    if (name === 'catch') return then(receiver, UNDEFINED, first, site);
    if (name !== 'finally') return undefined;
    return site.defer(() => {
      site.settle(site.invoke(first, []));
      return receiver;
    });
  },
};
