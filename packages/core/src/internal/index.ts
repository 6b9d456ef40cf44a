// Small helpers that errs's own packages share. It is not public API: the packages are released together.
export { findNextControlFlow } from '../bag/next-control-flow.js';
export { queueSignalOf } from '../bag/queue-signal.js';
export { framesOf } from '../bag/stack.js';
export { stateOf } from '../bag/state.js';
export { fromBody } from '../mapping/from-body.js';
export { faultOfHeldConnection } from '../mapping/held-connection.js';
export { describeEntry } from '../catalog/list-errors.js';
export type { TypedBySchema } from '../catalog/define-errors.js';
export type { AllChecked, DetailsOf, FromRoute, StatusOf } from '../catalog/types.js';
export {
  currentWork,
  openRequestContext,
  type RequestContext,
  requestContext,
  type Work,
} from '../wire/request-context.js';
export { type Method, wrapMethod } from '../decorators/wrap-method.js';
export { layersOf } from '../libraries/layers.js';
export { redactionFor } from '../record/redaction.js';
export { redactPath, redactValue } from '../record/serialize-error.js';
export {
  BOOLEAN_RULE,
  checkOptions,
  FAILURE_RULES,
  FUNCTION_RULE,
  type OptionRule,
} from '../server/check-options.js';
export { isSevere, LOG_LEVELS } from '../server/log-entry.js';
export { type ObservedFailure, observeFailures } from '../server/observers.js';
export { endProcess, watchProcess } from '../server/process-errors.js';
export { type FatalOrigin, reportFatal } from '../server/process-report.js';
export { withoutScriptArguments } from '../server/redis-script.js';
export { inputOf, pathOf, traceIdOf, userIdOf } from '../server/request-facts.js';
export { chooseRequestId, requestIdHeaderOf } from '../server/request-id.js';
export { attempt, classNameOf, isError, isObject, isThenable, read, readString } from '../values/read.js';
export { isFieldErrorList, isMessage, joinLines } from '../wire/app-error-response.js';
export { isStaleHeader, toHttpReply } from '../wire/http-reply.js';
export { acceptRequestId, createRequestId } from '../wire/request-id.js';
export { shorterFormsOf } from '../wire/shorten.js';
export { defaultCode, isErrorStatus, reasonPhrase } from '../wire/status.js';
