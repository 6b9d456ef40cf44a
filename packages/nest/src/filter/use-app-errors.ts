import { AppExceptionFilter } from './app-exception.filter.js';

/** Where `@UseFilters` keeps its list. */
const FILTERS = '__exceptionFilters__';

/**
 * Binds `AppExceptionFilter` where Nest's global filters do not reach: a WebSocket gateway, or a microservice
 * controller in a hybrid app that does not inherit the app's config. Filters from `@UseFilters` are tried first.
 */
export function UseAppErrors(): ClassDecorator & MethodDecorator {
  return (target: object, _key?: string | symbol, descriptor?: PropertyDescriptor): void => {
    const holder = (descriptor?.value ?? target) as object;
    const filters = (Reflect.getMetadata(FILTERS, holder) ?? []) as unknown[];
    Reflect.defineMetadata(FILTERS, [AppExceptionFilter, ...filters], holder);
  };
}
