// An app for a test to bundle. It runs one job for each of BullMQ's signals, and prints how often each job ran.
import 'reflect-metadata';
import { ExceptionBag } from '@errs/core';
import { ErrsModule, ThrowsExceptionBag } from '@errs/nest';
import { BullModule, getQueueToken, Processor, WorkerHost } from '@nestjs/bullmq';
import { Injectable, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { EventEmitter2, EventEmitterModule, OnEvent } from '@nestjs/event-emitter';
import { ScheduleModule, Timeout } from '@nestjs/schedule';
import { DelayedError, UnrecoverableError } from 'bullmq';

const [port, name] = process.argv.slice(2);
const runs = {};
const failures = [];

class NoSuchAddress extends UnrecoverableError {}

const JOBS = {
  fatal: () => Promise.reject(new UnrecoverableError('no such address')),
  subclass: () => Promise.reject(new NoSuchAddress('no such address')),
  bagged: () => Promise.reject(ExceptionBag.from('sending', new UnrecoverableError('no such address'))),
  crash: () => Promise.reject(new Error('no such address')),
  async delayed(job, token) {
    if (runs.delayed > 1) return;
    await job.moveToDelayed(Date.now() + 1, token);
    throw new DelayedError('later');
  },
};

@Processor(name)
class Mailer extends WorkerHost {
  @ThrowsExceptionBag()
  process(job, token) {
    runs[job.name] = (runs[job.name] ?? 0) + 1;
    return JOBS[job.name](job, token);
  }
}

@Injectable()
class Tasks {
  @Timeout(1) warmUp() {
    throw new Error('cold');
  }
  @OnEvent('started') greet() {
    throw new Error('mute');
  }
}

@Module({
  imports: [
    ErrsModule.forRoot({ onError: ({ response }) => failures.push(response.path) }),
    BullModule.forRoot({ connection: { host: '127.0.0.1', port: Number(port) } }),
    BullModule.registerQueue({ name }),
    ScheduleModule.forRoot(),
    EventEmitterModule.forRoot(),
  ],
  providers: [Mailer, Tasks],
})
class Root {}

async function main() {
  const app = await NestFactory.createApplicationContext(Root, { logger: false, abortOnError: false });
  await app.get(EventEmitter2).emitAsync('started');
  const queue = app.get(getQueueToken(name));
  for (const job of Object.keys(JOBS)) await queue.add(job, {}, { attempts: 3 });
  while ((await queue.getJobCountByTypes('completed', 'failed')) < Object.keys(JOBS).length) {
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  await app.close();
  console.log(JSON.stringify({ runs, failures }));
}
void main();
