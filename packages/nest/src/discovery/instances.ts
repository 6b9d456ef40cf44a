import type { ModulesContainer } from '@nestjs/core';
import { attempt, isObject, read } from '@errs/core/internal';

/** An object with more is a table of data, such as an app's translations. */
const MAX_FIELDS = 1000;

/** The objects in an instance's own fields. No getter is run, and a table of data is not searched. */
function objectsHeldBy(instance: object): object[] {
  if (Array.isArray(instance) || ArrayBuffer.isView(instance)) return [];
  const names = Object.getOwnPropertyNames(instance);
  if (names.length > MAX_FIELDS) return [];
  return names
    .map((name): unknown => Object.getOwnPropertyDescriptor(instance, name)?.value)
    .filter(isObject);
}

/** The app's providers and controllers, and the objects in their fields, each once. */
export function instancesIn(modules: ModulesContainer): object[] {
  const instances = new Set<object>();
  for (const module of modules.values()) {
    for (const wrapper of [...module.providers.values(), ...module.controllers.values()]) {
      const instance: unknown = wrapper.instance;
      if (!isObject(instance)) continue;
      instances.add(instance);
      for (const held of attempt(() => objectsHeldBy(instance)) ?? []) instances.add(held);
    }
  }
  return [...instances];
}

/** Whether an instance's class has these methods. A test's mock has them as fields, and so does not count. */
export function hasMethods(instance: object, ...names: string[]): boolean {
  const prototype = attempt((): unknown => Object.getPrototypeOf(instance));
  return names.every((name) => typeof read(prototype, name) === 'function');
}
