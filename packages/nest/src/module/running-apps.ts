import type { ErrsOptions } from '../pipeline/options.js';

/** Held weakly, because a test often leaves its app without closing it. */
let apps: WeakRef<ErrsOptions>[] = [];

/** The options of each app with `ErrsModule` that has been made and not yet closed, oldest first. */
export function runningApps(): ErrsOptions[] {
  return apps.map((app) => app.deref()).filter((options) => options !== undefined);
}

export function noteAppOpened(options: ErrsOptions): void {
  noteAppClosed(options);
  apps.push(new WeakRef(options));
}

export function noteAppClosed(options: ErrsOptions): void {
  apps = apps.filter((app) => app.deref() !== undefined && app.deref() !== options);
}
