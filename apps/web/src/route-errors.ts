// Written by `errs generate`. Do not edit: change the API, and run it again.
/* eslint-disable */
import { CommonErrors } from '@errs/core';
import { OrderErrors, ProductErrors, UserErrors } from '@shop/contract';

/** The errors that each route can answer with, as catalogs for `matchError`. */
export const routeErrors = {
  'GET /demo-only/behind-proxy': {
    BadGateway: CommonErrors.BadGateway,
  },
  'POST /demo-only/label': {},
  'GET /demo-only/logs/:requestId': {},
  'GET /demo-only/offline': {},
  'GET /demo-only/report': {},
  'POST /demo-only/reprice/:id': {
    NotFound: CommonErrors.NotFound,
  },
  'POST /orders': {
    ValidationFailed: CommonErrors.ValidationFailed,
    SignedOut: OrderErrors.SignedOut,
    PaymentDeclined: OrderErrors.PaymentDeclined,
    AccountSuspended: OrderErrors.AccountSuspended,
    ProductNotFound: ProductErrors.ProductNotFound,
    OutOfStock: OrderErrors.OutOfStock,
    TooManyRequests: CommonErrors.TooManyRequests,
  },
  'GET /products': {},
  'GET /products/:id': {
    ValidationFailed: CommonErrors.ValidationFailed,
    ProductNotFound: ProductErrors.ProductNotFound,
    PriceChanging: ProductErrors.PriceChanging,
  },
  'POST /users': {
    ValidationFailed: CommonErrors.ValidationFailed,
    EmailTaken: UserErrors.EmailTaken,
  },
};
