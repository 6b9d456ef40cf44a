// Settles which call of `forRoot` counts when an app has several: the one that is nearest to the root module.
import type { ModulesContainer } from '@nestjs/core';
import type { ErrsOptions } from '../pipeline/options.js';

type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;

/** One call of `forRoot` or `forRootAsync`. */
export interface Registration {
  /** Nest 10 merges dynamic modules that look the same, so each call gets a number of its own. */
  readonly number: number;
  readonly hasOptions: boolean;
}

export const REGISTRATION = Symbol.for('errs.registration');

/** A registration, and the module that imports it. */
interface Import {
  registration: Registration;
  importer: string;
  depth: number;
}

/** The modules that a module names in `imports`. Nest appends every global module to them, its own first. */
function declaredImportsOf(module: NestModule, nestsOwn: NestModule): NestModule[] {
  const all = [...module.imports];
  const firstGlobal = all.indexOf(nestsOwn);
  return firstGlobal < 0 ? all : all.slice(0, firstGlobal);
}

/** The app's registrations. The first one counts: the nearest to the root, or of two as near, the one with options. */
export function registrationsIn(modules: ModulesContainer): Import[] {
  const [nestsOwn, root] = modules.values();
  if (!nestsOwn || !root) return [];
  const found: Import[] = [];
  const depths = new Map([[root, 0]]);
  // A map's iterator also visits what is added on the way, so this walks the modules level by level.
  for (const [module, depth] of depths) {
    for (const imported of declaredImportsOf(module, nestsOwn)) {
      if (depths.has(imported)) continue;
      depths.set(imported, depth + 1);
      const registration = imported.providers.get(REGISTRATION)?.instance as Registration | undefined;
      if (registration) found.push({ registration, importer: module.name, depth });
    }
  }
  const rankOf = ({ registration }: Import): number => (registration.hasOptions ? 0 : 1);
  return found.sort((a, b) => a.depth - b.depth || rankOf(a) - rankOf(b));
}

/** The registration that counts for an app, and its options once they are made. */
interface Choice {
  chosen: Registration;
  options: Promise<ErrsOptions>;
  provide(options: ErrsOptions): void;
}

const choices = new WeakMap<ModulesContainer, Choice>();

function choiceFor(modules: ModulesContainer, asking: Registration): Choice {
  const known = choices.get(modules);
  if (known) return known;
  let provide!: Choice['provide'];
  const options = new Promise<ErrsOptions>((resolve) => (provide = resolve));
  const choice = { chosen: registrationsIn(modules)[0]?.registration ?? asking, options, provide };
  choices.set(modules, choice);
  return choice;
}

export function isChosen(registration: Registration, modules: ModulesContainer): boolean {
  return choiceFor(modules, registration).chosen === registration;
}

/** The options of the registration that counts. Every other registration of the app provides the same ones. */
export async function chooseOptions(
  registration: Registration,
  modules: ModulesContainer,
  createOwn: () => Promise<ErrsOptions>,
): Promise<ErrsOptions> {
  const choice = choiceFor(modules, registration);
  if (choice.chosen === registration) choice.provide(await createOwn());
  return choice.options;
}
