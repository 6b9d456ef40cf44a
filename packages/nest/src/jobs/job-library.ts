import type { Patcher } from '../patches/patcher.js';

/** One kind of object through which a library runs work or takes it in. Nothing here imports the library. */
export interface JobLibrary {
  /** It goes by methods that `patch` does not need, so that a change in the ones that it needs gets a warning. */
  recognises(instance: object): boolean;
  /** It can be called again for the same instance. `all` are the instances that the app has. */
  patch(instance: object, patcher: Patcher, all: readonly object[]): void;
}
