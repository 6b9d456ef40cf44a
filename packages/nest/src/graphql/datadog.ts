// dd-trace records the error that a resolver throws. That is errs's answer, which looks the same for every crash.
import { attempt } from '@errs/core/internal';
import type { Failure } from '@errs/core/server';

interface Tracer {
  scope(): { active(): { addTags(tags: object): unknown } | null };
}

/** Under dd-trace, gives its spans a crash's redacted message and stack trace, so that Datadog tells crashes apart. */
export function describeForDatadog(answer: Error, failure: Failure): void {
  const tracer = Reflect.get(globalThis, '_ddtrace') as Tracer | undefined;
  if (!tracer || failure.response.statusCode < 500 || answer === failure.original) return;
  const { name, message, stack = `${name}: ${message}` } = failure.record;
  // The operation's span reads the answer. Only Apollo would send this on to the caller, and its adapter removes it.
  answer.stack = stack;
  // Tags apply in the order in which they were first set, so `error` goes before the three that override it.
  const tags = { error: true, 'error.type': name, 'error.message': message, 'error.stack': stack };
  attempt(() => tracer.scope().active()?.addTags(tags));
}
