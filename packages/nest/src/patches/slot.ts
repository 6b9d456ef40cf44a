// A slot is one member of one object that apps have patched. Several apps can share it, when the object is a
// prototype or a provider that they have in common. The patch of the newest app is in force, and the member is
// restored when the last app lets go.
import { type Method, read } from '@errs/core/internal';

/** Runs in place of a method. It can call that method as `original`, on the same object unless it names another. */
export type Around<Args = unknown[]> = (
  original: (args: Args, self?: object) => unknown,
  args: Args,
  self: object,
) => unknown;

/** How a slot writes to its object. */
interface Member<Value> {
  set(value: Value): void;
  restore(): void;
}

export class Slot<Value> {
  /** Each app's patch, oldest first. */
  private readonly patches = new Map<symbol, Value>();
  private member: Member<Value> | undefined;

  /** @param open - Remembers the member as it is now. It is called when the first app takes the slot. */
  constructor(private readonly open: () => Member<Value>) {}

  /** Puts an app's patch in force, in place of any earlier one of the same app. */
  take(app: symbol, value: Value): void {
    const member = this.member ?? this.open();
    member.set(value);
    this.member = member;
    this.patches.delete(app);
    this.patches.set(app, value);
  }

  release(app: symbol): void {
    if (!this.patches.delete(app)) return;
    if (this.patches.size > 0) {
      this.member?.set([...this.patches.values()].at(-1) as Value);
      return;
    }
    this.member?.restore();
    this.member = undefined;
  }
}

/** An own property, or a method that the object inherits. */
export function openProperty(target: object, name: string): Member<unknown> {
  const before = Object.getOwnPropertyDescriptor(target, name);
  const enumerable = before?.enumerable ?? false;
  let written: unknown;
  return {
    set(value) {
      Object.defineProperty(target, name, { value, enumerable, writable: true, configurable: true });
      written = value;
    },
    restore() {
      // Someone else, such as a tracer, has replaced the member since. Restoring would remove their work.
      if (read(target, name) !== written) return;
      if (before) Reflect.defineProperty(target, name, before);
      else Reflect.deleteProperty(target, name);
    },
  };
}

/** A method. Once restored, the wrapper only passes calls on, in case somebody still holds it. */
export function openMethod(target: object, name: string): Member<Around> {
  const method = read(target, name) as Method;
  const isOwn = Object.hasOwn(target, name);
  let around: Around | undefined;

  function wrapper(this: object | undefined, ...args: unknown[]): unknown {
    const self = this ?? target;
    // A test may spy on the prototype later, so an inherited method is looked up at each call.
    const original = isOwn ? method : (read(Object.getPrototypeOf(target), name) as Method);
    if (!around) return Reflect.apply(original, self, args);
    return around((passed, receiver = self) => Reflect.apply(original, receiver, passed), args, self);
  }
  // The wrapper inherits the method's metadata and properties, so a test's spy stays a spy.
  Object.setPrototypeOf(wrapper, method);
  Object.defineProperties(wrapper, { name: { value: method.name }, length: { value: method.length } });

  const property = openProperty(target, name);
  property.set(wrapper);
  return {
    set(next) {
      around = next;
    },
    restore() {
      around = undefined;
      property.restore();
    },
  };
}

/** What a decorator has left on a class or a method. */
export function openMetadata(target: object, key: string): Member<unknown> {
  const hadOwn = Reflect.hasOwnMetadata(key, target);
  const before: unknown = Reflect.getOwnMetadata(key, target);
  return {
    set(value) {
      Reflect.defineMetadata(key, value, target);
    },
    restore() {
      if (hadOwn) Reflect.defineMetadata(key, before, target);
      else Reflect.deleteMetadata(key, target);
    },
  };
}

const slotsByTarget = new WeakMap<object, Map<string, Slot<never>>>();

/** The one slot for a member of an object. */
export function slotOf<Value>(
  target: object,
  name: string,
  open: (target: object, name: string) => Member<Value>,
): Slot<Value> {
  const slots = slotsByTarget.get(target) ?? new Map<string, Slot<never>>();
  slotsByTarget.set(target, slots);
  const slot = (slots.get(name) as Slot<Value> | undefined) ?? new Slot(() => open(target, name));
  slots.set(name, slot as Slot<never>);
  return slot;
}
