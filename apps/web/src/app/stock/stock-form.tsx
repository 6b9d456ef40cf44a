'use client';

import { type ApiError, type Result, toResult } from '@errs/client';
import { attachErrorInterceptor } from '@errs/client/axios';
import { matchError } from '@errs/core';
import type { Product } from '@shop/contract';
import axios from 'axios';
import { type ReactNode, useState, useTransition } from 'react';
import { Countdown } from '@/components/countdown';
import { Field } from '@/components/field';
import { Notice } from '@/components/notice';
import { routeErrors } from '@/route-errors';

const http = axios.create({ timeout: 10_000 });
attachErrorInterceptor(http);

async function findProduct(baseURL: string, id: string): Promise<Product> {
  const { data } = await http.get<Product>(`/products/${encodeURIComponent(id)}`, { baseURL });
  return data;
}

/** An error from axios does not know its route, so `matchError` is given the route's catalog. */
function adviceFor(error: ApiError): ReactNode {
  return matchError(
    error,
    routeErrors['GET /products/:id'],
    {
      ProductNotFound: () => <p>Check the spelling.</p>,
      ValidationFailed: () => <p>Enter the id of a product.</p>,
      PriceChanging: ({ requestId, retryAfter = 0 }) => <Countdown key={requestId} seconds={retryAfter} />,
    },
    () => <p>Please try again in a moment.</p>,
  );
}

export function StockForm({ apiUrl }: { apiUrl: string }): ReactNode {
  const [id, setId] = useState('kettle');
  const [result, setResult] = useState<Result<Product>>();
  const [isPending, startTransition] = useTransition();

  return (
    <form
      className="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) startTransition(async () => setResult(await toResult(findProduct(apiUrl, id))));
      }}
    >
      <Field
        label="Product"
        required
        pattern="[^.]+"
        value={id}
        onChange={(event) => setId(event.target.value)}
      />
      <button className="button" aria-disabled={isPending}>
        Check stock
      </button>
      {result?.error && <Notice error={result.error}>{adviceFor(result.error)}</Notice>}
      {result?.ok && (
        <div className="notice success" role="status">
          <p className="notice-title">
            {result.data.name}: {result.data.stock} in stock
          </p>
        </div>
      )}
    </form>
  );
}
