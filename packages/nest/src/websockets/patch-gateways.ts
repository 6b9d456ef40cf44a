// No global filter applies to a gateway, so the module's filter is added where Nest collects a gateway's filters.
import type { ExceptionFilter } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { isObject, read } from '@errs/core/internal';
import { enhancersOf, FILTERS } from '../discovery/enhancers.js';
import { hasMethods } from '../discovery/instances.js';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { onFailure } from '../pipeline/on-failure.js';
import { answerWebSocket } from './answer.js';

/** Where `@WebSocketGateway` marks a class. */
const IS_GATEWAY = 'websockets:is_gateway';
const HOOKS = ['handleConnection', 'handleDisconnect'];

/** Each gateway's instance. Until Nest has constructed one, it is a stand-in of the same class. */
function gatewaysIn(modules: ModulesContainer): object[] {
  const gateways: object[] = [];
  for (const { providers } of modules.values()) {
    for (const wrapper of providers.values()) {
      const instance: unknown = wrapper.instance;
      const isGateway =
        typeof wrapper.metatype === 'function' && Reflect.hasMetadata(IS_GATEWAY, wrapper.metatype);
      if (isGateway && isObject(instance)) gateways.push(instance);
    }
  }
  return gateways;
}

/** Before version 12, Nest asks no filter about these hooks, and their failure ends the process. */
function patchHooks(gateway: object, filter: ExceptionFilter, patcher: Patcher): void {
  for (const name of HOOKS) {
    const hook = read(gateway, name);
    if (typeof hook !== 'function') continue;
    const filters = [...enhancersOf(gateway.constructor, FILTERS), ...enhancersOf(hook, FILTERS)];
    const hasOwnFilters = filters.some((other) => other !== filter.constructor);
    if (hasOwnFilters) continue;
    patcher.wrap(PATCHES.gatewayHooks, gateway, name, (original, args) =>
      onFailure(
        () => original(args),
        (thrown) => answerWebSocket(thrown, [args[0], args.slice(1).find(isObject), name], patcher.options),
      ),
    );
  }
}

export function patchGateways(
  app: object,
  modules: ModulesContainer,
  filter: ExceptionFilter,
  patcher: Patcher,
): void {
  if (gatewaysIn(modules).length === 0) return;
  const patch = PATCHES.gatewayFilter;

  function patchSocketModule(): void {
    // Nest calls this once, just before it binds the gateways.
    patcher.wrap(patch, read(app, 'socketModule'), 'getContextCreator', (original, args) => {
      const creator = original(args);
      const filtersContext = read(creator, 'exceptionFiltersContext');
      patcher.wrap(patch, filtersContext, 'getGlobalMetadata', (getGlobal, globalArgs) => [
        filter,
        ...(getGlobal(globalArgs) as unknown[]),
      ]);
      for (const gateway of gatewaysIn(modules)) patchHooks(gateway, filter, patcher);
      return creator;
    });
  }

  // Nest 12 loads its socket module only when the app starts.
  if (hasMethods(app, 'loadSocketModule')) {
    patcher.wrap(patch, app, 'loadSocketModule', async (original, args) => {
      await original(args);
      patchSocketModule();
    });
  } else if ('socketModule' in app) {
    patchSocketModule();
  }
}
