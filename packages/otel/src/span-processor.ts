import { read } from '@errs/core/internal';
import type { Context, Span } from '@opentelemetry/api';
import { withoutJobData } from './clean-span.js';
import { HeldSpans } from './held-spans.js';
import { subscribe } from './observer.js';
import type { FinishedSpan, SpanProcessor } from './sdk-types.js';

/**
 * Wraps the span processor that exports. A crash is then recorded once, redacted, on the root span of its request,
 * job or message, and an expected error marks no server span as failed. It also counts failures in the metric
 * `errs.failures`, and gives errs's log lines the active trace id.
 *
 * @example
 * new NodeSDK({ spanProcessors: [new ErrsSpanProcessor(new BatchSpanProcessor(exporter))] });
 */
export class ErrsSpanProcessor implements SpanProcessor {
  private readonly held: HeldSpans;
  private readonly unsubscribe: () => void;

  /**
   * @param next - The processor that gets the cleaned spans.
   * @throws TypeError if `next` is no span processor.
   */
  constructor(private readonly next: SpanProcessor) {
    if (typeof read(next, 'onEnd') !== 'function') {
      throw new TypeError(
        'errs: ErrsSpanProcessor takes a span processor, as in new ErrsSpanProcessor(new BatchSpanProcessor(exporter))',
      );
    }
    this.held = new HeldSpans((span) => next.onEnd(withoutJobData(span)));
    this.unsubscribe = subscribe({
      take: (outcome) => this.held.take(outcome),
      flush: () => this.forceFlush(),
    });
  }

  /** The SDK calls this when a span starts. */
  onStart(span: Span, parentContext: Context): void {
    this.held.start(span, parentContext);
    this.next.onStart(span, parentContext);
  }

  /** The SDK calls this just before a span ends. */
  onEnding(span: Span): void {
    this.next.onEnding?.(span);
  }

  /** The SDK calls this when a span has ended. */
  onEnd(span: FinishedSpan): void {
    this.held.end(span);
  }

  /** Passes on the spans that are held, and flushes the wrapped processor. */
  forceFlush(): Promise<void> {
    this.held.releaseAll();
    return this.next.forceFlush();
  }

  /** Passes on the spans that are held, and shuts the wrapped processor down. */
  shutdown(): Promise<void> {
    this.unsubscribe();
    this.held.releaseAll();
    return this.next.shutdown();
  }
}
