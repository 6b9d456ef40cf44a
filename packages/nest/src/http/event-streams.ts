// Once an @Sse stream has started, Nest writes its error to the client itself, and no filter is asked. So errs
// watches the stream as Nest takes it from the handler and its interceptors.
import type { ModulesContainer } from '@nestjs/core';
import { isObject, read } from '@errs/core/internal';
import { catchError, isObservable, type Observable, of } from 'rxjs';
import { classesIn, methodsMarked } from '../discovery/classes.js';
import { PATCHES } from '../patches/patch-list.js';
import { type Patcher, patcherOf } from '../patches/patcher.js';
import type { Around } from '../patches/slot.js';
import { handleFailure } from '../pipeline/handle-failure.js';
import type { ErrsOptions, ErrsRequest } from '../pipeline/options.js';
import { rawResponseOf } from './answer.js';
import { optionsFor } from './app-options.js';

/** Where `@Sse` marks a handler. */
const IS_SSE = '__sse__';

type Respond = (result: unknown, reply: object, request: ErrsRequest) => unknown;

function endWithErrorEvent(
  result: unknown,
  reply: object,
  request: ErrsRequest,
  options: ErrsOptions,
): unknown {
  if (result instanceof Promise)
    return result.then((stream) => endWithErrorEvent(stream, reply, request, options));
  if (!isObservable(result)) return result;
  return result.pipe(
    catchError((thrown: unknown): Observable<unknown> => {
      // Nest can still answer with a status, and asks the filters.
      if (!rawResponseOf(reply).headersSent) throw thrown;
      return of({ type: 'error', data: handleFailure(thrown, { request }, options).toEventData() });
    }),
  );
}

const watchStreamsOf: Around<[handler: object]> = (original, args) => {
  const respond = original(args) as Respond;
  if (!Reflect.getMetadata(IS_SSE, args[0])) return respond;
  return (result: unknown, reply: object, request: ErrsRequest): unknown => {
    const options = optionsFor(request);
    const isWatched = options && patcherOf(options).allows(PATCHES.eventStreams);
    return respond(isWatched ? endWithErrorEvent(result, reply, request, options) : result, reply, request);
  };
};

/** Makes every `@Sse` handler end a started stream with a masked `error` event. */
export function patchEventStreams(
  app: object | undefined,
  modules: ModulesContainer,
  patcher: Patcher,
): void {
  const controllers = classesIn(modules, 'controllers');
  if (!controllers.some((controller) => methodsMarked(controller, IS_SSE).length > 0)) return;
  const creator = read(read(read(app, 'routesResolver'), 'routerExplorer'), 'executionContextCreator');
  // The prototype, because errs is not told of the next app that a testing module makes after one has closed.
  const prototype: unknown = isObject(creator) ? Object.getPrototypeOf(creator) : undefined;
  patcher.wrap(PATCHES.eventStreams, prototype, 'createHandleResponseFn', watchStreamsOf);
}
