import { AsyncResource } from 'node:async_hooks';
import { isObservable, Observable, tap } from 'rxjs';
import { hasMethods } from '../discovery/instances.js';
import { noteFailedCall } from '../exceptions/client-failure.js';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { sendIdsWith } from './id-carriers.js';

/** A `ClientProxy`, of any transport. */
export function isClient(instance: object): boolean {
  return hasMethods(instance, 'send', 'emit', 'connect', 'createObserver');
}

/** A reply arrives in the context of whichever request opened the connection. This hands it on in the subscriber's. */
function inSubscribersContext(replies: Observable<unknown>): Observable<unknown> {
  return new Observable((subscriber) => {
    const scope = new AsyncResource('errs.reply');
    return replies.subscribe({
      next: (reply) => scope.runInAsyncScope(() => subscriber.next(reply)),
      error: (error: unknown) => scope.runInAsyncScope(() => subscriber.error(error)),
      complete: () => scope.runInAsyncScope(() => subscriber.complete()),
    });
  });
}

/** Has a client's failures count as another service's, and under `requestContext` has it send the request's id. */
export function patchClient(client: object, patcher: Patcher): void {
  const { options } = patcher;
  for (const method of ['send', 'emit']) {
    patcher.wrap(PATCHES.clientFailures, client, method, (original, args) => {
      const replies = original(args);
      if (!isObservable(replies)) return replies;
      const watched = replies.pipe(tap({ error: noteFailedCall }));
      return options.requestContext ? inSubscribersContext(watched) : watched;
    });
  }
  if (options.requestContext) sendIdsWith(client, patcher);
}
