// Passport tells a guard why it refused a request, such as an expired token. The guard of @nestjs/passport drops
// that, and throws a bare 401.
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { isObject, read } from '@errs/core/internal';
import { classesIn, methodsMarked } from '../discovery/classes.js';
import { enhancersOf, GUARDS } from '../discovery/enhancers.js';
import { noteRefusalReason } from '../exceptions/refusal-reason.js';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import type { Around } from '../patches/slot.js';
import { onFailure } from '../pipeline/on-failure.js';

const keepReason: Around<[error: unknown, user: unknown, reason: unknown]> = (original, args) => {
  const [, user, reason] = args;
  if (user || !reason) return original(args);
  return onFailure(
    () => original(args),
    (thrown) => {
      noteRefusalReason(thrown, reason);
      throw thrown;
    },
  );
};

/** The classes and the instances that may be guards. */
function candidatesIn(modules: ModulesContainer, configs: Iterable<ApplicationConfig>): unknown[] {
  const candidates: unknown[] = [...classesIn(modules, 'providers'), ...classesIn(modules, 'injectables')];
  for (const config of configs) candidates.push(...config.getGlobalGuards());
  for (const controller of classesIn(modules, 'controllers')) {
    candidates.push(...enhancersOf(controller, GUARDS));
    for (const [, handler] of methodsMarked(controller, GUARDS))
      candidates.push(...enhancersOf(handler, GUARDS));
  }
  return candidates;
}

/** It patches the guards' classes, since a request-scoped guard has no instance yet. */
export function patchAuthGuards(
  modules: ModulesContainer,
  configs: Iterable<ApplicationConfig>,
  patcher: Patcher,
): void {
  for (const guard of new Set(candidatesIn(modules, configs))) {
    const prototype: unknown = isObject(guard) ? Object.getPrototypeOf(guard) : read(guard, 'prototype');
    const isAuthGuard = ['canActivate', 'logIn', 'getAuthenticateOptions'].every(
      (name) => isObject(prototype) && name in prototype,
    );
    if (isAuthGuard) patcher.wrap(PATCHES.passportReason, prototype, 'handleRequest', keepReason);
  }
}
