import type { AppErrorResponse } from '@errs/core';
import { read, readString } from '@errs/core/internal';
import { logWarning } from '../logging/write-log.js';
import type { ErrsOptions } from '../pipeline/options.js';
import { type ManifestSource, readManifest, routeFinder } from './route-manifest.js';

type Watcher = (method: string, path: string, response: AppErrorResponse) => void;

/** Bounds the set of warnings, because a forwarded response can bring any number of different codes. */
const MAX_WARNINGS = 1000;

const watchers = new WeakMap<ErrsOptions, Watcher>();

function createWatcher(source: ManifestSource): Watcher {
  const manifest = readManifest(source);
  const findRoute = routeFinder(manifest);
  const warned = new Set<string>();
  return (method, path, { statusCode, errorCode }) => {
    const route = findRoute(method, path);
    // Middleware is mounted as a wildcard route, which also sees the requests that no handler takes.
    if (route ? route.open : path.includes('*')) return;
    const listed = [...(route?.errors ?? []), ...manifest.common];
    if (listed.some(({ status, code }) => status === statusCode && code === errorCode)) return;

    const text = `${method} ${path} answered with ${statusCode} ${JSON.stringify(errorCode)}, which the manifest does not list for it`;
    if (warned.has(text) || warned.size >= MAX_WARNINGS) return;
    warned.add(text);
    logWarning(`${text}. Run "errs generate", or add it with @ApiErrors`);
  };
}

function watcherFor(options: ErrsOptions, source: ManifestSource): Watcher {
  let watcher = watchers.get(options);
  if (!watcher) {
    watcher = () => undefined;
    try {
      if (process.env.NODE_ENV !== 'production') watcher = createWatcher(source);
    } catch (fault) {
      logWarning(readString(fault, 'message') ?? '');
    }
    watchers.set(options, watcher);
  }
  return watcher;
}

/** Outside production, says once that a route has answered with a code that the option `manifest` does not list. */
export function warnIfUnlisted(request: object, response: AppErrorResponse, options: ErrsOptions): void {
  if (!options.manifest) return;
  const path = readString(read(request, 'route'), 'path') ?? readString(read(request, 'routeOptions'), 'url');
  if (path !== undefined)
    watcherFor(options, options.manifest)(readString(request, 'method') ?? '', path, response);
}
