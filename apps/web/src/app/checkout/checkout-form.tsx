'use client';

import { fieldErrorsOf, type Result } from '@errs/client';
import type { Order, OrderInput, Product } from '@shop/contract';
import { type ReactNode, useState, useTransition } from 'react';
import { api, type OrderError } from '@/browser-api';
import { Field } from '@/components/field';
import { formatPrice } from '@/components/price';
import { Select } from '@/components/select';
import { ACCOUNTS, CARDS } from '@/tour/test-data';
import { OrderFailure } from './order-failure';

interface CheckoutFormProps {
  apiUrl: string;
  products: Product[];
  productId: string | undefined;
}

export function CheckoutForm({ apiUrl, products, productId: wanted }: CheckoutFormProps): ReactNode {
  const [productId, setProductId] = useState(
    (products.find(({ id }) => id === wanted) ?? products[0])?.id ?? '',
  );
  const [quantity, setQuantity] = useState('1');
  const [session, setSession] = useState('session-buyer');
  const [cardToken, setCardToken] = useState('tok_ok');
  const [result, setResult] = useState<Result<Order, OrderError>>();
  const [isPending, startTransition] = useTransition();

  function placeOrder(): void {
    const json: OrderInput = { productId, quantity: Number(quantity), cardToken };
    const headers = { authorization: session ? `Bearer ${session}` : undefined };
    setResult(undefined);
    startTransition(async () =>
      setResult(await api('POST /orders').result<Order>({ baseUrl: apiUrl, json, headers })),
    );
  }

  const quantityErrors = fieldErrorsOf(result?.error).quantity;
  const choices = Object.fromEntries(
    products.map(({ id, name, priceCents }) => [id, `${name}, ${formatPrice(priceCents)}`]),
  );
  return (
    <form
      className="card stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) placeOrder();
      }}
    >
      <Select label="Product" options={choices} value={productId} onChange={setProductId} />
      <Field
        label="Quantity"
        type="number"
        value={quantity}
        errors={quantityErrors}
        onChange={(event) => setQuantity(event.target.value)}
      />
      <Select label="Account" options={ACCOUNTS} value={session} onChange={setSession} />
      <Select label="Card" options={CARDS} value={cardToken} onChange={setCardToken} />
      {/* Not `disabled`, which would take the keyboard's focus away. */}
      <button className="button" aria-disabled={isPending}>
        {isPending ? 'Placing the order…' : 'Place order'}
      </button>
      {result?.error && !quantityErrors && (
        <OrderFailure error={result.error} onQuantity={(left) => setQuantity(String(left))} />
      )}
      {result?.ok && (
        <div className="notice success" role="status">
          <p className="notice-title">Order {result.data.id} is placed</p>
          <p>Your card was charged {formatPrice(result.data.totalCents)}.</p>
        </div>
      )}
    </form>
  );
}
