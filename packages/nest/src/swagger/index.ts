export { ApiErrors } from './api-errors.js';
export { addRouteErrors, documentErrors, type DocumentErrorsOptions } from './document-errors.js';
