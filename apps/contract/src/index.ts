export type { AppErrorResponse } from '@errs/core';
export { catalogs, OrderErrors, ProductErrors, UserErrors } from './errors.js';
export type { Order, OrderInput, Product, SignUpInput, User } from './types.js';
