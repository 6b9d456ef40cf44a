import type { IncomingMessage } from 'node:http';
import { chooseRequestId } from '@errs/core/internal';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import type { ErrsOptions } from '../pipeline/options.js';
import { stateOfRequest } from '../pipeline/request-state.js';

type Request = IncomingMessage & { id?: unknown };

/** The id from the request's header or from `requestId.generate`, if either has one yet. It is then the request's. */
function idIfReady(request: Request, { requestId }: ErrsOptions): string | undefined {
  const state = stateOfRequest(request);
  if (state.id !== undefined) return state.id;
  // Faults are not logged here. `generate` is asked again when the id is needed, and they are logged then.
  const obstacles: string[] = [];
  function generate(): string | number | undefined {
    const id = requestId?.generate?.(request) ?? undefined;
    if (id === undefined) obstacles.push('no id yet');
    return id;
  }
  const options = { header: requestId?.header, generate };
  const id = chooseRequestId(request, options, (culprit) => obstacles.push(culprit));
  return obstacles.length === 0 ? (state.id = id) : undefined;
}

/**
 * Makes `request.id` the response's id where the app generates ids itself, as with nestjs-cls. pino-http takes
 * `request.id` for every line of the request, and counts 1, 2, 3 if there is none.
 */
export function shareRequestId(request: Request, patcher: Patcher): void {
  let ownId = request.id;
  let isSettled = false;
  patcher.defineForRequest(PATCHES.sharedRequestId, request, 'id', {
    get(): unknown {
      if (isSettled) return ownId;
      // `generate` may read `request.id` itself, and then gets the value that other middleware has put there.
      isSettled = true;
      const id = idIfReady(request, patcher.options);
      isSettled = false;
      return id ?? ownId;
    },
    set(id: unknown): void {
      ownId = id;
      isSettled = true;
    },
  });
}
