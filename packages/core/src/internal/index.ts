// What @errs/nest and @errs/client share with core. It is not public API: the three are released together.
export { findNextControlFlow } from '../bag/next-control-flow.js';
export { describeEntry } from '../catalog/list-errors.js';
export { type Method, wrapMethod } from '../decorators/wrap-method.js';
export { fromBody } from '../mapping/from-body.js';
export { layersOf } from '../mapping/layers.js';
export { decide } from '../mapping/to-app-error.js';
export { redactValue } from '../record/serialize-error.js';
export { attempt, isError, isObject, read, readString } from '../values/read.js';
export { isFieldErrorList, isMessage } from '../wire/app-error-response.js';
export { CONTENT_HEADERS, toHttpReply } from '../wire/http-reply.js';
export { acceptRequestId, createRequestId } from '../wire/request-id.js';
export { defaultCode, isErrorStatus, reasonPhrase } from '../wire/status.js';
export { withoutQuery } from '../wire/to-error-response.js';
