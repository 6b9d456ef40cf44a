import type { SerializeOptions } from '@errs/core';
import { runningApps } from '../module/running-apps.js';

/** The `redact` rules of every running app. A logger and the process are shared by all apps, so all rules apply. */
export function rulesOfRunningApps(): Pick<SerializeOptions, 'redact'> {
  const lists = runningApps().flatMap(({ redact }) => (redact ? [redact] : []));
  // A single list is passed as it is, because core prepares each list only once.
  return { redact: lists.length > 1 ? lists.flat() : lists[0] };
}
