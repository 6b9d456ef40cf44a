import { ownState, setCause } from '../bag/exception-bag.js';
import { type BagState, stateOf } from '../bag/state.js';
import { copyBag } from '../bag/wrap.js';
import type { AppError } from '../catalog/app-error.js';
import { commonAnswer } from './common-answer.js';
import { type Layers, layersOf } from '../libraries/layers.js';
import { attempt, lookUp } from '../values/read.js';
import { constraintNamesOf, fromLibrary, isRefusalOfData } from './from-library.js';
import { maskRepeatedCause } from './repeated-cause.js';

/**
 * Returns the answer for an error that it knows, and `undefined` for any other. It is offered the original error
 * first, then a driver's error inside it, then the bags around it.
 */
export type ErrorMapper = (error: unknown) => AppError | undefined;

/** How an app answers errors that are not from its catalogs. */
export interface MappingOptions {
  /**
   * Functions that answer other errors with your catalog's. They are tried in order, before the built-in mapping. One
   * that throws is skipped.
   */
  mappers?: readonly ErrorMapper[] | undefined;
  /** The error to answer with when a database's constraint is violated, by the constraint's name. */
  constraints?: Readonly<Record<string, () => AppError>> | undefined;
}

export function isDeclared(value: unknown): value is AppError {
  return stateOf(value)?.declared === true;
}

function copyOf(error: AppError): AppError {
  const copy = copyBag(error, ownState(error), error.message);
  // The copy stands in for the error, and does not wrap it.
  Object.assign(ownState(copy), ownState(error));
  return Object.defineProperty(copy, 'cause', { value: error.cause });
}

function fromUser(
  { errors, bags }: Layers,
  options: MappingOptions,
  faults: unknown[],
): AppError | undefined {
  function ask(question: () => unknown): AppError | undefined {
    try {
      const answer = question();
      // It may be a shared constant, which must not collect causes.
      if (isDeclared(answer)) return copyOf(answer);
      if (!answer) return undefined;
      // An async mapper's rejection would otherwise end the process.
      Promise.resolve(answer).catch(() => undefined);
      throw new TypeError(
        'A mapper or a constraint must return an AppError or undefined, and cannot be async',
      );
    } catch (fault) {
      faults.push(fault);
      return undefined;
    }
  }

  const { mappers = [], constraints } = options;
  for (const layer of mappers.length > 0 ? [...errors, ...bags] : []) {
    for (const mapper of mappers) {
      const answer = ask(() => mapper(layer));
      if (answer) return answer;
    }
  }
  const createDomainError =
    constraints &&
    constraintNamesOf(errors)
      .map((name) => lookUp(constraints, name))
      .find(Boolean);
  return createDomainError && ask(createDomainError);
}

/** What the caller is told, and how that was found. */
export interface Decision {
  /** Only its public side is to be read. `errorOf` makes it an error that can be handed out. */
  answer: AppError;
  /** The error that decided it: the thrown value without the bags around it. */
  original: unknown;
  /** `app` for a catalog's error, a mapper or a constraint; `none` where errs has put generic text. */
  decidedBy: 'app' | 'table' | 'none';
  /** Whether errs inferred a 4xx from a database's or an ORM's error. That error may as well be the app's own bug. */
  isInferred: boolean;
  /** The context that a mapper or a constraint added to its answer. */
  context: BagState | undefined;
  /** What the app's mappers threw. */
  faults: unknown[];
}

/** A declared error in bags, as an error of its own that can take those bags as its cause. */
function fromDeclared(original: unknown): AppError | undefined {
  if (!isDeclared(original)) return undefined;
  const copy = copyOf(original);
  // The outer bag has the original's entries already.
  ownState(copy).entries = undefined;
  return copy;
}

/** Stands for every crash's answer. In an outage, most need no error of their own. */
let crashAnswer: AppError | undefined;

function answerTo(
  { errors }: Layers,
  mapped: AppError | undefined,
  frameworkMapper: ErrorMapper | undefined,
): [AppError, Decision['decidedBy']] {
  const [original] = errors;
  const byApp = mapped ?? attempt(() => fromDeclared(original));
  if (byApp) return [byApp, 'app'];
  const known = attempt(() => frameworkMapper?.(original) ?? fromLibrary(errors));
  if (!known) return [(crashAnswer ??= commonAnswer('Internal')), 'none'];
  const masked = attempt(() => maskRepeatedCause(original, known));
  return masked ? [masked, 'none'] : [known, 'table'];
}

/** @param frameworkMapper - Answers a framework's own exceptions. It must return a new error each time. */
export function decide(thrown: unknown, options: MappingOptions, frameworkMapper?: ErrorMapper): Decision {
  const layers = layersOf(thrown);
  const [original] = layers.errors;
  const faults: unknown[] = [];
  const mapped = attempt(() => fromUser(layers, options, faults));
  if (!mapped && original === thrown && isDeclared(thrown)) {
    return { answer: thrown, original, decidedBy: 'app', isInferred: false, context: undefined, faults };
  }

  // Taken now, since the answer is going to gain the context of its cause.
  const context = mapped && { ...ownState(mapped) };
  const [answer, decidedBy] = answerTo(layers, mapped, frameworkMapper);
  const isInferred = decidedBy === 'table' && attempt(() => isRefusalOfData(layers.errors)) === true;
  return { answer, original, decidedBy, isInferred, context, faults };
}

/** A decision's answer, with what was thrown as its cause. Call it once for a decision. */
export function errorOf({ answer }: Decision, thrown: unknown): AppError {
  const error = answer === crashAnswer ? commonAnswer('Internal') : answer;
  const needsCause = thrown !== undefined && error !== thrown && error.cause !== thrown;
  if (needsCause) setCause(error, thrown, true);
  return error;
}

/**
 * Decides what the caller is told about anything that was thrown. It looks through bags and ORM wrappers, never
 * throws, and leaves `thrown` unchanged. What it does not know is a masked 500.
 */
export function toAppError(thrown: unknown, options: MappingOptions = {}): AppError {
  const decision = decide(thrown, options);
  const { faults } = decision;
  const error = errorOf(decision, thrown);
  return faults.length === 0 ? error : (attempt(() => copyOf(error).with('mapperError', faults[0])) ?? error);
}
