import type { Analysis } from '../analysis/analyze.js';
import { compareText, keyOf, type RouteError } from '../analysis/route-errors.js';
import { constantFieldOf, definitionOf, messageOf } from './messages.js';
import type { Schema } from './details.js';
import { entryOf, type Manifest } from './manifest.js';

/** All that is known about one code, for a reader. */
export interface CodeFacts {
  code: string;
  /** Its key in the frontend's catalogs. */
  name: string;
  statuses: number[];
  /** Such as `Only {left} left`. It is absent where the code has no one message, as with Nest's exceptions. */
  message: string | undefined;
  description: string | undefined;
  docsUrl: string | undefined;
  details: Schema | undefined;
  /** The routes that list it, as `METHOD /path`. */
  routes: string[];
  /** Whether any route can answer with it. */
  isCommon: boolean;
  /** Each route's error with this code. */
  errors: RouteError[];
}

type Uses = Pick<CodeFacts, 'routes' | 'isCommon' | 'errors'>;

function usesByCode({ routes, common }: Analysis): Map<string, Uses> {
  const uses = new Map<string, Uses>();
  function add(error: RouteError): Uses {
    const known = uses.get(error.code) ?? { routes: [], isCommon: false, errors: [] };
    uses.set(error.code, known);
    known.errors.push(error);
    return known;
  }
  for (const route of routes) for (const error of route.errors) add(error).routes.push(keyOf(route));
  for (const error of common) add(error).isCommon = true;
  return uses;
}

/** Every code of an API, ordered by status. */
export function codesOf(analysis: Analysis, manifest: Manifest): CodeFacts[] {
  const { project } = analysis;
  const codes: CodeFacts[] = [];
  for (const [code, { routes, isCommon, errors }] of usesByCode(analysis)) {
    const entry = errors.map(entryOf).find(Boolean);
    const definition = entry && definitionOf(entry, code, project);
    const isAlwaysThatEntry = errors.every(({ answers }) =>
      answers.every((answer) => answer.entry?.name === entry?.name),
    );
    codes.push({
      code,
      name: manifest.codes[code]?.name ?? code,
      statuses: [...new Set(errors.map(({ status }) => status))].sort((a, b) => a - b),
      message: definition && isAlwaysThatEntry ? messageOf(definition, project) : undefined,
      description: definition && constantFieldOf(definition, 'description', project),
      docsUrl: definition && constantFieldOf(definition, 'docsUrl', project),
      details: manifest.codes[code]?.details,
      routes: [...new Set(routes)],
      isCommon,
      errors,
    });
  }
  return codes.sort(
    (a, b) => Math.min(...a.statuses) - Math.min(...b.statuses) || compareText(a.code, b.code),
  );
}
