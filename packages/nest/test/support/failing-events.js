// Fails 3,000 awaited events at once, all with one payload, and prints how many reached their caller and the log.
import 'reflect-metadata';
import { setImmediate } from 'node:timers/promises';
import { ErrsModule } from '@errs/nest';
import { Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter';

class Listeners {
  async first() {
    await Promise.resolve();
    throw new Error('for the caller');
  }
  async second() {
    await setImmediate();
    throw new Error('dropped by emitAsync');
  }
}
for (const name of ['first', 'second']) {
  const descriptor = Object.getOwnPropertyDescriptor(Listeners.prototype, name);
  OnEvent('order', { suppressErrors: false })(Listeners.prototype, name, descriptor);
}
Injectable()(Listeners);

const logged = {};
const onError = ({ thrown }) => (logged[thrown.message] = (logged[thrown.message] ?? 0) + 1);
class Root {}
Module({ imports: [ErrsModule.forRoot({ onError }), EventEmitterModule.forRoot()], providers: [Listeners] })(
  Root,
);

const app = await NestFactory.createApplicationContext(Root, { logger: false });
const payload = {};
const calls = Array.from({ length: 3000 }, () => app.get(EventEmitter2).emitAsync('order', payload));
const outcomes = await Promise.allSettled(calls);
const received = outcomes.filter(({ reason }) => reason.message === 'for the caller').length;
process.once('beforeExit', () => console.log(JSON.stringify({ received, logged })));
