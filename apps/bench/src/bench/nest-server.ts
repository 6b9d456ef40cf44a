// One contender: node nest-server.js <express|fastify> <stock|errs|context|storage|cls|problem|least> [pino]
import 'reflect-metadata';
import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { defineErrors } from '@errs/core';
import { ErrsModule } from '@errs/nest';
import { Controller, Get, Module, NotFoundException, Param } from '@nestjs/common';
import { HttpAdapterHost, NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { HttpExceptionFilter } from 'nest-problem-details-filter';
import { ClsModule } from 'nestjs-cls';
import { Logger, LoggerModule } from 'nestjs-pino';
import { devNull } from 'node:os';
import pino from 'pino';
import { announce } from '../child.js';
import { LeastFilter } from './least-filter.js';

const [platform, kind, withPino] = process.argv.slice(2);
const usesErrs = kind === 'errs' || kind === 'context';
const { UserNotFound } = defineErrors({
  UserNotFound: {
    code: 'USER_NOT_FOUND',
    status: 404,
    message: (d: { id: string }) => `User ${d.id} was not found`,
  },
});

let failures = 0;

/** Fails twelve calls deep, with a message that no other failure has. */
function query(depth = 12): never {
  if (depth === 0) throw new Error(`connection ${failures++} to the database was lost`);
  return query(depth - 1);
}

/** The least that gives a request an id: what `requestContext` is measured against. */
const storage = new AsyncLocalStorage<string>();
function withBareId(_request: unknown, response: ServerResponse, next: () => void): void {
  const id = randomUUID();
  response.setHeader('x-request-id', id);
  storage.run(id, next);
}

const cls = ClsModule.forRoot({
  middleware: {
    mount: true,
    generateId: true,
    idGenerator: () => randomUUID(),
    setup: (service, _request, response: ServerResponse) =>
      void response.setHeader('x-request-id', service.getId()),
  },
});

@Controller()
class Routes {
  @Get('200/:id')
  succeed(@Param('id') id: string): object {
    return { id };
  }

  @Get('404/:id')
  miss(@Param('id') id: string): never {
    throw usesErrs ? UserNotFound({ id }) : new NotFoundException(`User ${id} was not found`);
  }

  @Get('500/:id')
  crash(): never {
    return query();
  }
}

@Module({
  controllers: [Routes],
  imports: [
    ...(usesErrs ? [ErrsModule.forRoot({ requestContext: kind === 'context' })] : []),
    ...(kind === 'cls' ? [cls] : []),
    ...(withPino
      ? [LoggerModule.forRoot({ pinoHttp: [{ autoLogging: false }, pino.destination(devNull)] })]
      : []),
  ],
})
class Root {}

const app = await NestFactory.create(
  Root,
  platform === 'fastify' ? new FastifyAdapter() : new ExpressAdapter(),
  { logger: false },
);
if (withPino) app.useLogger(app.get(Logger));
if (kind === 'storage') app.use(withBareId);
if (kind === 'least') app.useGlobalFilters(new LeastFilter(app.get(HttpAdapterHost)));
if (kind === 'problem') app.useGlobalFilters(new HttpExceptionFilter(app.get(HttpAdapterHost)));
await app.listen(0, '127.0.0.1');
announce(await app.getUrl());
