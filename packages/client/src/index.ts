export { callAction } from './api/call-action.js';
export { createApi } from './api/create-api.js';
export { toMutation, toQuery } from './api/tanstack-query.js';
export type {
  Api,
  ApiOptions,
  InferRouteError,
  RouteCall,
  RouteError,
  RouteResult,
  RouteSuccess,
} from './api/types.js';
export { createTokenRefresh, type TokenRefresh } from './call/token-refresh.js';
export { ApiError, isApiError } from './error/api-error.js';
export { isRetryable } from './error/is-retryable.js';
export { toApiError } from './error/to-api-error.js';
export { type Result, toResult } from './error/to-result.js';
export { createSafeFetch, safeFetch } from './fetch/safe-fetch.js';
export type { RetryOptions, SafeFetch, SafeFetchInit, SafeFetchOptions } from './fetch/types.js';
export { fieldErrorsOf } from './forms/field-errors-of.js';
export { setFormErrors } from './forms/set-form-errors.js';
export { createOpenApiFetch } from './generated-clients/create-open-api-fetch.js';
export type { ErrorReader } from './reply/from-reply.js';
