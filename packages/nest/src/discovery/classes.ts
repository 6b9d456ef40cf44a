import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import { type Method, read } from '@errs/core/internal';

/** A controller's or a provider's class. */
export interface AppClass {
  readonly name: string;
  readonly prototype: Record<string, Method>;
}

const scanner = new MetadataScanner();

function isClass(metatype: unknown): metatype is AppClass {
  return typeof metatype === 'function' && read(metatype, 'prototype') !== undefined;
}

/** The app's classes of one kind, each once. They are known before any of them is constructed. */
export function classesIn(
  modules: ModulesContainer,
  kind: 'controllers' | 'providers' | 'injectables',
): AppClass[] {
  const classes = new Set<AppClass>();
  for (const module of modules.values()) {
    for (const { metatype } of module[kind].values()) if (isClass(metatype)) classes.add(metatype);
  }
  return [...classes];
}

/** The methods of a class, inherited ones included, on which a decorator has left this metadata. */
export function methodsMarked(appClass: AppClass, key: string): [name: string, method: Method][] {
  const marked: [string, Method][] = [];
  for (const name of scanner.getAllMethodNames(appClass.prototype)) {
    const method = appClass.prototype[name];
    if (method && Reflect.getMetadata(key, method)) marked.push([name, method]);
  }
  return marked;
}
