// One contender: node graphql-server.js <apollo|mercurius> <stock|errs> <parent|parentAsync|plain|async>
// Sent a number, it makes that many kB of garbage, and answers with the ms of CPU time that it has used so far.
import 'reflect-metadata';
import { ErrsModule } from '@errs/nest';
import { ApolloDriver } from '@nestjs/apollo';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { GraphQLModule, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { MercuriusDriver } from '@nestjs/mercurius';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { announce } from '../child.js';

const [driver, kind, style = ''] = process.argv.slice(2);

interface Row {
  id: number;
}

const ROWS: Row[] = Array.from({ length: 1000 }, (_, id) => ({ id }));

@Resolver()
class Rows {
  @Query() rows(): Row[] {
    return ROWS;
  }
}

@Resolver('Row')
class WithParent {
  @ResolveField() a(@Parent() row: Row): number {
    return row.id;
  }
  @ResolveField() b(@Parent() row: Row): number {
    return row.id;
  }
  @ResolveField() c(@Parent() row: Row): number {
    return row.id;
  }
}

@Resolver('Row')
class WithParentAsync {
  @ResolveField() a(@Parent() row: Row): Promise<number> {
    return Promise.resolve(row.id);
  }
  @ResolveField() b(@Parent() row: Row): Promise<number> {
    return Promise.resolve(row.id);
  }
  @ResolveField() c(@Parent() row: Row): Promise<number> {
    return Promise.resolve(row.id);
  }
}

/** With no decorated parameter, Nest calls these methods directly. */
@Resolver('Row')
class Plain {
  @ResolveField() a(row: Row): number {
    return row.id;
  }
  @ResolveField() b(row: Row): number {
    return row.id;
  }
  @ResolveField() c(row: Row): number {
    return row.id;
  }
}

@Resolver('Row')
class PlainAsync {
  @ResolveField() a(row: Row): Promise<number> {
    return Promise.resolve(row.id);
  }
  @ResolveField() b(row: Row): Promise<number> {
    return Promise.resolve(row.id);
  }
  @ResolveField() c(row: Row): Promise<number> {
    return Promise.resolve(row.id);
  }
}

const FIELDS: Readonly<Record<string, new () => object>> = {
  parent: WithParent,
  parentAsync: WithParentAsync,
  plain: Plain,
  async: PlainAsync,
};
const typeDefs = 'type Row { id: Int, a: Int, b: Int, c: Int } type Query { rows: [Row] }';

@Module({
  imports: [
    ...(kind === 'errs' ? [ErrsModule.forRoot()] : []),
    GraphQLModule.forRoot({ driver: driver === 'apollo' ? ApolloDriver : MercuriusDriver, typeDefs }),
  ],
  providers: [Rows, FIELDS[style] ?? Plain],
})
class Root {}

const adapter = driver === 'apollo' ? new ExpressAdapter() : new FastifyAdapter();
const app = await NestFactory.create(Root, adapter, { logger: false });
await app.listen(0, '127.0.0.1');

/** Keeps the latest garbage reachable, so that the engine cannot drop the work. */
const sink: unknown[] = [];
process.on('message', (kilobytes: number) => {
  for (let count = 0; count < kilobytes; count++) sink[0] = new Array<number>(122).fill(count);
  const { user, system } = process.cpuUsage();
  process.send?.((user + system) / 1000);
});
announce(await app.getUrl());
