import { stateOf } from '../bag/state.js';
import { read } from '../values/read.js';
import { libraryOf } from './libraries.js';

/** Far beyond any real chain. It only stops bags whose causes were made to form a loop. */
const MAX_BAGS = 1_000_000;
const MAX_ORM_LAYERS = 4;

export interface Layers {
  /** The error that decides the answer, followed by the driver errors that ORM wrappers hold inside it. */
  errors: [unknown, ...unknown[]];
  /** The bags around it, outermost first, without the copies that wrapping a bag makes. */
  bags: unknown[];
}

/** Takes a thrown value apart. An `AppError` ends the search: its cause has no say in the answer. */
export function layersOf(thrown: unknown): Layers {
  const bags: unknown[] = [];
  let error = thrown;
  for (let steps = 0; steps < MAX_BAGS; steps++) {
    const state = stateOf(error);
    if (!state) break;
    const below = state.inner ?? read(error, 'cause');
    if (state.declared || below === undefined) return { errors: [error], bags };
    if (read(error, 'constructor') !== read(bags.at(-1), 'constructor')) bags.push(error);
    error = below;
  }

  const errors: Layers['errors'] = [error];
  while (errors.length < MAX_ORM_LAYERS) {
    error = libraryOf(error)?.unwrap?.(error);
    if (!error) break;
    errors.push(error);
  }
  return { errors, bags };
}
