import { matchError } from '@errs/core';
import type { ReactNode } from 'react';
import type { OrderError } from '@/browser-api';
import { Countdown } from '@/components/countdown';
import { Notice } from '@/components/notice';

interface OrderFailureProps {
  error: OrderError;
  onQuantity?: (quantity: number) => void;
}

/** A new error anywhere behind `POST /orders` stops this from compiling until it has advice for the buyer. */
export function OrderFailure({ error, onQuantity }: OrderFailureProps): ReactNode {
  const advice = matchError(
    error,
    {
      OutOfStock: ({ details: { left } }) =>
        left > 0 && onQuantity ? (
          <button type="button" className="button quiet" onClick={() => onQuantity(left)}>
            Change the quantity to {left}
          </button>
        ) : (
          <p>{left > 0 ? `Order ${left} or fewer.` : 'Choose another product.'}</p>
        ),
      ProductNotFound: () => <p>Choose another product.</p>,
      ValidationFailed: () => <p>Check the order, and try again.</p>,
      PaymentDeclined: () => <p>Nothing was charged. Try another card.</p>,
      SignedOut: () => <p>Your order is kept while you choose an account.</p>,
      AccountSuspended: () => <p>Contact support, and quote the reference below.</p>,
      TooManyRequests: ({ requestId, retryAfter = 0 }) => <Countdown key={requestId} seconds={retryAfter} />,
    },
    ({ statusCode }) => (
      <p>
        {statusCode === 0
          ? 'Check your connection, and try again.'
          : 'It is not your fault. Please try again in a moment.'}
      </p>
    ),
  );
  return <Notice error={error}>{advice}</Notice>;
}
