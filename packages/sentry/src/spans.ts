// Redacts the spans of one Sentry client. Version 11 streams them one by one, and version 10 sends a transaction.
import { attempt, type ObservedFailure, readString } from '@errs/core/internal';
import { type Envelope, type Event, getActiveSpan, getRootSpan, type StreamedSpanJSON } from '@sentry/core';
import { cleanAttributes, cleanSpanName, cleanStatus } from './clean-attributes.js';
import { blankEvent, cleanEvent } from './clean-event.js';
import { secretsIn } from './clean-request.js';
import { REDACTED, type Redactor, redactorKnowing, redactorOf, ROUTINE } from './redactor.js';
import { forRoute } from './routes.js';

/** A root span that never ends would keep its failure, and that failure's request, for ever. */
const MAX_OPEN_FAILURES = 256;

/** An envelope's header repeats the root span's name, which version 10 may take before the route is known. */
export function cleanEnvelopeHeader([header, items]: Envelope): void {
  const name = readString(header.trace, 'transaction');
  if (name === undefined) return;
  const route = readString(items.at(0)?.[1], 'transaction')?.replace(/^[A-Z]+ /, '');
  const transaction = attempt(() => cleanSpanName(name, forRoute(ROUTINE, route)));
  header.trace = { ...(header.trace as object), transaction };
}

export class Spans {
  /** The failure of each root span that has not been sent yet, by that span's id. */
  private readonly failures = new Map<string, ObservedFailure>();

  /** Labels the active root span, and keeps the failure, which knows the secrets in that span's request. */
  noteFailure(failure: ObservedFailure): void {
    const active = getActiveSpan();
    const root = active && getRootSpan(active);
    if (!root?.isRecording()) return;
    root.setAttributes({ errorCode: failure.response.errorCode, requestId: failure.requestId });
    this.failures.set(root.spanContext().spanId, failure);
    const [oldest] = this.failures.keys();
    if (oldest && this.failures.size > MAX_OPEN_FAILURES) this.failures.delete(oldest);
  }

  cleanStreamedSpan(span: StreamedSpanJSON): void {
    try {
      // In the types of version 10, a span's attributes are optional.
      const { attributes = {} } = span as Partial<StreamedSpanJSON>;
      const known = span.is_segment ? this.takeRedactor(span.span_id) : ROUTINE;
      const redactor = forRoute(known, attributes['http.route'], attributes['sentry.segment.name']);
      span.name = cleanSpanName(span.name, redactor);
      cleanAttributes(attributes, redactor);
    } catch {
      span.name = REDACTED;
      span.attributes = {};
    }
  }

  cleanTransaction(event: Event): void {
    try {
      const { span_id: rootId = '', data } = event.contexts?.trace ?? {};
      const known = this.takeRedactor(rootId);
      // A breadcrumb can repeat a secret of the request, as it does when Next prints a crash to the console.
      const informed = event.breadcrumbs?.length ? redactorKnowing(secretsIn(event), known) : known;
      cleanEvent(event, forRoute(informed, data?.['http.route'], event.transaction));
      const trace = event.contexts?.trace;
      for (const span of trace ? [trace, ...(event.spans ?? [])] : []) {
        span.status = cleanStatus(span.status) as typeof span.status;
      }
      for (const span of event.spans ?? []) {
        const redactor = forRoute(known, span.data['http.route'], event.transaction);
        if (span.description) span.description = cleanSpanName(span.description, redactor);
        cleanAttributes(span.data, redactor);
      }
    } catch {
      blankEvent(event);
    }
  }

  private takeRedactor(rootSpanId: string): Redactor {
    const failure = this.failures.get(rootSpanId);
    if (!failure) return ROUTINE;
    this.failures.delete(rootSpanId);
    return redactorOf(failure);
  }
}
