import { CommonErrors, defineErrors } from '@errs/core';

export const UserErrors = defineErrors({
  EmailTaken: {
    code: 'EMAIL_TAKEN',
    status: 409,
    message: 'This email is already registered',
    description: 'Another account has this address.',
  },
});

export const ProductErrors = defineErrors({
  ProductNotFound: {
    code: 'PRODUCT_NOT_FOUND',
    status: 404,
    message: (d: { productId: string }) => `There is no product called ${d.productId}`,
    description: 'The product never existed, or was withdrawn.',
    example: { productId: 'teapot' },
  },
  PriceChanging: {
    code: 'PRICE_CHANGING',
    status: 503,
    message: (d: { name: string }) => `The price of the ${d.name} is being updated`,
    description: 'The product is back after retryAfter seconds.',
    example: { name: 'Desk lamp' },
  },
});

/** Every failure of a checkout that the buyer can do something about. */
export const OrderErrors = {
  ...defineErrors({
    OutOfStock: {
      code: 'OUT_OF_STOCK',
      status: 409,
      message: (d: { productId: string; left: number }) =>
        d.left > 0 ? `Only ${d.left} left in stock` : 'Sold out',
      description: 'More were ordered than are left.',
      example: { productId: 'kettle', left: 2 },
    },
    PaymentDeclined: {
      code: 'PAYMENT_DECLINED',
      status: 402,
      message: (d: { reason: 'insufficient_funds' | 'other' }) =>
        d.reason === 'insufficient_funds' ? 'Your card has insufficient funds' : 'Your card was declined',
      description: 'The bank refused the charge.',
      example: { reason: 'insufficient_funds' },
    },
    SignedOut: {
      code: 'SIGNED_OUT',
      status: 401,
      message: 'Sign in to place an order',
      description: 'The request has no valid session.',
    },
    AccountSuspended: {
      code: 'ACCOUNT_SUSPENDED',
      status: 403,
      message: 'This account may not place orders',
      description: 'The session is valid, and its account is suspended.',
    },
  }),
  TooManyRequests: CommonErrors.TooManyRequests,
};

export const catalogs = [UserErrors, ProductErrors, OrderErrors, CommonErrors];
