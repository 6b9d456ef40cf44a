import { callBack } from '../../engine/library-calls.js';
import type { Rule } from '../../engine/rule.js';
import { array } from '../../values/create.js';

/** `AsyncLocalStorage` and its like, and tracers. */
const AT_ONCE = /^(run|runWith|runInAsyncScope|startActiveSpan|startSegment|startSpan)$/;
/** Transactions and locks. */
const LATER = /^(\$?transaction|transactional|withTransaction|runExclusive)$/;

/** What runs a callback inside a scope of its own, and gives the callback's result. Prisma also takes a list of queries. */
export const scopes: Rule = {
  call({ receiver, name, args }, site) {
    const [batch] = args;
    if (name === '$transaction' && batch?.kind === 'array')
      return site.defer(() =>
        array(
          batch.items.map((query) => site.settle(query)),
          batch.isOpen,
        ),
      );

    const callbacks = args.filter((arg) => arg.kind === 'function');
    const [callback] = callbacks;
    if (!receiver || !callback || callbacks.length > 1) return undefined;
    if (LATER.test(name)) return site.defer(() => callBack(callback, site));
    return AT_ONCE.test(name) ? callBack(callback, site) : undefined;
  },
};
