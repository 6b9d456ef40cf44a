// Instrumentations record the raw error, and end their spans, before errs has decided what that error is. So a span
// that has failed is held until the root span of its work ends, and is then exported as a cleaned copy.
import { attempt, currentWork, type Work } from '@errs/core/internal';
import { type Context, type Span, SpanKind, trace } from '@opentelemetry/api';
import { blankSpan, cleanSpan, hasFailed, outcomeIn, withOutcomes } from './clean-span.js';
import { type Outcome, ownSpans, recordInOwnSpan } from './outcome.js';
import type { FinishedSpan } from './sdk-types.js';

/** The spans of one request, job or message in this process. A piece of work that succeeds has only the first field. */
interface SpanTree {
  readonly root: object;
  hasEnded?: true;
  outcomes?: Outcome[];
}

/** What is held for one tree. */
interface Holding {
  readonly spans: { span: FinishedSpan; work: Work | undefined }[];
  /** When the spans are exported at the latest, in milliseconds since 1970. */
  deadline: number;
}

/** How long spans wait for a root span that goes on, as that of a stream or a socket does. */
const MAX_WAIT_MS = 10_000;
/** How long a failed root span waits for errs, which sees a timer's error only after the timer's span has ended. */
const VERDICT_WAIT_MS = 100;
const MAX_HELD_SPANS = 2048;
const MAX_HELD_TREES = 512;
const MAX_OUTCOMES = 32;

/** The kinds of work that a request can start without failing when they do. */
const BACKGROUND_WORK = /^(EVENT|SAGA|JOB|CRON|INTERVAL|TIMEOUT|TASK)$/;

function kindOf(span: object): SpanKind | undefined {
  return (span as Partial<FinishedSpan>).kind;
}

function isBackgroundIn({ root }: SpanTree, { failure }: Outcome): boolean {
  return kindOf(root) === SpanKind.SERVER && BACKGROUND_WORK.test(failure.method ?? '');
}

export class HeldSpans {
  private readonly trees = new WeakMap<object, SpanTree>();
  /** In the order in which they began to be held. */
  private readonly holdings = new Map<SpanTree, Holding>();
  private heldCount = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly exportSpan: (span: FinishedSpan) => void) {}

  start(span: Span, parentContext: Context): void {
    const parent = trace.getSpan(parentContext);
    const tree = parent && this.trees.get(parent);
    const kind = kindOf(span);
    const beginsWork = kind === SpanKind.SERVER || kind === SpanKind.CONSUMER;
    // Next puts a server span of its own inside the HTTP instrumentation's, and both belong to one request.
    const isSameRequest = kind === SpanKind.SERVER && tree !== undefined && kindOf(tree.root) === kind;
    this.trees.set(span, tree && !tree.hasEnded && (!beginsWork || isSameRequest) ? tree : { root: span });
  }

  end(span: FinishedSpan): void {
    const tree = this.trees.get(span) ?? { root: span };
    const isRoot = tree.root === span;
    if (isRoot) tree.hasEnded = true;
    const needsCleaning = (hasFailed(span) || tree.outcomes !== undefined) && !ownSpans.has(span);
    if (needsCleaning) this.holdingOf(tree).spans.push({ span, work: currentWork() });
    else this.exportSpan(span);
    if (needsCleaning) this.heldCount++;

    const holding = tree.hasEnded ? this.holdings.get(tree) : undefined;
    if (holding && !tree.outcomes && hasFailed(span)) holding.deadline = Date.now() + VERDICT_WAIT_MS;
    else if (holding) this.release(tree);
    if (needsCleaning) this.enforceLimits();
  }

  /** Gives a failure to the tree that it happened in. Returns that tree's trace id, if there is such a tree. */
  take(outcome: Outcome): string | undefined {
    const tree = this.treeOf(outcome);
    if (!tree) return undefined;
    const outcomes = (tree.outcomes ??= []);
    if (outcomes.length >= MAX_OUTCOMES) {
      // The oldest one makes room, since the newest is needed to recognise the spans that are still to end.
      this.release(tree);
      outcomes.shift();
    }
    // Next's wrappers pass a failure on from one to the next, and the first has recorded it.
    const { isForwarded, requestId } = outcome.failure;
    if (isForwarded && outcomes.some(({ failure }) => failure.requestId === requestId))
      outcome.hasOwnSpan = true;
    outcome.isAside = isBackgroundIn(tree, outcome);
    outcomes.push(outcome);
    if (outcome.isAside && outcome.isCrash) recordInOwnSpan(outcome);

    if (tree.hasEnded) this.release(tree);
    else this.holdingOf(tree);
    this.enforceLimits();
    return (tree.root as Span).spanContext().traceId;
  }

  releaseAll(): void {
    for (const tree of this.holdings.keys()) this.release(tree);
  }

  private treeOf(outcome: Outcome): SpanTree | undefined {
    const active = trace.getSpan(outcome.context);
    const tree = active && this.trees.get(active);
    if (tree && !tree.hasEnded) return tree;

    // No span is active any more, so the failure is looked for in the spans that have just ended.
    let newest: SpanTree | undefined;
    for (const [other, { spans }] of this.holdings) {
      if (other.hasEnded && spans.some(({ span }) => outcomeIn(span, [outcome]))) newest = other;
    }
    return newest;
  }

  private holdingOf(tree: SpanTree): Holding {
    let holding = this.holdings.get(tree);
    if (!holding) {
      holding = { spans: [], deadline: Date.now() + MAX_WAIT_MS };
      this.holdings.set(tree, holding);
      this.timer ??= setInterval(() => this.releaseOverdue(), VERDICT_WAIT_MS).unref();
    }
    return holding;
  }

  private releaseOverdue(): void {
    const now = Date.now();
    for (const [tree, { deadline }] of this.holdings) if (deadline <= now) this.release(tree);
    if (this.holdings.size > 0) return;
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private enforceLimits(): void {
    for (const tree of this.holdings.keys()) {
      if (this.heldCount <= MAX_HELD_SPANS && this.holdings.size <= MAX_HELD_TREES) return;
      this.release(tree);
    }
  }

  /** Exports what is held for a tree. A fault here must not reach the code that ended a span. */
  private release(tree: SpanTree): void {
    const spans = this.holdings.get(tree)?.spans ?? [];
    const outcomes = tree.outcomes ?? [];
    this.holdings.delete(tree);
    this.heldCount -= spans.length;

    for (const { span, work } of spans) {
      const cleaned = attempt(() => {
        const rules = outcomes.length === 0 ? { redact: work?.redact, input: work?.input?.() } : undefined;
        const copy = cleanSpan(span, outcomes, rules);
        return span === tree.root ? withOutcomes(copy, outcomes) : copy;
      });
      attempt(() => this.exportSpan(cleaned ?? blankSpan(span)));
    }
    // The root span may never end, so its crashes cannot wait for it.
    if (tree.hasEnded) return;
    for (const outcome of outcomes) if (outcome.isCrash) attempt(() => recordInOwnSpan(outcome));
  }
}
