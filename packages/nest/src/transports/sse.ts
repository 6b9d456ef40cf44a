// Once an @Sse stream has started, Nest writes its error to the client itself, and no filter is asked. An
// interceptor could catch it, but would start the stream before an async handler has had its chance to answer 404.
// So the handler is wrapped, and given the response as a last, hidden argument.
import { Res } from '@nestjs/common';
import { MetadataScanner, type ModulesContainer } from '@nestjs/core';
import { type Method, read, wrapMethod } from '@errs/core/internal';
import { catchError, isObservable, type Observable, of } from 'rxjs';
import { Failure } from '../filter/failure.js';
import type { ErrsRequest } from '../module/options.js';
import { pathOf } from '../request/request-facts.js';
import { optionsFor } from './http-gaps.js';
import { rawResponseOf } from './http.js';

const IS_SSE = '__sse__';
const IS_WATCHED = 'errs:sse';
/** Far beyond a handler's own parameters. */
const REPLY_INDEX = 32;

function endWithErrorEvent(stream: unknown, reply: object): unknown {
  if (stream instanceof Promise) return stream.then((resolved) => endWithErrorEvent(resolved, reply));
  const request = (read(reply, 'request') ?? read(reply, 'req')) as ErrsRequest & { method: string };
  const options = optionsFor(request);
  if (!options || !isObservable(stream)) return stream;

  return stream.pipe(
    catchError((thrown: unknown): Observable<unknown> => {
      if (!rawResponseOf(reply).headersSent) throw thrown;
      const failure = new Failure(
        thrown,
        { request, method: request.method, path: pathOf(request) },
        options,
      );
      return of({ type: 'error', data: failure.report().response });
    }),
  );
}

function watch(prototype: object, name: string, handler: Method): void {
  if (Reflect.hasOwnMetadata(IS_WATCHED, handler)) return;
  Res({ passthrough: true })(prototype, name, REPLY_INDEX);

  const value = wrapMethod(handler, (self, args) => {
    const reply = args[REPLY_INDEX];
    const stream = Reflect.apply(handler, self, args.slice(0, REPLY_INDEX));
    return reply ? endWithErrorEvent(stream, reply) : stream;
  });
  Reflect.defineMetadata(IS_WATCHED, true, value);
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

/** Makes every `@Sse` handler end a started stream with a masked `error` event. */
export function watchEventStreams(modules: ModulesContainer): void {
  const scanner = new MetadataScanner();
  for (const { metatype } of [...modules.values()].flatMap(({ controllers }) => [...controllers.values()])) {
    const prototype = read(metatype, 'prototype') as Record<string, Method>;
    for (const name of scanner.getAllMethodNames(prototype)) {
      const handler = prototype[name];
      if (handler && Reflect.getMetadata(IS_SSE, handler)) watch(prototype, name, handler);
    }
  }
}
