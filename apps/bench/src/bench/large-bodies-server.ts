// One contender: node large-bodies-server.js <stock|errs>
import 'reflect-metadata';
import { devNull } from 'node:os';
import { ErrsModule } from '@errs/nest';
import { BadRequestException, Controller, Get, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { Logger, LoggerModule } from 'nestjs-pino';
import pino from 'pino';
import { announce } from '../child.js';

@Controller()
class Routes {
  @Post('accounts')
  refuse(): never {
    throw new BadRequestException(['password must be shorter than or equal to 128 characters']);
  }

  @Get('cpu')
  cpuTime(): number {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  }
}

@Module({
  controllers: [Routes],
  imports: [
    ...(process.argv[2] === 'errs' ? [ErrsModule.forRoot()] : []),
    LoggerModule.forRoot({ pinoHttp: [{ autoLogging: false }, pino.destination(devNull)] }),
  ],
})
class Root {}

const app = await NestFactory.create(Root, new FastifyAdapter(), { logger: false });
app.useLogger(app.get(Logger));
await app.listen(0, '127.0.0.1');
announce(await app.getUrl());
