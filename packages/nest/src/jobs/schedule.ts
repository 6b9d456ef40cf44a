// errs wraps the function that @nestjs/schedule registers for a task.
// The method itself stays as it is, so a direct call of it throws to its caller.
import { classNameOf, type Method, read } from '@errs/core/internal';
import { methodsMarked } from '../discovery/classes.js';
import { hasMethods } from '../discovery/instances.js';
import { PATCHES } from '../patches/patch-list.js';
import { handleFailure } from '../pipeline/handle-failure.js';
import { onFailure } from '../pipeline/on-failure.js';
import type { ErrsOptions } from '../pipeline/options.js';
import { runUnder } from '../pipeline/request-context.js';
import type { JobLibrary } from './job-library.js';

const TYPE = 'SCHEDULER_TYPE';
/** By the values of its `SchedulerType`. */
const KINDS: Readonly<Record<number, string>> = { 1: 'CRON', 2: 'TIMEOUT', 3: 'INTERVAL' };

function toReportingTask(task: Method, owner: object, options: ErrsOptions): Method {
  const metadata = (key: string): unknown => Reflect.getMetadata(key, task);
  // Another decorator may have put a function with no name in the method's place.
  const marked = methodsMarked(owner.constructor, TYPE);
  const [name] = marked.find(([, method]) => method === task) ?? [task.name];
  const occasion = {
    method: KINDS[metadata(TYPE) as number] ?? 'CRON',
    path: `${classNameOf(owner)}.${name}`,
    fields: { task: metadata('SCHEDULER_NAME') ?? read(metadata('SCHEDULE_CRON_OPTIONS'), 'name') },
  };

  return (...args) => {
    const request = { headers: {} };
    const report = (thrown: unknown): void => void handleFailure(thrown, { ...occasion, request }, options);
    return runUnder(request, undefined, options, () => onFailure(() => task.apply(owner, args), report));
  };
}

export const scheduleExplorer: JobLibrary = {
  recognises: (instance) =>
    hasMethods(instance, 'lookupSchedulers') || classNameOf(instance) === 'ScheduleExplorer',
  patch(explorer, patcher) {
    patcher.wrap<[Method, object]>(
      PATCHES.scheduledTasks,
      explorer,
      'wrapFunctionInTryCatchBlocks',
      (original, [task, owner]) => original([toReportingTask(task, owner, patcher.options), owner]),
    );
  },
};
