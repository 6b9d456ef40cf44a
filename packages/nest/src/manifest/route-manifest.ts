import { readFileSync } from 'node:fs';
import { isObject, read, readString } from '@errs/core/internal';

/** The newest format that this release reads. */
const VERSION = 1;

export interface ListedError {
  readonly status: number;
  readonly code: string;
}

export interface ListedRoute {
  readonly errors: readonly ListedError[];
  /** The route passes on a status that its source does not show, so it can answer with any error. */
  readonly open?: boolean;
}

/** What `errs generate` writes. */
export interface RouteManifest {
  readonly version: number;
  /** What any route can answer with. */
  readonly common: readonly ListedError[];
  /** By `METHOD /path`. */
  readonly routes: Readonly<Record<string, ListedRoute>>;
  /** By code: its name in a catalog, and the JSON Schema of its details. */
  readonly codes: Readonly<Record<string, { readonly name: string; readonly details?: object }>>;
}

/** A manifest, or the path of its file. */
export type ManifestSource = RouteManifest | string | URL;

/** Windows tools save text with a byte-order mark, and some as UTF-16. The decoder drops the mark. */
function decode(bytes: Buffer): string {
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe;
  return new TextDecoder(isUtf16 ? 'utf-16le' : 'utf-8').decode(bytes);
}

function parseFile(path: string | URL): unknown {
  try {
    return JSON.parse(decode(readFileSync(path)));
  } catch (cause) {
    throw new TypeError(
      `errs: cannot read the manifest ${String(path)}: ${readString(cause, 'message') ?? ''}`,
      { cause },
    );
  }
}

/** Whether `readManifest` failed because there is no such file. */
export function isMissingFile(fault: unknown): boolean {
  return read(read(fault, 'cause'), 'code') === 'ENOENT';
}

/** @throws TypeError if it cannot be read, is no manifest, or is from a newer version. */
export function readManifest(source: ManifestSource): RouteManifest {
  const manifest = typeof source === 'string' || source instanceof URL ? parseFile(source) : source;
  const { version, common, routes, codes }: Record<string, unknown> = isObject(manifest) ? manifest : {};
  if (typeof version === 'number' && version > VERSION) {
    throw new TypeError(
      `errs: the manifest has format ${version}, and this version reads up to ${VERSION}. Upgrade @errs/nest`,
    );
  }
  const hasRoutes =
    isObject(routes) && Object.values(routes).every((route) => Array.isArray(read(route, 'errors')));
  if (typeof version !== 'number' || !Array.isArray(common) || !hasRoutes || !isObject(codes)) {
    throw new TypeError('errs: this is not a manifest that "errs generate" wrote');
  }
  return manifest as RouteManifest;
}

/** A route with every parameter written as `{}`. Nest, OpenAPI and the routers write `:id`, `{id}`, `*rest` or `{*rest}`. */
function shapeOf(route: string): string {
  return route.replace(/\{(\/)?[*:]?\w*\}|:\w+(\(.*?\))?\??|\*\w*/g, '$1{}').replace(/(?<=\S)\/$/, '');
}

/** Returns a function that finds a route in the manifest, however its parameters are written. */
export function routeFinder({
  routes,
}: RouteManifest): (method: string, path: string) => ListedRoute | undefined {
  const byShape = new Map(Object.entries(routes).map(([name, route]) => [shapeOf(name), route]));
  return (method, path) => {
    // A router answers HEAD with the handler for GET.
    const methods = [method, 'ALL', ...(method === 'HEAD' ? ['GET'] : [])];
    const exact = routes[`${method} ${path}`];
    return exact ?? methods.map((each) => byShape.get(shapeOf(`${each} ${path}`))).find(Boolean);
  };
}
