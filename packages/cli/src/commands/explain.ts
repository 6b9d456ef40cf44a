import type { Analysis, RouteResult } from '../analysis/analyze.js';
import { compareText, keyOf, type RouteError } from '../analysis/route-errors.js';
import { type CodeFacts, codesOf } from '../manifest/codes.js';
import { toManifest } from '../manifest/manifest.js';
import type { Answer } from '../nest/answers.js';
import { joinPath } from '../nest/paths.js';
import { CannotRun } from '../project/cannot-run.js';
import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { describeOwner } from '../project/syntax.js';
import { pathsFrom } from '../values/trace.js';
import { describeOrigin, explainCode, findCodes } from './explain-code.js';
import { EXIT, type Session } from './session.js';
import { errorLabel, indent, printable, routeLabel } from './terminal.js';
import { describeGaps } from './warnings.js';

const MAX_SUGGESTIONS = 8;
/** Deeper steps are not indented further. */
const MAX_INDENT = 12;

/** `POST /orders`, in any case, or a path alone for all of its methods. */
function findRoutes(routes: readonly RouteResult[], wanted: string): RouteResult[] {
  const words = wanted.trim().split(/\s+/);
  const path = joinPath(words.at(-1) ?? '');
  const method = words.length > 1 ? words[0]?.toUpperCase() : undefined;
  return routes.filter((route) => route.path === path && (method ?? route.method) === route.method);
}

/** The error for an argument that names nothing, with the routes and codes that share a word with it. */
function nothingCalled(
  wanted: string,
  routes: readonly RouteResult[],
  codes: readonly CodeFacts[],
): CannotRun {
  const segments = (wanted.trim().split(/\s+/).at(-1) ?? '').split('/').filter(Boolean);
  const words = wanted
    .toUpperCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
  const similar = [
    ...routes.filter(({ path }) => segments.some((segment) => path.includes(segment))).map(keyOf),
    ...codes
      .map(({ code }) => code)
      .filter((code) => words.some((word) => code.toUpperCase().includes(word))),
  ];
  const list = similar.slice(0, MAX_SUGGESTIONS).map((each) => `\n  ${printable(each)}`);
  const problem =
    codes.length > 0
      ? `There is no route ${wanted}, and none has such a code.`
      : `There is no route ${wanted}.`;
  return new CannotRun(
    `${printable(problem)} ${list.length > 0 ? `These are like it:${list.join('')}` : 'errs routes lists them.'}`,
  );
}

/** A path without the steps that hold the next one, such as a method, or a call around its callback. */
function stepsOf(path: readonly ts.Node[]): ts.Node[] {
  return path.filter((node, index) => !ts.findAncestor(path[index + 1], (outer) => outer === node));
}

/** The paths to an error, ordered so that those which start alike are next to each other. */
function pathsTo(answers: readonly Answer[]): ts.Node[][] {
  const orderOf = (steps: ts.Node[]): string =>
    steps.map((node) => `${node.getSourceFile().fileName} ${String(node.pos).padStart(9, '0')}`).join();
  const paths = pathsFrom(answers.flatMap(({ traces }) => traces)).map(stepsOf);
  return paths.sort((a, b) => compareText(orderOf(a), orderOf(b)));
}

/** The calls that lead to some answers, as a tree. */
function drawPaths(answers: readonly Answer[], project: Project, session: Session): string[] {
  const { dim, green } = session.terminal.colors;
  const atDepth = (depth: number, text: string): string => indent(text, 4 + 2 * Math.min(depth, MAX_INDENT));
  const lines: string[] = [];
  let previous: ts.Node[] = [];
  for (const steps of pathsTo(answers)) {
    const firstNew = steps.findIndex((node, depth) => node !== previous[depth]);
    for (const [depth, node] of steps.entries()) {
      if (depth < firstNew) continue;
      lines.push(
        atDepth(depth, `${printable(describeOwner(node))}  ${dim(session.place(project.locate(node)))}`),
      );
    }
    const end = steps.at(-1);
    if (end) lines.push(atDepth(steps.length, green(printable(describeOrigin(end, answers[0]?.status)))));
    previous = steps;
  }
  return lines;
}

/** A route's errors with this code or status, or all of them. */
function errorsOf({ errors }: RouteResult, code: string | undefined): RouteError[] {
  return errors.filter((error) => code === undefined || [error.code, String(error.status)].includes(code));
}

function explainRoute(
  route: RouteResult,
  code: string | undefined,
  analysis: Analysis,
  session: Session,
): string {
  const { terminal } = session;
  const errors = errorsOf(route, code);
  const lines = [routeLabel(route, terminal)];
  for (const error of errors)
    lines.push(
      '',
      `  ${errorLabel(error, terminal)}`,
      ...drawPaths(error.answers, analysis.project, session),
    );
  if (errors.length === 0) {
    const known = route.errors.map((error) => printable(error.code)).join(', ') || 'no errors of its own';
    lines.push(
      code === undefined
        ? `  It has ${known}.`
        : `  It does not answer with ${printable(code)}. It has ${known}.`,
    );
  }
  if (route.openedBy.length > 0 && (code === undefined || errors.length === 0))
    lines.push('', '  Any other status', ...drawPaths(route.openedBy, analysis.project, session));

  const gaps = analysis.unresolved
    .filter((gap) => gap.routes.includes(keyOf(route)))
    .map((gap) => ({ ...gap, routes: [] }));
  if (gaps.length > 0) lines.push('', `  ${terminal.colors.bold('Not followed')}`);
  return [...lines, ...describeGaps(gaps, session).map((text) => indent(text, 4))].join('\n');
}

/**
 * `errs explain`
 *
 * @param subject - A route, or else a code.
 * @param code - The code or the status of the only error of the route's to show.
 */
export function explain(session: Session, subject: string, code: string | undefined): number {
  const analysis = session.analyze('warn');
  const routes = findRoutes(analysis.routes, subject);
  if (routes.length > 0) {
    session.terminal.out(routes.map((route) => explainRoute(route, code, analysis, session)).join('\n\n'));
    const isFound = code === undefined || routes.some((route) => errorsOf(route, code).length > 0);
    return isFound ? EXIT.fine : EXIT.findings;
  }

  const allCodes = code === undefined ? codesOf(analysis, toManifest(analysis, {})) : [];
  const codes = findCodes(allCodes, subject.trim());
  if (codes.length === 0)
    throw nothingCalled(subject, analysis.routes, subject.includes('/') ? [] : allCodes);
  session.terminal.out(codes.map((facts) => explainCode(facts, analysis, session)).join('\n\n'));
  return EXIT.fine;
}
