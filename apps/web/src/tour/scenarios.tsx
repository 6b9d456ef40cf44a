import type { Api, ApiError } from '@errs/client';
import { ErrorBoundary } from '@errs/client/react';
import type { Order, OrderInput, Product, SignUpInput } from '@shop/contract';
import type { ReactNode } from 'react';
import { OrderFailure } from '@/app/checkout/order-failure';
import { type SignUpError, SignUpFields } from '@/app/sign-up/sign-up-fields';
import type { OrderError } from '@/browser-api';
import { Notice } from '@/components/notice';
import type { routeErrors } from '@/route-errors';

export interface Scenario {
  title: string;
  /** What happens, and what to look at. */
  story: string;
  /** Rejects with the failure, or resolves what to render. */
  run: (api: Api<typeof routeErrors>) => Promise<unknown>;
  /** It gets what `run` rejected with. A rejection has no type, so a scenario asserts its route's. */
  showError?: (error: ApiError) => ReactNode;
  showData?: (data: unknown) => ReactNode;
  /** The request succeeds, and the failure is logged some time after the reply. */
  failsLater?: boolean;
}

type Steps = Omit<Scenario, 'title' | 'story'>;

function signUp(json: SignUpInput): Steps {
  return {
    run: (api) => api('POST /users').fetch({ json }),
    showError: (error) => <SignUpFields values={json} error={error as ApiError & SignUpError} readOnly />,
  };
}

function order(input: Partial<OrderInput>, session = 'session-buyer', attempts = 1): Steps {
  const json: OrderInput = { productId: 'notebook', quantity: 1, cardToken: 'tok_ok', ...input };
  const init = {
    json,
    headers: session ? { authorization: `Bearer ${session}` } : undefined,
  };
  return {
    async run(api) {
      for (let attempt = 1; attempt < attempts; attempt++) await api('POST /orders').result(init);
      return api('POST /orders').fetch(init);
    },
    showError: (error) => <OrderFailure error={error as OrderError} />,
  };
}

/** Has a bug on purpose: products have no reviews. */
function Rating({ product }: { product: Product & { reviews: unknown[] } }): ReactNode {
  return <p>{product.reviews.length} reviews</p>;
}

export const SCENARIOS: Readonly<Record<string, readonly Scenario[]>> = {
  'The caller': [
    {
      title: 'Validation',
      story: 'Zod refuses two fields. Each message arrives with its path, and what was typed is not echoed.',
      ...signUp({ name: '', email: 'not-an-email' }),
    },
    {
      title: 'Duplicate',
      story:
        'The unique constraint refuses the row. The user gets the catalog’s error; only the log names the constraint.',
      ...signUp({ name: 'Second buyer', email: 'buyer@example.com' }),
    },
    {
      title: 'Not found',
      story: 'One line throws a catalog error. Its details arrive typed.',
      run: (api) => api('GET /products/:id').fetch({ params: { id: 'teapot' } }),
    },
    {
      title: 'Business rule',
      story: 'Five kettles are ordered. The number left is public; the order’s context is for the log.',
      ...order({ productId: 'kettle', quantity: 5 }),
    },
    { title: 'Signed out', story: 'A guard throws, with a WWW-Authenticate header.', ...order({}, '') },
    {
      title: 'Not allowed',
      story: 'The account is suspended. The log has its user id.',
      ...order({}, 'session-suspended'),
    },
    {
      title: 'Rate limit',
      story: 'Six orders are sent in a row. The throttler’s wait becomes retryAfter, and a countdown.',
      ...order({ productId: 'kettle', quantity: 5 }, 'session-hasty', 6),
    },
  ],
  'Another service': [
    {
      title: 'Card declined',
      story:
        'The one answer of the payment service that reaches the buyer as itself. Its risk score does not.',
      ...order({ cardToken: 'tok_declined' }),
    },
    {
      title: 'Upstream down',
      story: 'The payment service resets the connection. That is our 502.',
      ...order({ cardToken: 'tok_down' }),
    },
    {
      title: 'Timeout',
      story: 'The payment service takes too long. That is our 504.',
      ...order({ cardToken: 'tok_slow' }),
    },
    {
      title: 'Our key rejected',
      story:
        'The payment service answers 401 and quotes our key. The buyer gets a 502, and the key is not logged.',
      ...order({ cardToken: 'tok_key_rejected' }),
    },
  ],
  'Our own code': [
    {
      title: 'Bare socket error',
      story: 'A callback library says only “read ECONNRESET”. The bag adds what we were doing, and where.',
      run: (api) => api('POST /demo-only/label').fetch(),
    },
    {
      title: 'Server crash',
      story: 'A bug throws a TypeError. The user gets a reference; the log gets the rest, less the password.',
      run: (api) => api('GET /demo-only/report').fetch(),
    },
    {
      title: 'After the reply',
      story:
        'The order succeeds. Its receipt fails afterwards, in an event listener, and is logged under the order’s request id.',
      ...order({ cardToken: 'tok_no_receipt' }),
      failsLater: true,
      showData: (placed) => (
        <div className="notice success" role="status">
          <p className="notice-title">Order {(placed as Order).id} is placed</p>
        </div>
      ),
    },
    {
      title: 'Render crash',
      story: 'The request succeeds, and a component throws. ErrorBoundary gets an ApiError like any other.',
      run: (api) => api('GET /products/:id').fetch({ params: { id: 'notebook' } }),
      showData: (product) => (
        <ErrorBoundary FallbackComponent={Notice}>
          <Rating product={product as Parameters<typeof Rating>[0]['product']} />
        </ErrorBoundary>
      ),
    },
  ],
  'The network': [
    {
      title: 'Offline',
      story: 'The connection fails, as it does offline. There is no reply, and still an ApiError.',
      run: (api) => api('GET /demo-only/offline').fetch(),
    },
    {
      title: 'A proxy’s HTML',
      story:
        'A proxy answers with a web page. The status is kept, and the markup is never shown as a message.',
      run: (api) => api('GET /demo-only/behind-proxy').fetch(),
    },
  ],
};
