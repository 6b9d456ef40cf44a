// Sentry's listener for unhandled rejections prints the raw reason. `handleProcessErrors` has by then logged and
// reported that failure, so the listener is skipped. Without `handleProcessErrors` it runs as usual.

type Listener = (...args: unknown[]) => unknown;

interface NodeProcess {
  readonly versions?: { readonly node?: string };
  listeners(event: string): Listener[];
  on(event: string, listener: Listener): unknown;
  off(event: string, listener: Listener): unknown;
}

const EVENT = 'unhandledRejection';

/**
 * Read from the global object, because Next warns of every use of `process` that it finds in an Edge bundle. The Edge
 * runtime has a `process` too, whose methods exist but throw, so Node is recognised by its version.
 */
function nodeProcess(): NodeProcess | undefined {
  const found = Reflect.get(globalThis, 'process') as Partial<NodeProcess> | undefined;
  return found?.versions?.node && found.listeners && found.off ? (found as NodeProcess) : undefined;
}

export function rejectionListeners(): Listener[] {
  return nodeProcess()?.listeners(EVENT) ?? [];
}

/** Skips, whenever `isMuted` says so, the listeners that Sentry has added since `earlier` was taken. */
export function muteRejectionListeners(earlier: readonly unknown[], isMuted: () => boolean): void {
  for (const listener of rejectionListeners()) {
    if (earlier.includes(listener)) continue;
    nodeProcess()?.off(EVENT, listener);
    nodeProcess()?.on(EVENT, (...args) => (isMuted() ? undefined : listener(...args)));
  }
}
