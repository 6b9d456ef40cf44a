import type { ModulesContainer } from '@nestjs/core';
import { isObject, read } from '@errs/core/internal';
import { hasMethods } from '../discovery/instances.js';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import type { DriverOptions, GraphqlDriver } from './driver.js';
import { apollo } from './drivers/apollo.js';
import { mercurius } from './drivers/mercurius.js';
import { yoga } from './drivers/yoga.js';
import { patchFieldResolvers, type ResolverExplorer } from './field-resolvers.js';
import { patchIterators } from './subscriptions.js';
import { guardHook, type Hook } from './unseen-errors.js';

/** The token of a `GraphQLModule`'s options. */
const GRAPHQL_OPTIONS = 'GqlModuleOptions';
const DRIVERS: readonly GraphqlDriver[] = [apollo, yoga, mercurius];

function patchDriver(driver: object | undefined, patcher: Patcher): void {
  const { options } = patcher;
  patcher.wrap<[DriverOptions]>(PATCHES.graphqlDriver, driver, 'start', (original, [given], self) => {
    patchIterators(given.schema, patcher);
    const known = DRIVERS.find((candidate) => candidate.recognises(self));
    if (!known) patcher.warnOfChange(PATCHES.graphqlDriver);
    return original([{ ...given, ...known?.hooksFor(given, options, self) }]);
  });

  patcher.wrap<[resolver: unknown, filter: Hook, ...unknown[]]>(
    PATCHES.subscriptionFilters,
    driver,
    'subscriptionWithFilter',
    (original, [resolver, filter, ...rest]) => {
      const guarded = guardHook(filter.bind(resolver), options, ([, , context]) => context);
      return original([resolver, guarded as Hook, ...rest]);
    },
  );
}

/** Sees to it that no failure in a GraphQL operation goes out with its own message. */
export function patchGraphql(modules: ModulesContainer, patcher: Patcher): void {
  for (const { providers } of modules.values()) {
    const given: unknown = providers.get(GRAPHQL_OPTIONS)?.instance;
    if (!given) continue;
    const instances = [...providers.values()].map(({ instance }): unknown => instance).filter(isObject);
    patchDriver(
      instances.find((instance) => hasMethods(instance, 'start', 'mergeDefaultOptions')),
      patcher,
    );

    const enhancers = (read(given, 'fieldResolverEnhancers') ?? []) as string[];
    if (enhancers.includes('filters')) continue;
    const explorer = instances.find((instance) => hasMethods(instance, 'filterResolvers', 'getAllCtors'));
    patchFieldResolvers(explorer as ResolverExplorer | undefined, enhancers.length > 0, patcher);
  }
}
