import type { Site } from '../engine/site.js';
import { ts } from '../project/compiler.js';
import { moduleOf } from '../project/project.js';
import { contains, decoratorsOn, memoize } from '../project/syntax.js';
import { CONSUMER } from '../rules/nest/start-up.js';
import { classValue, instance, UNDEFINED } from '../values/create.js';
import { flatten, isLibrary } from '../values/inspect.js';
import type { ClassValue, Library, Value } from '../values/value.js';
import { optionsOfModule } from './context.js';
import { classDecoratorsOf, named } from './decorators.js';
import { byModuleName, type Module, readModules } from './modules.js';
import { Providers } from './providers.js';
import { readStartUps, stepsOf } from './start-up.js';

/** One Nest app, as it stands after start-up. */
export interface Application {
  modules: Module[];
  providers: Providers;
  /** What was done to it, by the method's name: `useGlobalPipes`, `setGlobalPrefix`, `forRoutes`. */
  steps: (name: string) => Library[];
  /** The libraries' dynamic modules, by name. */
  imports: Value;
  /** The options of errs, or `undefined` if the app does not use it. */
  errs: Value | undefined;
}

function classesWith(decorator: string, site: Site): ClassValue[] {
  return site.project.classes
    .filter((node) => decoratorsOn(node).length > 0)
    .map((node) => classValue(node))
    .filter((type) => named(classDecoratorsOf(type, site), decorator).length > 0);
}

/** Every module in the project, and every controller, for when it cannot be seen which of them the app uses. */
function readAllModules(known: readonly Module[], site: Site): Module[] {
  const { modules } = readModules(classesWith('Module', site), site);
  const knownTypes = new Set(known.map(({ type }) => type));
  const all = [...known, ...modules.filter(({ type }) => !knownTypes.has(type))];
  const registered = new Set(all.flatMap(({ controllers }) => [...controllers].map(({ node }) => node)));
  const { hierarchy } = site.frame.engine;
  const strays = classesWith('Controller', site).filter(
    ({ node }) => !registered.has(node) && hierarchy.implementersOf(node).every((other) => other === node),
  );
  return [
    ...all,
    ...strays.map((type) => ({
      type,
      controllers: new Set([type]),
      providers: new Set([]),
      libraries: new Set([]),
    })),
  ];
}

function importsErrsFilter(node: ts.ImportDeclaration): boolean {
  const isFilter = (name: ts.Node): boolean => ts.isIdentifier(name) && name.text === 'AppExceptionFilter';
  if (moduleOf(node) !== '@errs/nest') return false;
  // With `import * as errs`, the name stands where it is used.
  return contains(contains(node, ts.isNamespaceImport) ? node.getSourceFile() : node, isFilter);
}

function readErrsOptions(
  libraries: readonly Library[],
  steps: readonly Library[],
  site: Site,
): Value | undefined {
  const module = libraries.find((record) => isLibrary(record.parent ?? record, '@errs/nest', 'ErrsModule'));
  if (module) return optionsOfModule(module, site);
  const step = steps.find(({ name }) => name === 'useAppErrors');
  if (step) return step.args?.[1] ?? UNDEFINED;
  return site.project.imports.some(importsErrsFilter) ? UNDEFINED : undefined;
}

function assemble(startUp: readonly Library[], site: Site): Application {
  const roots = startUp.flatMap(({ name, args }) =>
    name === 'create' ? flatten(site.settle(args?.[0] ?? UNDEFINED)) : [],
  );
  const graph = readModules(roots, site);
  for (const node of graph.blindSpots) {
    site
      .at(node)
      .reportGap('cannot read all that this module declares, so every controller in the project is listed');
  }
  const isWhole = graph.modules.length > 0 && graph.blindSpots.length === 0;
  const modules = isWhole ? graph.modules : readAllModules(graph.modules, site);

  const steps = [...startUp];
  for (const { type } of modules) {
    const configure = site.read(instance(type, 'injected'), 'configure');
    if (configure.kind === 'function') steps.push(...stepsOf(site, () => site.invoke(configure, [CONSUMER])));
  }
  const libraries = modules.flatMap((module) => [...module.libraries]);
  return {
    modules,
    providers: new Providers(modules),
    steps: memoize((wanted) => steps.filter(({ name }) => name === wanted)),
    imports: byModuleName(libraries),
    errs: readErrsOptions(libraries, steps, site),
  };
}

/** The apps that a project starts. One with no `NestFactory.create` is taken to be a single app. */
export function readApplications(site: Site): Application[] {
  const startUps = readStartUps(site);
  return (startUps.length > 0 ? startUps : [[]]).map((steps) => assemble(steps, site));
}
