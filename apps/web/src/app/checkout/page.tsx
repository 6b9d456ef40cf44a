import { withErrorDigest } from '@errs/client/next';
import type { Product } from '@shop/contract';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { getApi, getApiUrl } from '@/api';
import { CheckoutForm } from './checkout-form';

export const metadata: Metadata = { title: 'Checkout' };

export default withErrorDigest(async function CheckoutPage(props: {
  searchParams: Promise<{ product?: string }>;
}): Promise<ReactNode> {
  const [{ product }, api, apiUrl] = await Promise.all([props.searchParams, getApi(), getApiUrl()]);
  const products = await api('GET /products').fetch<Product[]>();
  return (
    <div className="narrow stack">
      <h1>Checkout</h1>
      <p className="lead">
        Sent from the browser with <code>createApi</code>. The account and the card decide what goes wrong.
      </p>
      <CheckoutForm apiUrl={apiUrl} products={products} productId={product} />
    </div>
  );
});
