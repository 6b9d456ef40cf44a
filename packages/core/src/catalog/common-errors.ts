import { INTERNAL } from './app-error.js';
import { defineErrors } from './define-errors.js';

/** Ready entries for failures that every app has. They carry the codes that errs itself answers with. */
export const CommonErrors = /* @__PURE__ */ defineErrors({
  InvalidInput: { code: 'BAD_USER_INPUT', status: 400, message: 'The request is not valid' },
  ValidationFailed: { code: 'VALIDATION_ERROR', status: 400, message: 'Validation failed' },
  Unauthorized: { code: 'UNAUTHORIZED', status: 401, message: 'Authentication is required' },
  Forbidden: { code: 'FORBIDDEN', status: 403, message: 'You are not allowed to do this' },
  NotFound: {
    code: 'RESOURCE_NOT_FOUND',
    status: 404,
    message: (details?: { resource?: string }) => `${details?.resource ?? 'Resource'} not found`,
  },
  Conflict: { code: 'CONFLICT', status: 409, message: 'This conflicts with data that already exists' },
  TooManyRequests: { code: 'TOO_MANY_REQUESTS', status: 429, message: 'Too many requests' },
  Internal: INTERNAL,
  BadGateway: { code: 'BAD_GATEWAY', status: 502, message: 'A service that we depend on failed' },
  ServiceUnavailable: {
    code: 'SERVICE_UNAVAILABLE',
    status: 503,
    message: 'The service is temporarily unavailable',
  },
  GatewayTimeout: {
    code: 'GATEWAY_TIMEOUT',
    status: 504,
    message: 'A service that we depend on took too long',
  },
});
