import { read } from '@errs/core/internal';
import { hasMethods } from '../discovery/instances.js';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import type { Around } from '../patches/slot.js';
import { getRequestId } from '../pipeline/request-context.js';
import type { JobLibrary } from './job-library.js';
import { attemptAt, knownAttemptAt, type QueuedJob, withRequestId, withRequestIds } from './queued-job.js';

const UNNAMED = '__default__';

type Job = QueuedJob & { name: string; queue: { name: string } };

function patchAdding(queue: object, patcher: Patcher): void {
  patcher.wrap(PATCHES.bullIds, queue, 'add', (original, args) => {
    const id = getRequestId();
    if (!id) return original(args);
    const [name, data, jobOptions] = typeof args[0] === 'string' ? args : [UNNAMED, ...args];
    return original([name, data, withRequestId(jobOptions, id)]);
  });
  patcher.wrap(PATCHES.bullIds, queue, 'addBulk', (original, [jobs]) => {
    const id = getRequestId();
    return original([id ? withRequestIds(jobs, id) : jobs]);
  });
}

/** One Bull queue both adds and runs jobs, so only a job that `processJob` has seen counts as an attempt. */
const reportFailure: Around = (original, args, self) => {
  const job = self as Job;
  const attempt = knownAttemptAt(job);
  if (!attempt) return original(args);
  const path = job.name === UNNAMED ? job.queue.name : `${job.queue.name}/${job.name}`;
  return original([attempt.report(args[0], path), ...args.slice(1)]);
};

export const bullQueue: JobLibrary = {
  recognises: (instance) => hasMethods(instance, 'process', 'getJobCounts', 'whenCurrentJobsFinished'),
  patch(queue, patcher) {
    if (patcher.options.requestContext) patchAdding(queue, patcher);
    const jobs = read(read(queue.constructor, 'Job'), 'prototype');
    patcher.wrap(PATCHES.bullFailures, jobs, 'moveToFailed', reportFailure);
    patcher.wrap<[Job?]>(PATCHES.bullFailures, queue, 'processJob', (original, args) => {
      const [job] = args;
      return job ? attemptAt(job, patcher.options).run(() => original(args)) : original(args);
    });
  },
};
