// Sentry's instrumentations capture a job's or a listener's error before errs sees it, in the scope that has that
// work's breadcrumbs and trace. Such an event waits a moment for errs's verdict, and then becomes errs's report or is
// dropped. For a failure that Sentry has not captured, errs makes the event.
import { type SerializedError, serializeError } from '@errs/core';
import { attempt, isError, isObject, layersOf, type ObservedFailure, read } from '@errs/core/internal';
import {
  addBreadcrumb,
  type Client,
  type Event,
  type EventHint,
  getActiveSpan,
  getClient,
  getCurrentScope,
  type Mechanism,
} from '@sentry/core';
import { blankEvent, cleanEvent } from './clean-event.js';
import { secretsIn } from './clean-request.js';
import { passDedupe, restoreFingerprint } from './dedupe.js';
import { frameTextsOf, toContexts, toExceptions } from './exceptions.js';
import { type Answer, answerIn, isApiError, isBrowser, isExpected } from './expected.js';
import { type Redactor, redactorKnowing, redactorOf } from './redactor.js';

/** An error on its way through Sentry's pipeline. */
interface Capture {
  readonly thrown: unknown;
  readonly mechanism: Mechanism;
  readonly traceId: string | undefined;
  /** The record from which the event's frames were parsed. */
  readonly record: SerializedError;
  /** errs's verdict, once there is one. */
  failure?: ObservedFailure;
  /** Whether errs had handled this error before Sentry captured it. */
  isRepeat?: boolean;
  /** Settles when the verdict has come, or when it is no longer waited for. */
  verdict?: Promise<void>;
}

/** errs nearly always has its verdict within the same turn of the event loop. */
const WAIT_MS = 50;
const MAX_CAUSES = 16;
const OWN_MECHANISM: Mechanism = { type: 'errs', handled: false };

function activeTraceId(client: Client): string | undefined {
  if (getClient() !== client) return undefined;
  return getActiveSpan()?.spanContext().traceId ?? getCurrentScope().getPropagationContext().traceId;
}

/** What was thrown, and the errors that it only adds context to. */
function layersIn(thrown: unknown): unknown[] {
  const { errors, bags } = layersOf(thrown);
  return [thrown, ...bags, ...errors];
}

function causesOf(thrown: unknown): unknown[] {
  const causes: unknown[] = [];
  let cause = read(thrown, 'cause');
  while (cause !== undefined && causes.length < MAX_CAUSES) {
    causes.push(cause);
    cause = read(cause, 'cause');
  }
  return causes;
}

/** The answer of the server at which this failure began, if that is not this one. */
function upstreamAnswerOf({ thrown, isForwarded, response, requestId }: ObservedFailure): Answer | undefined {
  const [error] = layersOf(thrown).errors;
  // An exception of the app's own may have a request id in its body too.
  if (isForwarded && (isApiError(error) || !isError(error))) return { ...response, requestId };
  const answer = answerIn(thrown);
  return answer && answer.statusCode >= 500 ? answer : undefined;
}

/** Whether one of Sentry's instrumentations has captured the error, and not the app's own code. */
function isAutomatic(mechanism: Mechanism): boolean {
  return mechanism.handled === false;
}

function isCrash(failure: ObservedFailure): boolean {
  return failure.isFatal || (failure.response.statusCode >= 500 && !upstreamAnswerOf(failure));
}

function leaveBreadcrumb({ statusCode, errorCode, requestId }: Answer): void {
  addBreadcrumb({
    category: 'errs',
    level: statusCode >= 500 ? 'error' : 'warning',
    message: errorCode,
    data: { statusCode, errorCode, requestId },
  });
}

/** The error events of one Sentry client. */
export class ErrorEvents {
  /** Whether `handleProcessErrors` has reported a failure. */
  isProcessEnding = false;
  /** Sentry passes the same hint object to each hook for one event. */
  private readonly captures = new WeakMap<EventHint, Capture>();
  /** The captures that wait for a verdict, each with the function that ends its wait. */
  private readonly waiting = new Map<Capture, () => void>();
  /** The errors whose events went out before errs saw them. */
  private readonly sent = new WeakSet<object>();
  /** The errors that errs has handled, each with whether it was a crash. */
  private readonly handled = new WeakMap<object, boolean>();
  /** The crash that errs is handling in this turn of the event loop. */
  private latestCrash: ObservedFailure | undefined;

  /** Takes errs's verdict on a failure, and returns the id of that failure's trace. */
  report(failure: ObservedFailure, client: Client): string | undefined {
    const layers = layersIn(failure.thrown);
    const crashed = isCrash(failure);
    for (const layer of layers) if (isObject(layer)) this.handled.set(layer, crashed);
    if (crashed) this.noteCrash(failure);

    const capture = this.settleCapturesOf([...layers, ...causesOf(failure.thrown)], failure);
    if (capture) return capture.traceId;

    const wasSent = layers.some((layer) => isObject(layer) && this.sent.delete(layer));
    const answer = upstreamAnswerOf(failure);
    if (crashed && !wasSent) this.captureFailure(failure, client);
    else if (answer) leaveBreadcrumb(answer);
    return activeTraceId(client);
  }

  /** Replaces the exceptions that Sentry took from the raw error, before other integrations add to their frames. */
  begin(event: Event, hint: EventHint, client: Client): void {
    const thrown = hint.originalException;
    const outermost = event.exception?.values?.at(-1);
    // `captureMessage` passes its text as the exception, and gives it no type.
    if (event.type || thrown === undefined || outermost?.type === undefined) return;
    attempt(() => {
      const mechanism = { type: 'generic', handled: true, ...outermost.mechanism, ...hint.mechanism };
      const record = serializeError(thrown);
      const capture: Capture = { thrown, mechanism, traceId: activeTraceId(client), record };
      this.captures.set(hint, capture);
      // For a value that is no error, Sentry's frames are those of the place that captured it.
      if (isError(thrown)) {
        event.exception = { values: toExceptions(record, mechanism, client.getOptions().stackParser) };
      }

      const answer = answerIn(thrown);
      capture.isRepeat = this.isRepeat(capture, hint);
      if (answer && !capture.isRepeat) leaveBreadcrumb(answer);
      if (capture.isRepeat || isBrowser()) return;
      this.waitForVerdict(capture);
      if (isAutomatic(mechanism)) passDedupe(event, hint);
    });
  }

  /** Lets an event go on, or drops it. */
  decide(event: Event, hint: EventHint): Event | null | Promise<Event | null> {
    const capture = this.captures.get(hint);
    if (!capture) return event;
    restoreFingerprint(event);
    const keepOrDrop = (): Event | null => (this.deservesEvent(capture, event) ? event : null);
    return capture.verdict ? capture.verdict.then(keepOrDrop) : keepOrDrop();
  }

  /** Redacts the finished event. If that fails, the event goes out without anything that could hold a secret. */
  finish(event: Event, hint: EventHint, client: Client): void {
    try {
      const capture = this.captures.get(hint);
      const failure = capture?.failure;
      // Sentry may know more of the request than errs does, which sees none of it in a Server Component.
      const input = secretsIn(event);
      if (capture && (failure ?? isError(capture.thrown))) {
        this.describe(event, capture, failure?.record ?? serializeError(capture.thrown, { input }), client);
      }
      const redactor = redactorKnowing(input, failure && redactorOf(failure));
      cleanEvent(event, redactor);
      if (!capture) return;

      if (failure) this.label(event, failure, redactor);
      else if (isObject(capture.thrown)) this.sent.add(capture.thrown);
      // Only now, so that the app's `beforeSend` finds the error but no integration copies its fields.
      hint.originalException ??= capture.thrown;
    } catch {
      blankEvent(event);
    }
  }

  private noteCrash(failure: ObservedFailure): void {
    this.isProcessEnding ||= failure.isFatal && failure.method === 'PROCESS';
    this.latestCrash = failure;
    queueMicrotask(() => (this.latestCrash = undefined));
  }

  /** Gives the verdict to the first waiting capture of one of these errors, and drops those of the others. */
  private settleCapturesOf(errors: unknown[], failure: ObservedFailure): Capture | undefined {
    let first: Capture | undefined;
    for (const [capture, endWait] of this.waiting) {
      // Two jobs that fail at once may throw the same string.
      if (!errors.includes(capture.thrown) || (first && first.thrown === capture.thrown)) continue;
      capture.failure = failure;
      capture.isRepeat = first !== undefined;
      first ??= capture;
      endWait();
    }
    return first;
  }

  private captureFailure(failure: ObservedFailure, client: Client): void {
    const { thrown, record } = failure;
    const eventId = crypto.randomUUID().replaceAll('-', '');
    const values = toExceptions(record, OWN_MECHANISM, client.getOptions().stackParser);
    const event: Event = { level: 'error', exception: { values } };
    // Sentry copies the hint, so the copy is found when it first appears.
    const stopListening = client.on('preprocessEvent', (prepared, hint) => {
      if (hint?.event_id !== eventId) return;
      passDedupe(prepared, hint);
      this.captures.set(hint, { thrown, mechanism: OWN_MECHANISM, traceId: undefined, record, failure });
    });
    try {
      client.captureEvent(event, { event_id: eventId, mechanism: OWN_MECHANISM });
    } finally {
      stopListening();
    }
  }

  private isRepeat({ thrown, mechanism, record }: Capture, hint: EventHint): boolean {
    const crash = this.latestCrash;
    if (crash) {
      // An `onError` that captures a copy of the record tags it with the request id.
      const isCopy = read(read(hint.captureContext, 'tags'), 'requestId') === crash.requestId;
      if (thrown === crash.thrown || (isCopy && record.name === crash.record.name)) return true;
    }
    const wasCrash = isObject(thrown) ? this.handled.get(thrown) : undefined;
    return wasCrash === true || (wasCrash === false && isAutomatic(mechanism));
  }

  private waitForVerdict(capture: Capture): void {
    capture.verdict = new Promise((resolve) => {
      const endWait = (): void => {
        clearTimeout(timer);
        this.waiting.delete(capture);
        resolve();
      };
      const timer = setTimeout(endWait, WAIT_MS);
      this.waiting.set(capture, endWait);
    });
  }

  private deservesEvent({ thrown, mechanism, failure, isRepeat }: Capture, event: Event): boolean {
    if (isRepeat) return false;
    if (event.level === 'fatal' || (failure && isCrash(failure))) return true;
    if (answerIn(thrown)) return false;
    // The app's own call of `captureException` is a wish for an event, whatever the error's status.
    if (!isAutomatic(mechanism)) return true;
    return !failure && !isExpected(thrown);
  }

  /** Puts the final record in the event. Frames that Sentry has enriched, as with source lines, are kept. */
  private describe(event: Event, capture: Capture, record: SerializedError, client: Client): void {
    const enriched = isError(capture.thrown) ? (event.exception?.values ?? []) : [];
    const earlierFrames = frameTextsOf(capture.record);
    const values = toExceptions(record, capture.mechanism, client.getOptions().stackParser);
    for (const [index, frames] of frameTextsOf(record).entries()) {
      const stacktrace = enriched[earlierFrames.indexOf(frames)]?.stacktrace;
      const exception = values[index];
      if (stacktrace && exception) exception.stacktrace = stacktrace;
    }
    event.exception = { values };
    event.contexts = { ...event.contexts, ...toContexts(record) };
  }

  private label(event: Event, failure: ObservedFailure, redactor: Redactor): void {
    const { response, requestId, method, route, path, fields } = failure;
    event.tags = { ...event.tags, errorCode: response.errorCode, requestId };
    const facts = failure.redact(fields) as object | undefined;
    const errs = { statusCode: response.statusCode, method, route, path: redactor.redact(path), ...facts };
    event.contexts = { ...event.contexts, errs };
    if (route) event.transaction ??= `${method ?? ''} ${route}`.trim();
    if (failure.isFatal) event.level = 'fatal';
  }
}
