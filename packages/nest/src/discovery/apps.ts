// Finds the apps and the microservices that are made from a set of modules. Each calls `selectContextModule` in its
// constructor, once it has its server and its configuration, and before it binds any handler.
import { type ModulesContainer, NestApplicationContext } from '@nestjs/core';
import { attempt, isObject, read } from '@errs/core/internal';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import type { Around } from '../patches/slot.js';

const listeners = new WeakMap<object, { patcher: Patcher; listener: (app: object) => void }>();

const announceApp: Around = (original, args, app) => {
  const result = original(args);
  const modules = attempt(() => (read(app, 'container') as { getModules(): unknown }).getModules());
  const waiting = isObject(modules) ? listeners.get(modules) : undefined;
  if (waiting?.patcher.isOpen) waiting.listener(app);
  return result;
};

/** Calls `listener` while the app is being constructed, so some of the app's fields are not set yet. */
export function onAppCreated(
  modules: ModulesContainer,
  patcher: Patcher,
  listener: (app: object) => void,
): void {
  if (!patcher.allows(PATCHES.appDiscovery)) return;
  listeners.set(modules, { patcher, listener });
  patcher.wrap(PATCHES.appDiscovery, NestApplicationContext.prototype, 'selectContextModule', announceApp);
}
