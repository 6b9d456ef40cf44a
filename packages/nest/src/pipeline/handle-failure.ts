import { currentWork, inputOf } from '@errs/core/internal';
import { createErrorHandler, type ErrorHandler, type Failure, type Occasion } from '@errs/core/server';
import { fromFrameworkException } from '../exceptions/from-exception.js';
import { describeReason, refusalReasonOf } from '../exceptions/refusal-reason.js';
import { isLoggerOn, logFailure } from '../logging/write-log.js';
import { PATCHES } from '../patches/patch-list.js';
import { patcherOf } from '../patches/patcher.js';
import { type ErrsOptions, type ErrsRequest, failureOptionsIn } from './options.js';
import { getRequestId } from './request-context.js';
import { requestIdOf, type RequestState, stateOfRequest } from './request-state.js';

type Fields = Occasion['fields'];

interface Handlers {
  logging: ErrorHandler<ErrsRequest>;
  /** For as long as Nest's logger is off. It makes no entries. */
  quiet: ErrorHandler<ErrsRequest>;
}

const handlersByOptions = new WeakMap<ErrsOptions, Handlers>();

function createHandlers(options: ErrsOptions): Handlers {
  const shared = {
    ...failureOptionsIn(options),
    frameworkMapper: (error: unknown) => fromFrameworkException(error, options),
  };
  return {
    logging: createErrorHandler({ ...shared, log: logFailure }),
    quiet: createErrorHandler({ ...shared, log: false }),
  };
}

function handlerFor(options: ErrsOptions): ErrorHandler<ErrsRequest> {
  let handlers = handlersByOptions.get(options);
  if (!handlers) {
    handlers = createHandlers(options);
    handlersByOptions.set(options, handlers);
  }
  return isLoggerOn() ? handlers.logging : handlers.quiet;
}

/** The adapter's fields for the log line, with those that other parts of errs have noted about the request. */
function fieldsOf(
  thrown: unknown,
  occasion: Occasion<ErrsRequest>,
  state: RequestState,
  options: ErrsOptions,
): Fields {
  const fields = state.logFields ? { ...occasion.fields, ...state.logFields() } : occasion.fields;
  const reason = refusalReasonOf(thrown);
  if (reason === undefined || !isLoggerOn() || !patcherOf(options).allows(PATCHES.passportReason))
    return fields;
  const input = [...inputOf(occasion.request), occasion.input];
  return { ...fields, reason: describeReason(reason, { redact: options.redact, input }) || undefined };
}

/**
 * Takes a failure through core's pipeline. Work with no request of its own, such as an event's listener, has the id
 * and the secrets of the work that it runs under.
 */
export function handleFailure(
  thrown: unknown,
  occasion: Occasion<ErrsRequest>,
  options: ErrsOptions,
): Failure {
  const { request = { headers: {} }, response, method, path, retryAfter } = occasion;
  const state = stateOfRequest(request);
  state.failed = true;
  if (!occasion.request) state.id = getRequestId();
  const requestId = occasion.requestId ?? requestIdOf(request, options);
  const outerInput = occasion.request ? undefined : currentWork()?.input?.();
  const input = outerInput ? [occasion.input, outerInput] : occasion.input;
  const fields = fieldsOf(thrown, occasion, state, options);
  // Listed one by one, since spreading an occasion and adding to it is several times slower.
  const whole = { request, response, method, path, requestId, input, fields, retryAfter };
  return handlerFor(options)(thrown, whole satisfies Record<keyof Occasion, unknown>);
}
