// Nest runs no exception filter for a field resolver unless `fieldResolverEnhancers` says so, and that setting makes
// every field slower. So errs lets a field run as it does without errs, and asks the filters only when it fails.
import type { ExternalContextCreator } from '@nestjs/core';
import { type Method, wrapMethod } from '@errs/core/internal';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { isAnswered } from './answer.js';
import { MethodWatch, type Recover, recovering, type Resolve } from './recovering.js';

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

/** The same facts, with a prototype that has the watched method. The resolver's class stays as it is. */
function withWatch(facts: ResolverFacts, watch: MethodWatch): ResolverFacts {
  const [instance, prototype, ...rest] = facts;
  const { methodName } = facts[4];
  const value = watch.attachTo(prototype[methodName] as Method);
  return [instance, Object.create(prototype, { [methodName]: { value } }) as typeof prototype, ...rest];
}

/** @param hasEnhancers - Whether guards or interceptors run for fields. They must see the method itself. */
export function patchFieldResolvers(
  explorer: ResolverExplorer | undefined,
  hasEnhancers: boolean,
  patcher: Patcher,
): void {
  const patch = PATCHES.fieldResolvers;
  /** What the field needs whose function Nest is making, until it has been attached. */
  let pending: { recover: Recover; watch: MethodWatch } | undefined;

  function attachPending(resolve: Resolve): Resolve {
    const field = pending;
    pending = undefined;
    return field ? recovering(resolve, field.recover, field.watch) : resolve;
  }

  patcher.wrap<ResolverFacts>(patch, explorer, 'createContextCallback', (original, facts, self) => {
    const [, , , , { type, methodName }, isRequestScoped] = facts;
    if (ROOT_TYPES.includes(type) || methodName === '__resolveType') return original(facts);
    const watch = new MethodWatch();
    pending = { recover: recoveryFor(self as ResolverExplorer, facts), watch };
    const canWatch = !hasEnhancers && !isRequestScoped;
    return attachPending(original(canWatch ? withWatch(facts, watch) : facts) as Resolve);
  });
  // Nest's own filters run inside a field's middleware, so these do too.
  patcher.wrap<[Resolve, ...unknown[]]>(
    patch,
    explorer,
    'registerFieldMiddlewareIfExists',
    (original, [resolve, ...rest]) => original([attachPending(resolve), ...rest]),
  );
}
