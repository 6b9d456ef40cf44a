import type { ts } from '../project/compiler.js';
import { NEVER, UNKNOWN } from '../values/create.js';
import { type Trace, Traces } from '../values/trace.js';
import { isData, mapOptions, union } from '../values/union.js';
import type { Value } from '../values/value.js';

/** Summaries that are worked out inside one another. A deeper one waits its turn, to spare the stack. */
const MAX_NESTING = 50;
/** How often a result may grow before its data is given up, and before all of it is. */
const MAX_GROWTH = { data: 4, all: 24 };

/** What one pass over a function found. */
export interface Outcome {
  returns: Value;
  throws: Iterable<Trace>;
  /** The errors of the promise or Observable that it returns. */
  rejections: Iterable<Trace>;
  /** What it does that no `catch` undoes, such as sending a status. */
  effects: Iterable<Trace>;
}

/** Why a place in the code could not be followed. */
export interface Gap {
  reason: string;
  /** The same text for all places that one fix would clear. Their warnings are shown together under it. */
  cause: string;
}

/** All that a function can do with one set of arguments. It starts empty, and only grows. */
export class Summary {
  returns: Value = NEVER;
  readonly throws = new Traces();
  readonly rejections = new Traces();
  readonly effects = new Traces();
  /** The summaries that were made from this one. Once it is final, they are only kept to trace a gap to its routes. */
  callers: Set<Summary> | undefined = new Set();
  /** What could not be followed here, and why. */
  gaps: Map<ts.Node, Gap> | undefined;
  private growth = 0;

  constructor(
    /** Dropped once the summary is final, with all that it holds on to. */
    public compute: ((summary: Summary) => Outcome) | undefined,
    /** The call that first asked for this. */
    readonly call?: { node: ts.Node; args: readonly Value[]; caller: Summary },
  ) {}

  /** Returns whether a caller would now see more. */
  absorb(outcome: Outcome): boolean {
    const before = this.returns;
    this.returns = this.widen(union([before, outcome.returns]));
    if (this.returns !== before) this.growth++;
    return [
      this.returns !== before,
      this.throws.add(outcome.throws),
      this.rejections.add(outcome.rejections),
      this.effects.add(outcome.effects),
    ].includes(true);
  }

  private widen(returns: Value): Value {
    if (this.growth >= MAX_GROWTH.all) return union([this.returns, UNKNOWN]);
    if (this.growth < MAX_GROWTH.data) return returns;
    return mapOptions(returns, (option) => (isData(option) ? UNKNOWN : option));
  }
}

/** Works out summaries on demand, and again when one that they used has grown, until none changes. */
export class Solver {
  private readonly summaries = new Map<string, Summary>();
  private readonly postponed: Summary[] = [];
  private readonly stale = new Set<Summary>();
  private readonly counts = new Map<ts.Node, number>();
  private unfinished: Summary[] = [];
  /** Unfinished summaries that use a final one with a gap in it or below it. */
  private readonly nearGaps = new Set<Summary>();
  private nesting = 0;

  /** The summary with this key, as far as it is known. `caller` is worked out again if it grows. */
  demand(key: string, caller: Summary, create: () => Summary): Summary {
    let summary = this.summaries.get(key);
    if (!summary) {
      summary = create();
      this.summaries.set(key, summary);
      this.unfinished.push(summary);
      if (summary.call) this.counts.set(summary.call.node, this.countFor(summary.call.node) + 1);
      if (this.nesting < MAX_NESTING) this.update(summary);
      else this.postponed.push(summary);
    }
    summary.callers?.add(caller);
    if (summary.callers && !summary.compute) this.nearGaps.add(caller);
    return summary;
  }

  /** How many summaries a function has. */
  countFor(node: ts.Node): number {
    return this.counts.get(node) ?? 0;
  }

  /** Works out `root` and all that it needs, to a fixed point. */
  solve(root: Summary): void {
    for (let next: Summary | undefined = root; next; next = this.postponed.pop() ?? this.takeStale()) {
      this.update(next);
    }
    this.finish([root, ...this.unfinished]);
  }

  /** The summaries in which something could not be followed. */
  withGaps(): Summary[] {
    return [...this.summaries.values()].filter(({ gaps }) => gaps);
  }

  private finish(summaries: readonly Summary[]): void {
    const { nearGaps } = this;
    for (const summary of summaries) if (summary.gaps) nearGaps.add(summary);
    for (const { callers } of nearGaps) for (const caller of callers ?? []) nearGaps.add(caller);
    for (const summary of summaries) {
      summary.compute = undefined;
      if (!nearGaps.has(summary)) summary.callers = undefined;
    }
    nearGaps.clear();
    this.unfinished = [];
  }

  private takeStale(): Summary | undefined {
    const [first] = this.stale;
    if (first) this.stale.delete(first);
    return first;
  }

  private update(summary: Summary): void {
    if (!summary.compute) return;
    this.nesting++;
    summary.gaps = undefined;
    const hasGrown = summary.absorb(summary.compute(summary));
    this.nesting--;
    if (hasGrown) for (const caller of summary.callers ?? []) this.stale.add(caller);
  }
}
