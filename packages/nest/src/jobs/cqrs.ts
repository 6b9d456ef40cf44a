import { classNameOf, read, readString } from '@errs/core/internal';
import { catchError, EMPTY, isObservable } from 'rxjs';
import { hasMethods } from '../discovery/instances.js';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { handleFailure } from '../pipeline/handle-failure.js';
import type { JobLibrary } from './job-library.js';

type Saga = (events: unknown) => unknown;

interface EventBus {
  readonly _logger?: object;
  readonly options?: { rethrowUnhandled?: boolean };
  readonly unhandledExceptionBus: { publish(info: unknown): unknown };
  subscribe(listener: (event: unknown) => unknown): unknown;
  /** @param cause - The event or the command. */
  mapToUnhandledErrorInfo(cause: unknown, exception: unknown): unknown;
}

/** The bus as one handler or saga sees it: where it would describe a failure and then log it, errs logs it. */
function reportingView(bus: EventBus, report: (thrown: unknown, cause: unknown) => void): EventBus {
  const view = {
    _logger: Object.create(bus._logger ?? null, { error: { value: (): void => undefined } }) as object,
    mapToUnhandledErrorInfo(cause: unknown, exception: unknown): unknown {
      report(exception, cause);
      return bus.mapToUnhandledErrorInfo(cause, exception);
    },
  };
  return Object.setPrototypeOf(view, bus) as EventBus;
}

function patchHandlers(bus: EventBus, patcher: Patcher): void {
  const { options } = patcher;
  patcher.wrap(PATCHES.cqrsHandlers, bus, 'bind', (original, args) => {
    // From version 11 on, this is the handler's provider.
    const [handler] = args;
    const path = classNameOf(read(handler, 'handle') ? handler : read(handler, 'instance'));
    const view = reportingView(bus, (thrown, event) => {
      const fields = { event: classNameOf(event) };
      handleFailure(thrown, { method: 'EVENT', path, input: event, fields }, options);
    });
    return original(args, view);
  });
}

/** Version 10 lets an error in a saga's own stream end the process. Later ones end only the saga, as this does. */
function endingOnError(saga: Saga, name: string, view: EventBus, bus: EventBus): Saga {
  return () => {
    const commands = saga(bus);
    if (!isObservable(commands) || bus.options?.rethrowUnhandled) return commands;
    return commands.pipe(
      catchError((thrown: unknown) => {
        bus.unhandledExceptionBus.publish(view.mapToUnhandledErrorInfo(name, thrown));
        return EMPTY;
      }),
    );
  };
}

function patchSagas(bus: EventBus, patcher: Patcher): void {
  const { options } = patcher;
  patcher.wrap<[Saga]>(PATCHES.cqrsHandlers, bus, 'registerSaga', (original, [saga]) => {
    if (typeof saga !== 'function') return original([saga]);
    const path = readString(saga, 'name')?.replace(/^bound /, '') ?? '';
    // A saga's error does not say which event it came from. The latest one is kept for the secrets in it.
    let latestEvent: unknown;
    bus.subscribe((event) => (latestEvent = event));
    const view = reportingView(bus, (thrown, command) => {
      const fields = command === path ? undefined : { command: classNameOf(command) };
      handleFailure(thrown, { method: 'SAGA', path, input: [command, latestEvent], fields }, options);
    });
    return original([endingOnError(saga, path, view, bus)], view);
  });
}

export const cqrsEventBus: JobLibrary = {
  recognises: (instance) => hasMethods(instance, 'publishAll', 'registerSagas'),
  patch(instance, patcher) {
    const bus = instance as EventBus;
    if (!bus._logger || !hasMethods(bus, 'mapToUnhandledErrorInfo')) {
      patcher.warnOfChange(PATCHES.cqrsHandlers);
      return;
    }
    patchHandlers(bus, patcher);
    patchSagas(bus, patcher);
  },
};
