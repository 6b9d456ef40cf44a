export { ApiError, isApiError } from './error/api-error.js';
export { fieldErrorsOf } from './error/field-errors-of.js';
export { toApiError } from './error/to-api-error.js';
export { type Result, toResult } from './error/to-result.js';
export { createSafeFetch, safeFetch } from './fetch/safe-fetch.js';
export type { RetryOptions, SafeFetch, SafeFetchInit } from './fetch/types.js';
