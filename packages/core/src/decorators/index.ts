export { InBag } from './in-bag.js';
export {
  type Constructable,
  createExceptionBagDecorator,
  type DecoratedFunc,
  ThrowsAxiosExceptionBag,
  ThrowsExceptionBag,
  type ThrowsOptions,
} from './throws.js';
