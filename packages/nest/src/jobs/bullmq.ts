// The patches of workers and jobs are on their prototypes, and find the app from the worker. Only the one for
// `requestContext` runs for a job that succeeds.
import { attempt, isObject, read } from '@errs/core/internal';
import { hasMethods } from '../discovery/instances.js';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import type { Around } from '../patches/slot.js';
import { onFailure } from '../pipeline/on-failure.js';
import type { ErrsOptions } from '../pipeline/options.js';
import { getRequestId } from '../pipeline/request-context.js';
import type { JobLibrary } from './job-library.js';
import { attemptAt, type QueuedJob, withRequestId, withRequestIds } from './queued-job.js';

/** A queue or a worker. */
interface QueueBase {
  name: string;
  opts: { connection: object; processors?: unknown[] };
}

/** `queue` is the worker, for a job that one has taken. */
type Job = QueuedJob & { name: string; queueName: string; queue: object };

const appsByWorker = new WeakMap<object, Patcher>();
/** The apps that listed `processors` for a queue, by that queue's connection options. */
const listedQueues = new WeakMap<object, { name: string; patcher: Patcher }[]>();

function isWorker(instance: object): boolean {
  return hasMethods(instance, 'getNextJob', 'startStalledCheckTimer');
}

function appThatListed({ name, opts }: QueueBase): Patcher | undefined {
  const listed = attempt(() => listedQueues.get(opts.connection));
  return listed?.findLast((queue) => queue.name === name && queue.patcher.isOpen)?.patcher;
}

/** The options of the open app that a worker belongs to, if it belongs to one. */
function optionsOf(worker: object): ErrsOptions | undefined {
  const patcher =
    appsByWorker.get(worker) ?? (isWorker(worker) ? appThatListed(worker as QueueBase) : undefined);
  return patcher?.isOpen && patcher.allows(PATCHES.bullMqFailures) ? patcher.options : undefined;
}

const reportFailure: Around = (original, args, self) => {
  const job = self as Job;
  const options = optionsOf(job.queue);
  if (!options) return original(args);
  return original([
    attemptAt(job, options).report(args[0], `${job.queueName}/${job.name}`),
    ...args.slice(1),
  ]);
};

const runUnderJobsId: Around<[Job?]> = (original, args, worker) => {
  const [job] = args;
  const options = optionsOf(worker);
  return job && options ? attemptAt(job, options).run(() => original(args)) : original(args);
};

/** BullMQ cannot fail a job with `undefined` or `null`, and leaves it active until it counts as stalled. */
const failWithAnError: Around<[thrown: unknown, job: Job, ...unknown[]]> = (original, args, worker) => {
  const [thrown, job, ...rest] = args;
  const options = optionsOf(worker);
  return options ? original([attemptAt(job, options).orAnError(thrown), job, ...rest]) : original(args);
};

/** The same for early releases of BullMQ 5, which have no `handleFailed`. */
const rejectWithAnError: Around<[Job]> = (original, args, worker) => {
  const options = optionsOf(worker);
  if (!options) return original(args);
  return onFailure(
    () => original(args),
    (thrown) => {
      throw attemptAt(args[0], options).orAnError(thrown);
    },
  );
};

function patchWorkerClass(workers: unknown, patcher: Patcher): void {
  const patch = PATCHES.bullMqFailures;
  patcher.wrap(patch, read(read(workers, 'Job'), 'prototype'), 'moveToFailed', reportFailure);
  if (read(workers, 'handleFailed')) patcher.wrap(patch, workers, 'handleFailed', failWithAnError);
  else patcher.wrap(patch, workers, 'callProcessJob', rejectWithAnError);
  if (patcher.options.requestContext)
    patcher.wrap(PATCHES.bullMqAttempts, workers, 'processJob', runUnderJobsId);
}

export const bullMqWorker: JobLibrary = {
  recognises: isWorker,
  patch(worker, patcher) {
    appsByWorker.set(worker, patcher);
    patchWorkerClass(Object.getPrototypeOf(worker), patcher);
  },
};

/** For a method whose first argument is a list of jobs, or a flow. */
const addIdToJobs: Around = (original, [jobs, ...rest]) => {
  const id = getRequestId();
  return original([id ? withRequestIds(jobs, id) : jobs, ...rest]);
};

export const bullMqQueue: JobLibrary = {
  recognises: (instance) => hasMethods(instance, 'addBulk', 'getJobCounts', 'waitUntilReady'),
  patch(queue, patcher) {
    if (!patcher.options.requestContext) return;
    patcher.wrap(PATCHES.bullMqIds, queue, 'addBulk', addIdToJobs);
    patcher.wrap(PATCHES.bullMqIds, queue, 'add', (original, args) => {
      const [name, data, jobOptions] = args;
      const id = getRequestId();
      return original(id ? [name, data, withRequestId(jobOptions, id)] : args);
    });
  },
};

export const bullMqFlowProducer: JobLibrary = {
  recognises: (instance) => hasMethods(instance, 'addBulk', 'getFlow', 'waitUntilReady'),
  patch(producer, patcher) {
    if (!patcher.options.requestContext) return;
    for (const method of ['add', 'addBulk']) patcher.wrap(PATCHES.bullMqIds, producer, method, addIdToJobs);
  },
};

/** Nest keeps the workers of `registerQueue({ processors })` to itself, so they are known only by their queue. */
function patchListedProcessors(explorer: object, { name, opts }: QueueBase, patcher: Patcher): void {
  const { connection, processors } = opts;
  if (!processors?.length || !isObject(connection)) return;
  const others = (listedQueues.get(connection) ?? []).filter(
    (queue) => queue.patcher.isOpen && !(queue.patcher === patcher && queue.name === name),
  );
  listedQueues.set(connection, [...others, { name, patcher }]);
  patchWorkerClass(read(read(explorer.constructor, '_workerClass'), 'prototype'), patcher);
}

export const bullMqExplorer: JobLibrary = {
  recognises: (instance) => hasMethods(instance, 'registerWorkers', 'getQueueOptions'),
  patch(explorer, patcher, all) {
    patcher.wrap<[{ worker: object }]>(
      PATCHES.bullMqWorkers,
      explorer,
      'handleProcessor',
      (original, args) => {
        const result = original(args);
        // The new worker has no connection yet, and so no job.
        bullMqWorker.patch(args[0].worker, patcher, all);
        return result;
      },
    );
    for (const instance of all) {
      if (bullMqQueue.recognises(instance)) patchListedProcessors(explorer, instance as QueueBase, patcher);
    }
  },
};
