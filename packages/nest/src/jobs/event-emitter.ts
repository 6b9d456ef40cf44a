// errs wraps the function through which @nestjs/event-emitter calls a listener. The listener's method itself stays as
// it is, so a direct call of it throws to its caller.
import { AsyncResource } from 'node:async_hooks';
import { classNameOf, isObject, read } from '@errs/core/internal';
import { hasMethods } from '../discovery/instances.js';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { handleFailure } from '../pipeline/handle-failure.js';
import { onFailure } from '../pipeline/on-failure.js';
import { AwaitedEvents } from './awaited-events.js';
import type { JobLibrary } from './job-library.js';

type ListenerOptions = { suppressErrors?: boolean } | undefined;
type ListenerCall = [owner: object, name: string, payload: unknown[], options: ListenerOptions];

/** The event that a method listens to with these options, or all such events. */
function eventOf(owner: object, name: string, options: ListenerOptions): string {
  const listens = (Reflect.getMetadata('EVENT_LISTENER_METADATA', read(owner, name) as object) ?? []) as {
    event: unknown;
    options: ListenerOptions;
  }[];
  const events = listens.filter((listen) => listen.options === options).map(({ event }) => event);
  return events.map((event) => [event].flat().map(String).join('.')).join(',');
}

/** Stands in for a request-scoped listener that could not be constructed, so that it fails where any listener does. */
class UnbuiltListener {
  constructor(
    readonly owner: object,
    readonly thrown: unknown,
  ) {}
}

function patchConstruction(injector: object, patcher: Patcher): void {
  patcher.wrap<[object]>(PATCHES.eventListeners, injector, 'loadPerContext', (original, args) =>
    onFailure(
      () => original(args),
      (thrown) => new UnbuiltListener(args[0], thrown),
    ),
  );
}

const awaitedByLoader = new WeakMap<object, AwaitedEvents>();

/** The module patches a loader twice while it starts, and the calls in flight must stay counted. */
function watchAwaitedEvents(loader: object, patcher: Patcher): AwaitedEvents {
  const awaited = awaitedByLoader.get(loader) ?? new AwaitedEvents();
  awaitedByLoader.set(loader, awaited);
  awaited.patch(read(loader, 'eventEmitter'), patcher);
  return awaited;
}

export const eventSubscribersLoader: JobLibrary = {
  recognises: (instance) =>
    hasMethods(instance, 'loadEventListeners', 'subscribeToEventIfListener') ||
    classNameOf(instance) === 'EventSubscribersLoader',
  patch(loader, patcher) {
    const { options } = patcher;
    const awaited = watchAwaitedEvents(loader, patcher);
    const injector = read(loader, 'injector');
    if (isObject(injector) && hasMethods(loader, 'wrapFunctionInTryCatchBlocks'))
      patchConstruction(injector, patcher);

    patcher.wrap<ListenerCall>(
      PATCHES.eventListeners,
      loader,
      'wrapFunctionInTryCatchBlocks',
      (original, call) => {
        const [listener, name, payload, listenerOptions] = call;
        const owner = listener instanceof UnbuiltListener ? listener.owner : listener;
        const isSuppressed = listenerOptions?.suppressErrors ?? true;

        function log(thrown: unknown): void {
          const path = `${classNameOf(owner)}.${name}`;
          const input = payload.length > 1 ? payload : payload[0];
          const fields = { event: eventOf(owner, name, listenerOptions) };
          handleFailure(thrown, { method: 'EVENT', path, input, fields }, options);
        }

        function report(thrown: unknown): void {
          if (isSuppressed) {
            log(thrown);
            return;
          }
          // It may be logged later, and must still find the id of the request that emitted the event.
          awaited.logUnlessDelivered(
            thrown,
            AsyncResource.bind(() => log(thrown)),
          );
          throw thrown;
        }

        function listen(): unknown {
          if (listener instanceof UnbuiltListener) throw listener.thrown;
          return original([owner, name, payload, { ...listenerOptions, suppressErrors: false }]);
        }
        return onFailure(listen, report);
      },
    );
  },
};
