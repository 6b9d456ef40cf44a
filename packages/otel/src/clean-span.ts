// Makes the copy of a span that is exported. A span that has ended cannot be changed.
import { redact } from '@errs/core';
import { withoutScriptArguments } from '@errs/core/internal';
import { type Attributes, type HrTime, SpanKind, type SpanStatus, SpanStatusCode } from '@opentelemetry/api';
import { exceptionAttributesOf, type Outcome, rootAttributesOf } from './outcome.js';
import type { FinishedSpan } from './sdk-types.js';

type SpanEvent = FinishedSpan['events'][number];
type RedactText = (text: string) => string;

/** The secrets and the `redact` rules of the work in which a span ended, if its app has `requestContext`. */
export type WorkRules = Parameters<typeof redact>[1];

const REDACTED = '[REDACTED]';
/** The attributes that can quote an error, and the request's URL. */
const ERROR_TEXT = /(error|exception|fail).*(message|stack|trace|reason|description|details)|^error$/i;
const URL = /^(url\.(full|path|query)|http\.(url|target))$/;
const STATEMENTS = ['db.query.text', 'db.statement'];
/** The types of the errors with which a BullMQ processor steers its job. */
const QUEUE_SIGNAL = /^(Delayed|Waiting|WaitingChildren|RateLimit)Error$/;

function isException(event: SpanEvent): boolean {
  return event.name === 'exception';
}

export function hasFailed(span: FinishedSpan): boolean {
  return span.status.code === SpanStatusCode.ERROR || span.events.some(isException);
}

function outcomeOf(message: unknown, outcomes: readonly Outcome[]): Outcome | undefined {
  return typeof message === 'string' ? outcomes.find(({ messages }) => messages.has(message)) : undefined;
}

/** The failure that this span has recorded, if it is one of these. */
export function outcomeIn(span: FinishedSpan, outcomes: readonly Outcome[]): Outcome | undefined {
  for (const event of span.events.filter(isException)) {
    const outcome = outcomeOf(event.attributes?.['exception.message'] ?? '', outcomes);
    if (outcome) return outcome;
  }
  return outcomeOf(span.status.message, outcomes);
}

function isQueueSignal({ attributes }: SpanEvent): boolean {
  return QUEUE_SIGNAL.test(String(attributes?.['exception.type']));
}

function redactorFor(outcomes: readonly Outcome[], rules: WorkRules): RedactText {
  return (text) => {
    // The record knows more than a pattern can, such as which part of a driver's message is a row.
    const outcome = outcomeOf(text, outcomes);
    if (outcome && text) {
      const { response, record } = outcome.failure;
      return text === response.message ? text : record.message;
    }
    if (outcomes.length === 0) return redact(text, rules);
    let clean: unknown = text;
    for (const { failure } of outcomes) clean = failure.redact(clean);
    return typeof clean === 'string' ? clean : REDACTED;
  };
}

function cleanAttributes(
  attributes: Attributes,
  isRisky: (name: string) => boolean,
  clean: RedactText,
): Attributes {
  const copy = { ...attributes };
  for (const [name, value] of Object.entries(attributes)) {
    if (!isRisky(name)) continue;
    if (typeof value === 'string') copy[name] = clean(value);
    else if (Array.isArray(value) && value.every((each) => typeof each === 'string'))
      copy[name] = value.map(clean);
  }
  return copy;
}

/** The failure's own path is without the route parameters that have a sensitive name. */
function cleanUrls(attributes: Attributes, { failure }: Outcome, clean: RedactText): Attributes {
  const { path, response } = failure;
  const hidePath = (url: string): string =>
    path && response.path ? url.split(response.path).join(path) : url;
  return cleanAttributes(
    attributes,
    (name) => URL.test(name),
    (url) => clean(hidePath(url)),
  );
}

function toHrTime(milliseconds: number): HrTime {
  return [Math.floor(milliseconds / 1000), (milliseconds % 1000) * 1e6];
}

function copyOf(
  span: FinishedSpan,
  status: SpanStatus,
  attributes: Attributes,
  events: SpanEvent[],
): FinishedSpan {
  return {
    name: span.name,
    kind: span.kind,
    spanContext: () => span.spanContext(),
    parentSpanContext: span.parentSpanContext,
    startTime: span.startTime,
    endTime: span.endTime,
    duration: span.duration,
    ended: span.ended,
    status,
    attributes,
    links: span.links,
    events,
    resource: span.resource,
    instrumentationScope: span.instrumentationScope,
    droppedAttributesCount: span.droppedAttributesCount,
    droppedEventsCount: span.droppedEventsCount,
    droppedLinksCount: span.droppedLinksCount,
  };
}

/** A call to a database or another service did fail, even if the app made an expected error of that. */
function isOutgoing({ kind }: FinishedSpan): boolean {
  return kind === SpanKind.CLIENT || kind === SpanKind.PRODUCER;
}

/**
 * A copy of a span without the raw error. The failures that errs has handled are taken out of it, because a crash is
 * recorded once, on the root span.
 */
export function cleanSpan(span: FinishedSpan, outcomes: readonly Outcome[], rules: WorkRules): FinishedSpan {
  const clean = redactorFor(outcomes, rules);
  const outcome = outcomeIn(span, outcomes);
  const events: SpanEvent[] = [];
  for (const event of span.events) {
    const isKnown = outcomeOf(event.attributes?.['exception.message'] ?? '', outcomes) !== undefined;
    if (isException(event) && (isKnown || isQueueSignal(event))) continue;
    const attributes =
      event.attributes && cleanAttributes(event.attributes, (name) => name !== 'exception.type', clean);
    events.push({ ...event, attributes });
  }

  let attributes = cleanAttributes(span.attributes, (name) => ERROR_TEXT.test(name), clean);
  if (outcomes[0]) attributes = cleanUrls(attributes, outcomes[0], clean);

  const isExpected = outcome ? !outcome.isCrash : span.events.some(isQueueSignal);
  if (isExpected && !isOutgoing(span) && span.status.code === SpanStatusCode.ERROR) {
    const { 'error.type': _type, ...others } = attributes;
    return copyOf(span, { code: SpanStatusCode.UNSET }, others, events);
  }
  const { code, message } = span.status;
  return copyOf(span, message ? { code, message: clean(message) } : { code }, attributes, events);
}

/** A cleaned root span with the code and the request id, and with one `exception` event for each crash. */
export function withOutcomes(root: FinishedSpan, all: readonly Outcome[]): FinishedSpan {
  const outcomes = all.filter((outcome) => !outcome.isAside);
  const crashes = outcomes.filter((outcome) => outcome.isCrash);
  const main = crashes[0] ?? outcomes[0];
  if (!main) return root;
  const exceptions = crashes
    .filter((crash) => !crash.hasOwnSpan)
    .map((crash) => ({
      name: 'exception',
      time: toHrTime(crash.time),
      attributes: exceptionAttributesOf(crash),
    }));
  const status = main.isCrash
    ? { code: SpanStatusCode.ERROR, message: main.failure.record.message }
    : root.status;
  return copyOf(root, status, { ...root.attributes, ...rootAttributesOf(main) }, [
    ...root.events,
    ...exceptions,
  ]);
}

/** The span, or a copy of it if it is a call of a Redis script, whose arguments hold a job's data. */
export function withoutJobData(span: FinishedSpan): FinishedSpan {
  if (span.kind !== SpanKind.CLIENT) return span;
  let { attributes } = span;
  for (const name of STATEMENTS) {
    const statement = attributes[name];
    const clean = typeof statement === 'string' ? withoutScriptArguments(statement) : statement;
    if (clean !== statement) attributes = { ...attributes, [name]: clean };
  }
  return attributes === span.attributes ? span : copyOf(span, span.status, attributes, span.events);
}

/** A copy of a span without anything that could quote an error, for when cleaning it has failed. */
export function blankSpan(span: FinishedSpan): FinishedSpan {
  const safe = Object.entries(span.attributes).filter(([name]) => !ERROR_TEXT.test(name) && !URL.test(name));
  return copyOf(span, { code: span.status.code }, Object.fromEntries(safe), []);
}
