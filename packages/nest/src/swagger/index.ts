export { ApiErrors } from './api-errors.js';
