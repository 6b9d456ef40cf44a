// Reaches into Express: a route knows only its own part of the path, and no public member gives the path at which its
// router is mounted. If the routers cannot be read, the route is given without that prefix.
import { attempt, isObject, read, readString } from '../values/read.js';
import { pathOf } from './request-facts.js';

/** The part of a path that a layer has matched. */
interface Match {
  readonly path?: string;
  readonly params?: Record<string, unknown>;
  /** The template. Only newer versions of Express's router keep it. */
  readonly pattern?: unknown;
}

/** A router's record of one route or middleware. Older versions return `true`, and put the match on the layer. */
interface Layer extends Match {
  readonly route?: unknown;
  readonly handle?: { stack?: Layer[] };
  match(path: string): Match | boolean;
}

const MAX_NESTED_ROUTERS = 16;

function withoutLastSlash(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : path;
}

/** The part of the path that a layer has matched, with each parameter's name in place of its value. */
function templateOf({ path = '', params = {}, pattern }: Match): string {
  if (typeof pattern === 'string') return pattern;
  const segments = path.split('/');
  let searchFrom = 0;
  for (const [name, value] of Object.entries(params)) {
    const values = [value].flat().map(String);
    const holdsValue = (segment: string): boolean => decodeURIComponent(segment) === values[0];
    const at = segments.findIndex((segment, index) => index >= searchFrom && holdsValue(segment));
    // A parameter that is only a part of a segment cannot be named, and its value must not stay in the template.
    if (at < 0) return '/*';
    segments.splice(at, values.length, `:${name}`);
    searchFrom = at + 1;
  }
  return segments.join('/');
}

/** The template of the path at which the router with this route is mounted. */
function prefixOf(route: object, layers: Layer[], path: string, depth = 0): string | undefined {
  if (layers.some((layer) => layer.route === route)) return '';
  for (const layer of depth < MAX_NESTED_ROUTERS ? layers : []) {
    const inner = layer.handle?.stack;
    const result = inner && layer.match(path);
    if (!result) continue;
    const match = result === true ? { path: layer.path, params: layer.params } : result;
    const innerPath = path.slice(withoutLastSlash(match.path ?? '').length) || '/';
    const rest = prefixOf(route, inner, innerPath, depth + 1);
    if (rest !== undefined) return withoutLastSlash(templateOf(match)) + rest;
  }
  return undefined;
}

function expressRouteOf(request: unknown): string | undefined {
  const route = read(request, 'route');
  const own = readString(route, 'path');
  if (!isObject(route) || own === undefined) return undefined;
  const app = read(request, 'app');
  const layers = read(read(app, '_router') ?? read(app, 'router'), 'stack') as Layer[];
  const prefix = attempt(() => prefixOf(route, layers, pathOf(request) ?? '/'));
  return prefix ? prefix + withoutLastSlash(own) : own;
}

/** The template of the route that matched a request of Fastify's or Express's, such as `/orders/:id`. */
export function routeOf(request: unknown): string | undefined {
  return readString(read(request, 'routeOptions'), 'url') ?? expressRouteOf(request);
}
