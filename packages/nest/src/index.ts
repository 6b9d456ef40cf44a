export {
  type Constructable,
  createExceptionBagDecorator,
  type DecoratedFunc,
  InBag,
  ThrowsAxiosExceptionBag,
  ThrowsExceptionBag,
  type ThrowsOptions,
} from '@errs/core/decorators';
export { AppExceptionFilter } from './module/app-exception.filter.js';
export { type BackgroundWork, ErrorReporter } from './module/error-reporter.js';
export { UseAppErrors } from './module/use-app-errors.js';
export { RequestLoggingInterceptor, type RequestLoggingOptions } from './http/request-logging.interceptor.js';
export { type ErrsAsyncOptions, ErrsModule } from './module/errs.module.js';
export type { ErrsEvent, ErrsOptions, ErrsRequest } from './pipeline/options.js';
export type { PatchedLibrary } from './patches/patch-list.js';
export { getRequestId } from './pipeline/request-context.js';
export { fastifyFrameworkErrors } from './http/fastify.js';
export { validationExceptionFactory } from './exceptions/validation-exception-factory.js';
export { pinoSerializers } from './logging/pino-serializers.js';
export { safeLogger } from './logging/safe-logger.js';
export { handleProcessErrors } from './process/handle-process-errors.js';
export { defineExceptions } from './catalog/define-exceptions.js';
export { mapError } from './catalog/map-error.js';
export type { AppException, ExceptionEntry } from './catalog/types.js';
