// Nest runs no exception filter for a field resolver unless `fieldResolverEnhancers` says so, and that setting makes
// every field slower. So errs lets a field run as it does without errs, and asks the filters only when it fails.
import type { ExternalContextCreator } from '@nestjs/core';
import { type Method, wrapMethod } from '@errs/core/internal';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { isAnswered } from './answer.js';
import { type Recover, recovering, type Resolve } from './recovering.js';

const ROOT_TYPES = ['Query', 'Mutation', 'Subscription'];
const ONLY_FILTERS = { filters: true, guards: false, interceptors: false };

/** The part of Nest's `ResolversExplorerService` that is used here. */
export interface ResolverExplorer {
  readonly externalContextCreator: ExternalContextCreator;
  getContextId(context: unknown): { id: number };
}

/** The arguments with which the explorer makes one resolver's function. */
type ResolverFacts = [
  instance: Record<string, Method>,
  prototype: Record<string, Method>,
  provider: { id: string },
  module: unknown,
  resolver: { type: string; methodName: string },
  isRequestScoped: boolean,
];

/** Asks the filters that Nest would ask: the method's, the class's and the global ones. */
function recoveryFor(explorer: ResolverExplorer, facts: ResolverFacts): Recover {
  const [instance, prototype, provider, , { methodName }, isRequestScoped] = facts;
  return (thrown, args) => {
    if (isAnswered(thrown)) throw thrown;
    // It has the metadata of the resolver's method, and with that its filters.
    const failAgain = wrapMethod(prototype[methodName] as Method, () => {
      throw thrown;
    });
    const throughFilters = explorer.externalContextCreator.create(
      instance,
      failAgain,
      // Nest keeps a method's parameters under its name. Another name keeps their pipes from running again.
      `${methodName} failed`,
      undefined,
      undefined,
      isRequestScoped ? explorer.getContextId(args.at(-2)) : undefined,
      isRequestScoped ? provider.id : undefined,
      ONLY_FILTERS,
      'graphql',
    );
    return throughFilters(...args) as unknown;
  };
}

export function patchFieldResolvers(explorer: ResolverExplorer | undefined, patcher: Patcher): void {
  const patch = PATCHES.fieldResolvers;
  /** The recovery of the field whose function Nest is making, until it has been attached. */
  let pending: Recover | undefined;

  function attachPending(resolve: Resolve): Resolve {
    const recover = pending;
    pending = undefined;
    return recover ? recovering(resolve, recover) : resolve;
  }

  patcher.wrap<ResolverFacts>(patch, explorer, 'createContextCallback', (original, facts, self) => {
    const { type, methodName } = facts[4];
    const isField = !ROOT_TYPES.includes(type) && methodName !== '__resolveType';
    pending = isField ? recoveryFor(self as ResolverExplorer, facts) : undefined;
    return attachPending(original(facts) as Resolve);
  });
  // Nest's own filters run inside a field's middleware, so these do too.
  patcher.wrap<[Resolve, ...unknown[]]>(
    patch,
    explorer,
    'registerFieldMiddlewareIfExists',
    (original, [resolve, ...rest]) => original([attachPending(resolve), ...rest]),
  );
}
