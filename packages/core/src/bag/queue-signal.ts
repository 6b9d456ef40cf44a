// What a BullMQ processor throws to steer its job. BullMQ itself knows these by class, by name or by message.
import { attempt, isObject, lookUp, read, readString } from '../values/read.js';

const RATE_LIMITED = 'bullmq:rateLimitExceeded';

/** A bundler may add a digit or an underscore to a class's name, and the error takes its name from its class. */
const SIGNAL_NAME = /^_*((?:Unrecoverable|Delayed|Waiting|WaitingChildren)Error)[$\d]*$/;

/** A minifier leaves nothing of a class's name, but each signal's class has its own default message. */
const NAMES_BY_DEFAULT_MESSAGE: Readonly<Record<string, string>> = {
  'bullmq:unrecoverable': 'UnrecoverableError',
  'bullmq:movedToDelayed': 'DelayedError',
  'bullmq:movedToWait': 'WaitingError',
  'bullmq:movedToWaitingChildren': 'WaitingChildrenError',
};

/** The whole of such a class, without white space. It only sets its name, so constructing one has no side effect. */
const SIGNAL_SOURCE =
  /^class[\w$]*extendsError{(static{[\w$]+\(this,"\w+"\);?})?constructor\([\w$]+=[\w$.:"']+\){super\([\w$]+\)[,;]this\.name=this\.constructor\.name[,;]Object\.setPrototypeOf\(this,new\.target\.prototype\);?}}$/;

function signalNameOfClass(errorClass: unknown): string | undefined {
  if (typeof errorClass !== 'function') return undefined;
  const byName = SIGNAL_NAME.exec(errorClass.name)?.[1];
  if (byName || !SIGNAL_SOURCE.test(String(errorClass).replace(/\s/g, ''))) return byName;
  return lookUp(NAMES_BY_DEFAULT_MESSAGE, new (errorClass as new () => Error)().message);
}

/** What each error's prototype has turned out to be. A bag asks for every error that it wraps. */
const namesByPrototype = /* @__PURE__ */ new WeakMap<object, string | undefined>();

/** A subclass of a signal has a name of its own, so its parents are asked too. */
function signalNameOfPrototype(prototype: unknown, depth = 8): string | undefined {
  if (!isObject(prototype) || depth === 0) return undefined;
  if (!namesByPrototype.has(prototype)) {
    const own = signalNameOfClass(prototype.constructor);
    namesByPrototype.set(
      prototype,
      own ?? signalNameOfPrototype(Object.getPrototypeOf(prototype), depth - 1),
    );
  }
  return namesByPrototype.get(prototype);
}

function signalNameOf(thrown: unknown): string | undefined {
  const byName = SIGNAL_NAME.exec(readString(thrown, 'name') ?? '')?.[1];
  return byName ?? attempt(() => signalNameOfPrototype(Object.getPrototypeOf(thrown)));
}

/** The field by which a queue knows `thrown` as one of its signals, if it is one. A signal is never handled. */
export function queueSignalOf(thrown: unknown): { name: string } | { message: string } | undefined {
  if (read(thrown, 'message') === RATE_LIMITED) return { message: RATE_LIMITED };
  const name = signalNameOf(thrown);
  return name ? { name } : undefined;
}
