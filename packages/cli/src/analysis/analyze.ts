import { Engine } from '../engine/engine.js';
import type { Summary } from '../engine/solver.js';
import { type Answer, isOpen, usualAnswers } from '../nest/answers.js';
import { type Application, readApplications } from '../nest/application.js';
import { globalBindings } from '../nest/bindings.js';
import { answerError, answerForeignError } from '../nest/filters.js';
import { runHooks } from '../nest/middleware.js';
import { answersOf } from '../nest/pipeline.js';
import { Providers } from '../nest/providers.js';
import { readRoutes, type Route } from '../nest/routes.js';
import { CannotRun } from '../project/cannot-run.js';
import type { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { constraintsRule } from '../rules/errs/constraints.js';
import { RULES, START_UP_RULES } from '../rules/index.js';
import { refusedWritesRule } from '../rules/libraries/refused-writes.js';
import { moduleRefRule } from '../rules/nest/module-ref.js';
import { FOREIGN } from '../values/create.js';
import { fieldOf } from '../values/inspect.js';
import type { Value } from '../values/value.js';
import { Gaps, type Unresolved } from './gaps.js';
import { byKey, distinctErrors, keyOf, type RouteError } from './route-errors.js';

/** A route, and the errors that it can answer with. */
export interface RouteResult {
  method: string;
  path: string;
  handler: string;
  errors: RouteError[];
  /** The answers whose status the source does not show. With any of these, the route is open to other statuses. */
  openedBy: Answer[];
}

/** All that is found in a project. */
export interface Analysis {
  project: Project;
  routes: RouteResult[];
  /** What any route can answer with. */
  common: RouteError[];
  unresolved: Unresolved[];
}

const answer = ([status, code]: readonly [number, string]): Answer => ({ status, code, traces: [] });

/** What any Nest app can answer with: a malformed or oversized body, and a crash. */
const OF_ANY_APP = (
  [
    [400, 'BAD_USER_INPUT'],
    [413, 'PAYLOAD_TOO_LARGE'],
    [500, 'INTERNAL_ERROR'],
  ] as const
).map(answer);
/** What errs answers with when a database or another service is down. */
const WITH_ERRS = (
  [
    [502, 'BAD_GATEWAY'],
    [503, 'SERVICE_UNAVAILABLE'],
    [504, 'GATEWAY_TIMEOUT'],
  ] as const
).map(answer);

function analyzeApplication(
  app: Application,
  routes: Route[],
  project: Project,
  gaps: Gaps,
): Pick<Analysis, 'routes'> & { common: Answer[] } {
  const given = fieldOf(app.errs, 'constraints');
  const constraints = given.kind === 'object' ? given.fields : new Map<string, Value>();
  const matched = new Set<string>();
  const rules = [
    constraintsRule(constraints, matched),
    refusedWritesRule(constraints, matched),
    moduleRefRule(app.providers),
    ...RULES,
  ];
  const engine = new Engine(project, rules, app.providers.inject);

  const roots = new Map<Summary, string>();
  const results = routes.map((route) => {
    const { result, summary } = engine.run(route.declaration, (site) => answersOf(route, app, site));
    roots.set(summary, keyOf(route));
    const { method, path, handler } = route;
    return { method, path, handler, errors: distinctErrors(result), openedBy: result.filter(isOpen) };
  });
  gaps.addReached([...engine.solver.withGaps(), ...roots.keys()], roots);

  const { result: common, summary } = engine.run(routes[0]?.declaration as ts.Node, (site) => {
    const filters = globalBindings('Filter', app, site);
    for (const [name, createError] of constraints) {
      if (matched.has(name) || createError.kind !== 'function') continue;
      site
        .at(createError.node)
        .reportGap(`found no write that can violate ${name}: name its routes with @ApiErrors`);
    }
    return [
      ...runHooks(app, site).flatMap((thrown) => answerError(thrown.value, [thrown], filters, app, site)),
      ...answerForeignError(filters, app, site),
      ...usualAnswers(FOREIGN, [], app, site),
    ];
  });
  gaps.addOwn(summary);
  return { routes: results, common: [...OF_ANY_APP, ...(app.errs ? WITH_ERRS : []), ...common] };
}

/**
 * Finds each route's errors.
 *
 * @param prefix - Stands in for the argument of `setGlobalPrefix`.
 */
export function analyze(project: Project, prefix?: string): Analysis {
  const noRoutes = new CannotRun(`Found no Nest controller with a route in ${project.configPath}.`);
  const [anyFile] = project.files;
  if (!anyFile) throw noRoutes;

  const gaps = new Gaps(project);
  // Providers are not known until the modules have been read, so start-up goes by types alone.
  const none = new Providers([]);
  const startUp = new Engine(project, [moduleRefRule(none), ...START_UP_RULES], none.inject).run(
    anyFile,
    (site) => readApplications(site).map((app) => ({ app, routes: readRoutes(app, prefix, site) })),
  );
  gaps.addOwn(startUp.summary);

  const apps = startUp.result
    .filter(({ routes }) => routes.length > 0)
    .map(({ app, routes }) => analyzeApplication(app, routes, project, gaps));
  if (apps.length === 0) throw noRoutes;
  const routes = new Map(
    apps.flatMap((app) => app.routes).map((route) => [`${keyOf(route)} ${route.handler}`, route]),
  );
  return {
    project,
    routes: [...routes.values()].sort(byKey),
    common: distinctErrors(apps.flatMap(({ common }) => common)),
    unresolved: gaps.list(),
  };
}
