// The one subscription to errs's failures, which all span processors share so that each failure is counted once.
import { type ObservedFailure, observeFailures } from '@errs/core/internal';
import { context, type Counter, type MeterProvider, metrics, trace } from '@opentelemetry/api';
import { type Outcome, recordInOwnSpan, SCOPE, toOutcome } from './outcome.js';

export interface Recipient {
  /** Takes a failure to record on a root span, and returns that span's trace id. It is `undefined` without one. */
  take(outcome: Outcome): string | undefined;
  flush(): Promise<void>;
}

const recipients = new Set<Recipient>();
let stopObserving: (() => void) | undefined;

/** The SDK registers its meter provider after the span processor is made, and a counter does not follow a new one. */
const counters = new WeakMap<MeterProvider, Counter>();

function count({ response, method, route }: ObservedFailure): void {
  const provider = metrics.getMeterProvider();
  let counter = counters.get(provider);
  if (!counter) {
    const options = { description: 'The failures that errs has handled', unit: '{failure}' };
    counter = provider.getMeter(SCOPE).createCounter('errs.failures', options);
    counters.set(provider, counter);
  }
  counter.add(1, {
    'errs.error_code': response.errorCode,
    'errs.status_code': response.statusCode,
    ...(method && { 'errs.method': method }),
    ...(route && { 'errs.route': route }),
  });
}

function onFailure(failure: ObservedFailure): string | undefined {
  const outcome = toOutcome(failure, context.active());
  let traceId: string | undefined;
  for (const recipient of recipients) traceId = recipient.take(outcome) ?? traceId;
  if (traceId === undefined && outcome.isCrash) traceId = recordInOwnSpan(outcome);
  count(failure);

  const active = trace.getSpanContext(outcome.context);
  return traceId ?? (active && trace.isSpanContextValid(active) ? active.traceId : undefined);
}

/** A meter provider of the SDK has `forceFlush`, and the API's stand-in has none. */
function flush(): Promise<unknown> {
  const meters = metrics.getMeterProvider() as { forceFlush?(): Promise<void> };
  return Promise.allSettled([
    ...[...recipients].map((recipient) => recipient.flush()),
    meters.forceFlush?.(),
  ]);
}

/** Returns the function that unsubscribes. */
export function subscribe(recipient: Recipient): () => void {
  recipients.add(recipient);
  stopObserving ??= observeFailures({ name: SCOPE, onFailure, flush });
  return () => {
    recipients.delete(recipient);
    if (recipients.size > 0) return;
    stopObserving?.();
    stopObserving = undefined;
  };
}
