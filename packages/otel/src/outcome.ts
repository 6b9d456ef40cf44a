// What the spans need to know about one failure, and how the semantic conventions say that it is recorded.
import type { SerializedError } from '@errs/core';
import { framesOf, joinLines, layersOf, type ObservedFailure, read, readString } from '@errs/core/internal';
import { type Attributes, type Context, SpanStatusCode, trace } from '@opentelemetry/api';

export const SCOPE = '@errs/otel';
const MAX_CAUSES = 16;

export interface Outcome {
  readonly failure: ObservedFailure;
  readonly isCrash: boolean;
  /** In milliseconds since 1970. */
  readonly time: number;
  /** The context that was active at the failure. */
  readonly context: Context;
  /** The messages under which instrumentations have recorded this failure, which identify it in their spans. */
  readonly messages: ReadonlySet<string>;
  /** Whether the failure has been given a span of its own. */
  hasOwnSpan?: boolean;
  /** Whether it is no failure of the root span's work, as an event listener's is not one of the request that emitted. */
  isAside?: boolean;
}

/** A thrown string is its own message. */
function messageOf(error: unknown): string | undefined {
  return typeof error === 'string' ? error : readString(error, 'message');
}

export function toOutcome(failure: ObservedFailure, context: Context): Outcome {
  const { thrown, response } = failure;
  const isCrash = response.statusCode >= 500;
  const { errors, bags } = layersOf(thrown);
  const layers = [thrown, ...bags, ...errors];
  let cause = read(thrown, 'cause');
  for (let depth = 0; cause !== undefined && depth < MAX_CAUSES; depth++) {
    layers.push(cause);
    cause = read(cause, 'cause');
  }

  // GraphQL's spans see the error that errs throws in place of the app's, which has the response's message.
  const messages = new Set([joinLines(response.message)]);
  for (const layer of layers) messages.add(messageOf(layer) ?? '');
  // Next's spans see an error that names the code and the request.
  messages.add(`${response.errorCode} (request ${failure.requestId})`);
  return { failure, isCrash, time: Date.now(), context, messages };
}

/** A stack trace with its causes below it, in the form that tracing back ends know from Java. */
function stackTraceOf(record: SerializedError): string {
  const own = `${record.name}: ${record.message}${framesOf(record)}`;
  const causes = [...(record.cause ? [record.cause] : []), ...(record.errors ?? [])];
  return [own, ...causes.map(stackTraceOf)].join('\nCaused by: ');
}

/** The attributes of a crash's `exception` event. */
export function exceptionAttributesOf({ failure: { record } }: Outcome): Attributes {
  return {
    'exception.type': record.name,
    'exception.message': record.message,
    'exception.stacktrace': stackTraceOf(record),
    ...(record.bag && { 'errs.bag': JSON.stringify(record.bag) }),
  };
}

/** The attributes of the root span. The conventions keep `error.type` for an operation that counts as failed. */
export function rootAttributesOf({ failure, isCrash }: Outcome): Attributes {
  const { errorCode } = failure.response;
  return {
    'errs.error_code': errorCode,
    'request.id': failure.requestId,
    ...(isCrash && { 'error.type': errorCode }),
  };
}

/** The spans that `recordInOwnSpan` made. They hold only redacted text. */
export const ownSpans = new WeakSet<object>();

/** Records a crash that has no root span to be recorded on, as a timer's has not. Returns that span's trace id. */
export function recordInOwnSpan(outcome: Outcome): string | undefined {
  if (outcome.hasOwnSpan) return undefined;
  outcome.hasOwnSpan = true;
  const { method = 'TASK', route, record } = outcome.failure;
  const options = { startTime: outcome.time, attributes: rootAttributesOf(outcome) };
  const span = trace
    .getTracer(SCOPE)
    .startSpan(route ? `${method} ${route}` : method, options, outcome.context);
  ownSpans.add(span);
  span.addEvent('exception', exceptionAttributesOf(outcome), outcome.time);
  span.setStatus({ code: SpanStatusCode.ERROR, message: record.message });
  span.end(outcome.time);
  return trace.isSpanContextValid(span.spanContext()) ? span.spanContext().traceId : undefined;
}
