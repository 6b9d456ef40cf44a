import { enhancersOf, FILTERS } from '../discovery/enhancers.js';
import { AppExceptionFilter } from './app-exception.filter.js';

/**
 * Binds `AppExceptionFilter` to one gateway, controller or handler, for an app without `ErrsModule`. Filters from
 * `@UseFilters` are tried first.
 */
export function UseAppErrors(): ClassDecorator & MethodDecorator {
  return (target: object, _key?: string | symbol, descriptor?: PropertyDescriptor): void => {
    const holder = (descriptor?.value ?? target) as object;
    const others = enhancersOf(holder, FILTERS).filter((other) => other !== AppExceptionFilter);
    // Nest tries the list from its end, and `@UseFilters` can only add there.
    Reflect.defineMetadata(FILTERS, [AppExceptionFilter, ...others], holder);
  };
}
