import type { FunctionValue, Library, Single, Value } from '../values/value.js';
import type { Site } from './site.js';

/** A call, or a `new`, of something whose source is not the app's. */
export interface Call {
  /** The package that the function comes from: `global` for the language's own, and empty if that is not known. */
  readonly module: string;
  /** The function, the method, or the class after `new`. */
  readonly name: string;
  /** What a method is called on. */
  readonly receiver: Single | undefined;
  /** The library's class or object that has the method, also where the receiver's class extends it. */
  readonly owner: Library | undefined;
  readonly callee: Single;
  readonly args: readonly Value[];
  readonly isNew: boolean;
}

/**
 * What the engine knows about one library, or one part of the language. Each hook returns `undefined` for what is
 * not its business, and the next rule is asked.
 */
export interface Rule {
  /** Does what the call would do, through `site`, and returns its result. */
  call?(call: Call, site: Site): Value | undefined;
  /** Follows the app's code that a library runs along with a call. If that code throws, the call's promise rejects. */
  alongside?(call: Call, site: Site): void;
  /** The value of a library's constant. */
  constant?(exported: Library, site: Site): Value | undefined;
  /** What `await` gives for something that a rule has made, and what it throws, through `site`. */
  settle?(awaited: Library, site: Site): Value | undefined;
  /** Sees `target.name = value`. */
  assign?(target: Single, name: string, value: Value, site: Site): void;
  /** What a `throw` throws, for a rule that marks an error by where it is thrown. */
  throws?(error: Single, site: Site): Value | undefined;
  /** What a method becomes under a decorator that wraps it. */
  decorate?(decorator: Single, method: Value, original: FunctionValue, site: Site): Value | undefined;
}
