import { JOB_LIBRARIES } from '../jobs/job-libraries.js';
import { isClient, patchClient } from '../microservices/patch-client.js';
import type { Patcher } from '../patches/patcher.js';

/**
 * Patches the queues, workers, schedulers, buses and microservice clients among these objects.
 *
 * @returns How many there were.
 */
export function patchInstances(instances: readonly object[], patcher: Patcher): number {
  let found = 0;
  for (const instance of instances) {
    const library = JOB_LIBRARIES.find((each) => each.recognises(instance));
    if (library) library.patch(instance, patcher, instances);
    else if (isClient(instance)) patchClient(instance, patcher);
    else continue;
    found++;
  }
  return found;
}
