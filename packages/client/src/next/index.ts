export type { ActionError, ActionResult } from './action-types.js';
export type { ServerErrorOptions, ServerLogEntry } from './handle-failure.js';
export { safeAction } from './safe-action.js';
export { withErrorDigest } from './with-error-digest.js';
export { type ErrorHandlerOptions, withErrorHandler } from './with-error-handler.js';
