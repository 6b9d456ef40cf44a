import { ts } from '../project/compiler.js';
import type { Project } from '../project/project.js';
import { deferred, EMPTY, FOREIGN } from '../values/create.js';
import type { Verdict } from '../values/inspect.js';
import { type Trace, trace, Traces } from '../values/trace.js';
import { mapOptions, optionsOf } from '../values/union.js';
import type { Deferred, Scope, Value } from '../values/value.js';
import { callMethod, invoke } from './calls.js';
import { isInstanceOf } from './classes.js';
import { construct } from './construction.js';
import { evaluate } from './expressions.js';
import type { Frame } from './frame.js';
import { idOf } from '../values/identity.js';
import { settleLibrary } from './libraries.js';
import { readMember } from './members.js';
import { isSilenced } from './silence.js';

/** Whether this is the caught error, as it was or with a field changed. */
function isThrownAgain({ value, node }: Trace, caught: Value): boolean {
  if (value === caught) return true;
  const isAlike = value.kind === 'instance' && caught.kind === 'instance' && value.type === caught.type;
  return isAlike && ts.isThrowStatement(node) && ts.isIdentifier(node.expression);
}

/** A place in the code that is being followed, and all that a rule can do there. */
export class Site {
  constructor(
    readonly frame: Frame,
    readonly node: ts.Node,
  ) {}

  get project(): Project {
    return this.frame.engine.project;
  }

  /** The same pass, at another place. */
  at(node: ts.Node): Site {
    return new Site(this.frame, node);
  }

  /** The same place, in another pass. */
  in(frame: Frame): Site {
    return new Site(frame, this.node);
  }

  /** The value of an expression that runs at start-up, such as a decorator. */
  constant(node: ts.Expression, scope: Scope = EMPTY): Value {
    let key = `@${idOf(node)}`;
    for (const { id } of scope.values()) key += `,${id}`;
    return this.frame.once(key, scope, (frame) => evaluate(node, frame));
  }

  /** `holder.name` */
  read(holder: Value, name: string): Value {
    return mapOptions(holder, (option) => readMember(option, name, this));
  }

  /** `callee(...args)` */
  invoke(callee: Value, args: readonly Value[]): Value {
    return mapOptions(callee, (option) => invoke(option, args, this));
  }

  /** `receiver.name(...args)` */
  callMethod(receiver: Value, name: string, args: readonly Value[]): Value {
    return mapOptions(receiver, (option) => callMethod(option, name, args, this));
  }

  /** `new type(...args)` */
  construct(type: Value, args: readonly Value[]): Value {
    return mapOptions(type, (option) => construct(option, args, this));
  }

  /** `value instanceof type` */
  isInstanceOf(value: Value, type: Value): Verdict {
    return isInstanceOf(value, type, this);
  }

  /** `throw error`, on some runs. */
  raise(error: Value): void {
    this.rethrow(optionsOf(error).map((option) => trace(option, this.node)));
  }

  /** Lets errors go on that were thrown elsewhere. */
  rethrow(traces: Iterable<Trace>): void {
    if (isSilenced(this.node)) return;
    for (const thrown of traces) if (thrown.value.kind !== 'unknown') this.frame.throws.push(thrown);
  }

  /** Records something that happens here and that no `catch` undoes, for the code that asked to see. */
  emit(effect: Value): void {
    if (isSilenced(this.node)) return;
    for (const option of optionsOf(effect)) this.frame.effects.push(trace(option, this.node));
  }

  /**
   * Tells the user that something here could not be followed.
   *
   * @param cause - What this place has in common with others, if the reason names more than that.
   */
  reportGap(reason: string, cause = reason): void {
    if (!isSilenced(this.node)) (this.frame.summary.gaps ??= new Map()).set(this.node, { reason, cause });
  }

  /** `await value` */
  settle(value: Value): Value {
    return mapOptions(value, (option) => {
      if (option.kind === 'library') return settleLibrary(option, this);
      if (option.kind !== 'deferred') return option;
      this.rethrow(option.rejections);
      return this.settle(option.value);
    });
  }

  /** `(async () => code())()` */
  defer(code: () => Value, isExact = false): Deferred {
    const { result, throws } = this.frame.attempt(() => this.settle(code()));
    return deferred(result, throws, isExact);
  }

  /**
   * Follows an error handler once for each error that it can get, so that its conditions have an answer each time.
   *
   * @param isExact - The known errors are the only ones that can come here, so no library's error can.
   */
  recover(caught: Iterable<Trace>, handle: (error: Value) => Value, isExact = false): Value {
    const paths = Array.from(new Traces(caught).byValue, ([error, origins]) => () => {
      const { result, throws } = this.frame.attempt(() => handle(error));
      // An error that is thrown again still comes from where it began.
      for (const thrown of throws) {
        if (!isThrownAgain(thrown, error)) this.frame.throws.push(thrown);
        else for (const { node, from } of origins) this.frame.throws.push(trace(thrown.value, node, from));
      }
      return result;
    });
    return this.frame.branch(isExact ? paths : [...paths, () => handle(FOREIGN)]);
  }
}
