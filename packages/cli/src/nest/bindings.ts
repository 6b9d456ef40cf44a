import { libraryBaseOf } from '../engine/classes.js';
import type { Site } from '../engine/site.js';
import type { ts } from '../project/compiler.js';
import { guardsBoundBy } from '../rules/libraries/guards.js';
import { flatten } from '../values/inspect.js';
import { optionsOf } from '../values/union.js';
import type { Library, Single } from '../values/value.js';
import type { Application } from './application.js';
import { named } from './decorators.js';
import { instantiate } from './providers.js';

/** The kinds of thing that Nest binds to an app, a controller or a handler. */
export type Kind = 'Guard' | 'Interceptor' | 'Pipe' | 'Filter';

/** A guard, an interceptor, a pipe or a filter, and where it is bound. */
export interface Binding {
  self: Single;
  node: ts.Node;
  isGlobal: boolean;
}

/** The bindings that these decorators or start-up steps make. */
export function bindingsIn(records: readonly Library[], isGlobal: boolean, site: Site): Binding[] {
  return records.flatMap(({ args = [], node = site.node }) =>
    args
      .flatMap(flatten)
      .flatMap((given) => optionsOf(instantiate(given)).map((self) => ({ self, node, isGlobal }))),
  );
}

/** What is bound to the whole app, in order. */
export function globalBindings(kind: Kind, app: Application, site: Site): Binding[] {
  const provided = app.providers.underNestToken(`APP_${kind.toUpperCase()}`).flatMap((registration) =>
    optionsOf(app.providers.valueOf(registration, site)).map((self) => ({
      self,
      node: registration.module.type.node,
      isGlobal: true,
    })),
  );
  const imported = kind === 'Guard' ? bindingsIn(guardsBoundBy(app.imports), true, site) : [];
  return [...provided, ...imported, ...bindingsIn(app.steps(`useGlobal${kind}s`), true, site)];
}

/** What decorators such as `@UseGuards` bind, in order, given a handler's decorators and then its controller's. */
export function localBindings(kind: Kind, decorators: readonly Library[], site: Site): Binding[] {
  return bindingsIn(named(decorators, `Use${kind}s`).reverse(), false, site);
}

/** A binding's method, and the place to show for it: the method itself if it is the app's. */
export function methodOf({ self, node }: Binding, name: string, site: Site): { isOwn: boolean; site: Site } {
  const method = optionsOf(site.read(self, name)).find((option) => option.kind === 'function');
  return method ? { isOwn: true, site: site.at(method.node) } : { isOwn: false, site: site.at(node) };
}

/** Tells the user of a guard, a pipe or a filter that is a library's and has no rule. */
export function reportUnknown(kind: Kind, { self, node }: Binding, site: Site): void {
  const base = self.kind === 'instance' ? libraryBaseOf(self.type, site) : undefined;
  const what = kind.toLowerCase();
  site
    .at(node)
    .reportGap(
      base
        ? `there is no rule for the ${what} ${base.name} of ${base.module}`
        : `cannot tell which ${what} this is`,
    );
}
