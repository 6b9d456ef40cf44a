import { StreamableFile } from '@nestjs/common';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { read } from '@errs/core/internal';
import type { ErrsOptions } from '../module/options.js';
import { answerHttp, rawResponseOf } from './http.js';

/** Each file has its own copy of Nest's default handlers, so only their source tells them from an app's own. */
function handlersOf(file: StreamableFile): string {
  return `${String(file.errorHandler)}${String(file.errorLogger)}`;
}

/**
 * A `StreamableFile` whose source fails reaches no filter: on Express, Nest answers 400. This watches files as
 * the adapter sends them, where a global interceptor would slow down every request that succeeds.
 */
export function watchStreamedFiles(adapter: AbstractHttpAdapter, options: ErrsOptions): void {
  const defaultHandlers = handlersOf(new StreamableFile(new Uint8Array()));
  const send = adapter.reply.bind(adapter) as (reply: object, body: unknown, status?: number) => unknown;

  function watch(file: StreamableFile, reply: object): void {
    const raw = rawResponseOf(reply);
    file.setErrorLogger(() => undefined);
    if (raw === reply) {
      file.setErrorHandler((error) => answerHttp(error, [raw.req, reply], options));
      return;
    }
    // Fastify calls the filter itself until the first chunk is out, and after that only breaks the connection.
    file.getStream().prependOnceListener('error', (error) => {
      if (raw.headersSent) answerHttp(error, [read(reply, 'request'), reply], options);
    });
  }

  adapter.reply = (reply: object, body: unknown, status?: number): unknown => {
    if (body instanceof StreamableFile && handlersOf(body) === defaultHandlers) watch(body, reply);
    return send(reply, body, status);
  };
}
