export {
  type Constructable,
  createExceptionBagDecorator,
  type DecoratedFunc,
  InBag,
  ThrowsAxiosExceptionBag,
  ThrowsExceptionBag,
  type ThrowsOptions,
} from '@errs/core/decorators';
export { AppExceptionFilter } from './filter/app-exception.filter.js';
export { UseAppErrors } from './filter/use-app-errors.js';
export {
  RequestLoggingInterceptor,
  type RequestLoggingOptions,
} from './logging/request-logging.interceptor.js';
export { type ErrsAsyncOptions, ErrsModule } from './module/errs.module.js';
export type { ErrsEvent, ErrsOptions, ErrsRequest } from './module/options.js';
export { getRequestId } from './request/request-context.js';
export { fastifyFrameworkErrors } from './transports/http-gaps.js';
export { validationExceptionFactory } from './validation-exception-factory.js';
