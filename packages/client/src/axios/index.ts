export { attachErrorInterceptor, type ErrorInterceptorOptions } from './attach-error-interceptor.js';
