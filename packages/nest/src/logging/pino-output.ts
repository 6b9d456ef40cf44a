// Reaches into pino's destination, to wait for it. pino's own `flush` calls back at once unless the destination has a
// `minLength`, although a write to a full pipe may still be under way. If this changes, errs just does not wait.
import { EventEmitter, once } from 'node:events';
import type { LoggerService } from '@nestjs/common';
import { isObject, read } from '@errs/core/internal';

/** A child logger inherits its destination from the root logger, which keeps it under a symbol. */
function destinationOf(pino: unknown): unknown {
  for (let holder = pino; isObject(holder); holder = Object.getPrototypeOf(holder)) {
    const key = Object.getOwnPropertySymbols(holder).find(({ description }) => description === 'pino.stream');
    if (key) return holder[key];
  }
  return undefined;
}

/** Settles when nestjs-pino has written all that it was given. For any other logger it settles at once. */
export function pinoHasWritten(logger: LoggerService): Promise<unknown> {
  const destination = destinationOf(read(read(logger, 'logger'), 'logger'));
  // A multistream, as OpenTelemetry's instrumentation sets up, lists its destinations.
  const listed = read(destination, 'streams');
  const streams = Array.isArray(listed) ? listed.map((item) => read(item, 'stream')) : [destination];
  const drains: Promise<unknown>[] = [];
  for (const stream of streams) {
    if (stream instanceof EventEmitter && read(stream, '_writing') === true)
      drains.push(once(stream, 'drain'));
  }
  return Promise.allSettled(drains);
}
