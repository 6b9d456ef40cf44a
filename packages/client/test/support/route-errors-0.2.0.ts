// Written by `errs generate`. Do not edit: change the API, and run it again.
/* eslint-disable */
import { CommonErrors, defineErrors } from '@errs/core';

const declared = defineErrors({
  SignedOut: { code: 'SIGNED_OUT', status: 401, message: 'SIGNED_OUT' },
  OutOfStock: { code: 'OUT_OF_STOCK', status: 409, message: (_details: { left: number }) => 'OUT_OF_STOCK' },
  Timeout: { code: 'TIMEOUT', status: 504, message: 'TIMEOUT' },
});

/** The errors that each route can answer with, as catalogs for `matchError`. */
export const routeErrors = {
  'GET /orders': {},
  'GET /orders/:id': {
    SignedOut: declared.SignedOut,
    NotFound: CommonErrors.NotFound,
  },
  'POST /orders/:id/pay': {
    SignedOut: declared.SignedOut,
    OutOfStock: declared.OutOfStock,
  },
  'GET /report': {
    Timeout: declared.Timeout,
  },
};
