export type { ServerErrorOptions, ServerLogEntry } from './handle-failure.js';
export { type ActionResult, safeAction } from './safe-action.js';
export { withErrorDigest } from './with-error-digest.js';
export { type ErrorHandlerOptions, withErrorHandler } from './with-error-handler.js';
