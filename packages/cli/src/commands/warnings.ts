// What a command tells the user beside its result. Leaks come first, and places with one cause are shown together.
import type { Analysis } from '../analysis/analyze.js';
import type { Unresolved } from '../analysis/gaps.js';
import { compareText } from '../analysis/route-errors.js';
import { pathsFrom } from '../values/trace.js';
import type { Session } from './session.js';
import { count, printable } from './terminal.js';

/** A longer list of places would push the other warnings off the screen. */
const MAX_PLACES = 3;

/** One warning for all the places that send a caller text from an error that the app did not write. */
export function describeLeaks({ routes, project }: Analysis, session: Session): string[] {
  const answers = routes.flatMap(({ errors, openedBy }) => [
    ...errors.flatMap((error) => error.answers),
    ...openedBy,
  ]);
  const paths = pathsFrom(answers.filter(({ leaks }) => leaks).flatMap(({ traces }) => traces));
  const locations = paths
    .flatMap((path) => path.slice(-1))
    .map((node) => project.locate(node))
    .sort((a, b) => compareText(a.file, b.file) || a.line - b.line);
  const places = [...new Set(locations.map((location) => session.place(location)))];
  if (places.length === 0) return [];

  const heading = session.terminal.colors.red(`Error text can leak in ${count(places.length, 'place')}.`);
  const lines = [
    `${heading} Write a message for the caller, and pass the caught error as its cause.`,
    ...places.map((place) => `  ${place}  a caught error's text is handed to the caller`),
  ];
  return [lines.join('\n')];
}

function routesOf(gaps: readonly Unresolved[]): string[] {
  return [...new Set(gaps.flatMap(({ routes }) => routes))].sort();
}

function describeReach(routes: readonly string[], { terminal }: Session): string {
  if (routes.length === 0) return '';
  return terminal.colors.dim(
    ` (${routes.length > 2 ? count(routes.length, 'route') : printable(routes.join(', '))})`,
  );
}

function describeGroup(cause: string, gaps: readonly Unresolved[], session: Session): string {
  const reach = describeReach(routesOf(gaps), session);
  const [first] = gaps;
  if (first && gaps.length === 1) return `${session.place(first)}  ${printable(first.reason)}${reach}`;

  const shown = gaps.length > MAX_PLACES + 1 ? gaps.slice(0, MAX_PLACES) : gaps;
  const lines = [`${printable(cause)}, in ${count(gaps.length, 'place')}${reach}`];
  for (const gap of shown)
    lines.push(`  ${session.place(gap)}${gap.reason === cause ? '' : `  ${printable(gap.reason)}`}`);
  if (shown.length < gaps.length)
    lines.push(`  and ${gaps.length - shown.length} more, which errs routes --json lists`);
  return lines.join('\n');
}

/** One warning for each cause of not following some code. The cause that affects the most routes comes first. */
export function describeGaps(unresolved: readonly Unresolved[], session: Session): string[] {
  const byCause = new Map<string, Unresolved[]>();
  for (const gap of unresolved) byCause.set(gap.cause, [...(byCause.get(gap.cause) ?? []), gap]);
  // A gap with no routes is one in the app's start-up, which can affect all of them.
  const reachOf = (gaps: Unresolved[]): number => routesOf(gaps).length || Number.MAX_SAFE_INTEGER;
  return [...byCause]
    .sort(([, a], [, b]) => reachOf(b) - reachOf(a))
    .map(([cause, gaps]) => describeGroup(cause, gaps, session));
}

/** Prints every warning about an analysis. */
export function printWarnings(analysis: Analysis, session: Session): void {
  for (const text of [...describeLeaks(analysis, session), ...describeGaps(analysis.unresolved, session)])
    session.warn(text);
}
