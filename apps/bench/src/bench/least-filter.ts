import { randomUUID } from 'node:crypto';
import { type ArgumentsHost, type ExceptionFilter, Logger } from '@nestjs/common';
import type { HttpAdapterHost } from '@nestjs/core';

/** The least that gives a crash errs's response and log line. It recognises no error and redacts nothing. */
export class LeastFilter implements ExceptionFilter {
  private readonly logger = new Logger('Errs');

  constructor(private readonly host: HttpAdapterHost) {}

  catch({ name, message, stack }: Error, host: ArgumentsHost): void {
    const [{ method, url: path }, reply] = host.getArgs<[{ method: string; url: string }, unknown]>();
    const requestId = randomUUID();
    const statusCode = 500;
    const errorCode = 'INTERNAL_ERROR';
    const msg = `${method} ${path} ${statusCode} ${errorCode}`;
    this.logger.error({
      msg,
      requestId,
      method,
      path,
      statusCode,
      errorCode,
      error: { name, message, stack },
    });

    const { httpAdapter } = this.host;
    httpAdapter.setHeader(reply, 'cache-control', 'no-store');
    httpAdapter.setHeader(reply, 'x-request-id', requestId);
    const body = {
      statusCode,
      error: 'Internal Server Error',
      errorCode,
      message: 'Internal server error',
      timestamp: new Date().toISOString(),
      path,
      requestId,
    };
    httpAdapter.reply(reply, body, statusCode);
  }
}
