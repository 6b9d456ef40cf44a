import { withErrorDigest } from '@errs/client/next';
import { type Product, ProductErrors } from '@shop/contract';
import type { Metadata } from 'next';
import Link from 'next/link';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { getApi } from '@/api';
import { formatPrice } from '@/components/price';

export const metadata: Metadata = { title: 'Product' };

export default withErrorDigest(async function ProductPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  const [{ id }, api] = await Promise.all([params, getApi()]);
  const result = await api('GET /products/:id').result<Product>({ params: { id } });
  if (!result.ok) {
    if (ProductErrors.ProductNotFound.is(result.error)) notFound();
    throw result.error;
  }

  const product = result.data;
  return (
    <div className="narrow stack">
      <h1>{product.name}</h1>
      <p className="lead">{product.description}</p>
      <p className="price">
        {formatPrice(product.priceCents)} <span>{product.stock} in stock</span>
      </p>
      <Link className="button" href={`/checkout?product=${product.id}`}>
        Buy
      </Link>
    </div>
  );
});
