import { StreamableFile } from '@nestjs/common';
import type { AbstractHttpAdapter } from '@nestjs/core';
import { read } from '@errs/core/internal';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { answerHttp, rawResponseOf } from './answer.js';

/**
 * A `StreamableFile` whose source fails reaches no filter: on Express, Nest answers 400. This watches files as
 * the adapter sends them, where a global interceptor would slow down every request that succeeds.
 */
export function patchStreamedFiles(adapter: AbstractHttpAdapter, patcher: Patcher): void {
  const { options } = patcher;
  // Each file has its own copy of the default handlers, so only their source tells them from an app's own.
  const plainFile = new StreamableFile(new Uint8Array());
  if (typeof read(plainFile, 'errorHandler') !== 'function') {
    patcher.warnOfChange(PATCHES.streamedFiles);
    return;
  }
  const defaultHandler = String(plainFile.errorHandler);
  const defaultLogger = read(plainFile, 'errorLogger') && String(plainFile.errorLogger);

  function watch(file: StreamableFile, reply: object): void {
    const raw = rawResponseOf(reply);
    if (String(file.errorLogger) === defaultLogger) file.setErrorLogger(() => undefined);
    if (raw === reply) {
      file.setErrorHandler((error) => answerHttp(error, [raw.req, reply], options));
      return;
    }
    // Fastify calls the filter itself until the first chunk is out, and after that only breaks the connection.
    file.getStream().prependOnceListener('error', (error) => {
      if (raw.headersSent) answerHttp(error, [read(reply, 'request'), reply], options);
    });
  }

  patcher.wrap<[reply: object, body: unknown]>(PATCHES.streamedFiles, adapter, 'reply', (original, args) => {
    const [reply, body] = args;
    if (body instanceof StreamableFile && String(body.errorHandler) === defaultHandler) watch(body, reply);
    return original(args);
  });
}
