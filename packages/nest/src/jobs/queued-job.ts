// What Bull and BullMQ share: a job has options that are stored with it, and fails through its `moveToFailed`.
import { isObject, read, readString, redactValue } from '@errs/core/internal';
import type { Failure } from '@errs/core/server';
import { handleFailure } from '../pipeline/handle-failure.js';
import { isPermanent } from '../pipeline/is-permanent.js';
import type { ErrsOptions, ErrsRequest } from '../pipeline/options.js';
import { requestWithId, runUnder } from '../pipeline/request-context.js';

/** The part of a job that errs uses. */
export interface QueuedJob {
  readonly id?: string | number;
  readonly data: unknown;
  readonly opts?: { attempts?: number; requestId?: unknown };
  /** Those before the one that is running. */
  readonly attemptsMade: number;
  /** Gives up the job's retries. */
  discard?(): unknown;
}

/** A job's options with the id among them. Both libraries store an option that they do not know, and ignore it. */
export function withRequestId(jobOptions: unknown, requestId: string): unknown {
  // A repeating job outlives the request that set it up.
  return read(jobOptions, 'repeat') ? jobOptions : { requestId, ...(jobOptions as object | undefined) };
}

/** An entry of `addBulk`, or a flow with its children. */
export function withRequestIds(job: unknown, requestId: string): unknown {
  if (Array.isArray(job)) return job.map((each) => withRequestIds(each, requestId));
  if (!isObject(job)) return job;
  const children = job.children ? { children: withRequestIds(job.children, requestId) } : undefined;
  return { ...job, opts: withRequestId(job.opts, requestId), ...children };
}

/**
 * The error with the record's message and stack, which are all that a queue stores. The rest is inherited, since
 * the queue and the app's backoff strategy decide by the error's class and fields.
 */
function toStoredError(thrown: unknown, { record }: Failure): Error {
  const { message, stack = `${record.name}: ${message}` } = record;
  const name = readString(thrown, 'name') ?? record.name;
  const own = Object.getOwnPropertyDescriptors({ name, message, stack });
  if (!isObject(thrown)) return Object.create(Error.prototype, own) as Error;

  // A getter or a method may use private fields, as a DOMException's `code` does. Only the error itself has those.
  return new Proxy(Object.create(thrown, own) as Error, {
    get(stored, key): unknown {
      if (Object.hasOwn(stored, key) || key in Error.prototype) return Reflect.get(stored, key);
      const member: unknown = Reflect.get(thrown, key);
      return typeof member === 'function' ? member.bind(thrown) : member;
    },
  });
}

/** An id that the app chose may hold a secret of the job's. Both libraries count up their own. */
function loggableIdOf({ id, data }: QueuedJob, { redact }: ErrsOptions): unknown {
  return redactValue(id, { redact, input: /^\d+$/.test(String(id)) ? undefined : data });
}

/**
 * One attempt at a job. Whatever fails it is logged: the processor, a timeout, a lost worker. The queue's own signals
 * never get that far, and its `failed` event keeps the error as it was thrown.
 */
class Attempt {
  private readonly request: ErrsRequest;
  private reported: { thrown: unknown; stored: Error } | undefined;
  private standIn: Error | undefined;

  constructor(
    private readonly job: QueuedJob,
    private readonly options: ErrsOptions,
  ) {
    this.request = requestWithId(job.opts?.requestId, options);
  }

  /** Runs the job under the id that it brought. */
  run(process: () => unknown): unknown {
    return runUnder(this.request, this.job.data, this.options, process);
  }

  /** What was thrown, or an error in place of `undefined` or `null`. */
  orAnError(thrown: unknown): unknown {
    return thrown ?? (this.standIn ??= new Error(`The processor failed with ${String(thrown)}`));
  }

  /** Logs the failure, and gives the error for the queue to store. */
  report(thrown: unknown, path: string): Error {
    // While Redis is away, the worker comes back with the same error. A subclass of the job hands on the stored one.
    const { reported } = this;
    if (reported && (Object.is(reported.thrown, thrown) || reported.stored === thrown))
      return reported.stored;

    const { job, request, options } = this;
    const fields = {
      jobId: loggableIdOf(job, options),
      attempt: job.attemptsMade + 1,
      maxAttempts: Math.max(job.opts?.attempts ?? 1, 1),
    };
    const failure = handleFailure(thrown, { request, method: 'JOB', path, input: job.data, fields }, options);
    const stored = toStoredError(thrown, failure);
    if (isPermanent(failure, options)) {
      // BullMQ goes by this name, and Bull by `discard`.
      stored.name = 'UnrecoverableError';
      job.discard?.();
    }
    this.reported = { thrown, stored };
    return stored;
  }
}

/** A queue makes a new object of a job for each attempt. */
const attempts = new WeakMap<QueuedJob, Attempt>();

export function knownAttemptAt(job: QueuedJob): Attempt | undefined {
  return attempts.get(job);
}

export function attemptAt(job: QueuedJob, options: ErrsOptions): Attempt {
  const attempt = attempts.get(job) ?? new Attempt(job, options);
  attempts.set(job, attempt);
  return attempt;
}
