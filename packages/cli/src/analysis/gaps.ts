import type { Gap, Summary } from '../engine/solver.js';
import type { Location, Project } from '../project/project.js';
import { compareText } from './route-errors.js';

/** Something that could not be followed, and the routes whose errors may be incomplete for it. */
export interface Unresolved extends Location, Gap {
  routes: string[];
}

function routesReaching(summary: Summary, roots: ReadonlyMap<Summary, string>): string[] {
  const reached = new Set([summary]);
  for (const { callers } of reached) for (const caller of callers ?? []) reached.add(caller);
  return [...reached].flatMap((each) => roots.get(each) ?? []);
}

/** Collects what could not be followed, once for each place. */
export class Gaps {
  private readonly byPlace = new Map<string, Location & Gap & { routes: Set<string> }>();

  constructor(private readonly project: Project) {}

  /** Adds the gaps of one summary, for these routes. */
  addOwn({ gaps }: Summary, routes: readonly string[] = []): void {
    for (const [node, { reason, cause }] of gaps ?? []) {
      const location = this.project.locate(node);
      const key = `${location.file}:${location.line} ${reason}`;
      const gap = this.byPlace.get(key) ?? { ...location, reason, cause, routes: new Set() };
      for (const route of routes) gap.routes.add(route);
      this.byPlace.set(key, gap);
    }
  }

  /**
   * Adds the gaps of those summaries that a route depends on.
   *
   * @param roots - Each route's own summary, with the route's name.
   */
  addReached(summaries: readonly Summary[], roots: ReadonlyMap<Summary, string>): void {
    for (const summary of summaries.filter(({ gaps }) => gaps)) {
      const routes = routesReaching(summary, roots);
      if (routes.length > 0) this.addOwn(summary, routes);
    }
  }

  /** In the order of the source. */
  list(): Unresolved[] {
    return Array.from(this.byPlace.values(), (gap) => ({ ...gap, routes: [...gap.routes].sort() })).sort(
      (a, b) => compareText(a.file, b.file) || a.line - b.line,
    );
  }
}
