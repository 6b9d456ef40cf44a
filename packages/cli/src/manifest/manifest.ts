import { compareText, keyOf, type RouteError } from '../analysis/route-errors.js';
import type { Analysis } from '../analysis/analyze.js';
import { CannotRun } from '../project/cannot-run.js';
import { commonEntryFor } from '../wire/common-errors.js';
import { detailsOf, type Schema } from './details.js';

/** The format that this release writes. It reads this one and every earlier one. */
const VERSION = 1;
const GENERATOR = '@errs/cli';

/** A status and a code. */
export interface ListedError {
  status: number;
  code: string;
}

/** What `errs generate` was told, so that later commands need no flags. */
export interface Settings {
  /** The frontend's file, from the manifest's folder. */
  client?: string | undefined;
  /** The Markdown reference of the codes, from the manifest's folder. */
  docs?: string | undefined;
  prefix?: string | undefined;
}

/** What one route can answer with, besides the common errors. */
export interface ListedRoute {
  errors: ListedError[];
  /** The route passes on a status that the source does not show, so it can answer with any other too. */
  open?: true;
}

/** The file that users commit. It has no line numbers, and everything in it is sorted. */
export interface Manifest {
  generator: typeof GENERATOR;
  version: number;
  settings: Settings;
  /** What any route can answer with. */
  common: ListedError[];
  /** By `METHOD /path`. */
  routes: Record<string, ListedRoute>;
  /** By code: its name in a catalog, and the JSON Schema of its details. */
  codes: Record<string, { name: string; details?: Schema }>;
}

/** The entry of a catalog that an error is, if it is one. */
export function entryOf({ answers }: RouteError): RouteError['answers'][number]['entry'] {
  return answers.find(({ entry }) => entry)?.entry;
}

/** `RESOURCE_NOT_FOUND` gives `ResourceNotFound`. */
function nameFromCode(code: string): string {
  const words = code
    .split(/[^\p{L}\p{N}]+/u)
    .map((word) => (word === word.toUpperCase() ? word.toLowerCase() : word));
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return /^\p{L}/u.test(name) ? name : `Code${name}`;
}

function describeCodes({ routes, common, project }: Analysis): Manifest['codes'] {
  const entries = new Map<string, ReturnType<typeof entryOf>>();
  for (const error of [...routes.flatMap(({ errors }) => errors), ...common]) {
    entries.set(error.code, entries.get(error.code) ?? entryOf(error));
  }
  const described = Array.from(entries, ([code, entry]): [string, Manifest['codes'][string]] => {
    // The names of `CommonErrors` keep a frontend's handlers valid when an app moves there from Nest's exceptions.
    const name = entry?.name ?? commonEntryFor(code)?.name ?? nameFromCode(code);
    const details = entry && detailsOf(entry, project);
    return [code, details ? { name, details } : { name }];
  });
  return Object.fromEntries(described.sort(([a], [b]) => compareText(a, b)));
}

function listed(errors: readonly ListedError[]): ListedError[] {
  const distinct = new Map(errors.map(({ status, code }) => [`${status} ${code}`, { status, code }]));
  return [...distinct].sort(([a], [b]) => compareText(a, b)).map(([, error]) => error);
}

/** The manifest of an analysis. Handlers that share a method and a path share a route. */
export function toManifest(analysis: Analysis, settings: Settings): Manifest {
  const routes: Manifest['routes'] = {};
  for (const route of analysis.routes) {
    const known = routes[keyOf(route)];
    const errors = listed([...(known?.errors ?? []), ...route.errors]);
    routes[keyOf(route)] = known?.open || route.openedBy.length > 0 ? { errors, open: true } : { errors };
  }
  return {
    generator: GENERATOR,
    version: VERSION,
    settings,
    common: listed(analysis.common),
    routes,
    codes: describeCodes(analysis),
  };
}

/** A manifest as text, with one error on each line, so that a change is one line of a diff. */
export function printManifest(manifest: Manifest): string {
  const text = JSON.stringify(manifest, undefined, 2);
  return `${text.replace(/\{\n +("status": \d+,)\n +("code": ".*")\n +\}/g, '{ $1 $2 }')}\n`;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function isErrorList(value: unknown): boolean {
  return (
    Array.isArray(value) &&
    value.every(
      (error) => isRecord(error) && typeof error.status === 'number' && typeof error.code === 'string',
    )
  );
}

function isWhole({ settings, common, routes, codes }: Record<string, unknown>): boolean {
  if (!isRecord(settings) || !isRecord(routes) || !isRecord(codes) || !isErrorList(common)) return false;
  return (
    Object.values(settings).every((setting) => typeof setting === 'string') &&
    Object.values(routes).every((route) => isRecord(route) && isErrorList(route.errors)) &&
    Object.values(codes).every(isRecord)
  );
}

function parseJson(text: string): Record<string, unknown> | undefined {
  try {
    const parsed: unknown = JSON.parse(text);
    return isRecord(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/** Whether `errs generate` wrote this text. A formatter may have sorted its keys, or a merge left conflict markers. */
export function isManifestText(text: string): boolean {
  const parsed = parseJson(text);
  return parsed ? parsed.generator === GENERATOR : /^\s*\{.*"generator":\s*"@errs\/cli"/s.test(text);
}

/** Reads a manifest, or returns `undefined` for one that is damaged. */
export function parseManifest(text: string, where: string): Manifest | undefined {
  if (!isManifestText(text))
    throw new CannotRun(`${where} was not written by errs. Name another file with --manifest.`);
  const manifest = parseJson(text);
  const version = Number(manifest ? manifest.version : /"version":\s*(\d+)/.exec(text)?.[1]);
  if (version > VERSION) {
    throw new CannotRun(
      `${where} has format ${version}, from a newer version of errs. This one reads up to ${VERSION}: upgrade @errs/cli.`,
    );
  }
  return manifest && isWhole(manifest) ? (manifest as unknown as Manifest) : undefined;
}

/** The settings in a manifest, also in one that a merge has damaged further down. */
export function settingsIn(text: string, where: string): Settings {
  const head = `${text.split(/,\s*"common":/)[0] ?? ''}, "common": [], "routes": {}, "codes": {} }`;
  const settings = (parseManifest(text, where) ?? parseManifest(head, where))?.settings;
  if (!settings) throw new CannotRun(`${where} is damaged. Restore it, or delete it and run errs generate.`);
  return settings;
}
