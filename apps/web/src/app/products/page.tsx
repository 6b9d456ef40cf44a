import { withErrorDigest } from '@errs/client/next';
import type { Product } from '@shop/contract';
import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { getApi } from '@/api';
import { formatPrice } from '@/components/price';
import { ProductFailures } from '@/tour/product-failures';

export const metadata: Metadata = { title: 'Products' };

export default withErrorDigest(async function ProductsPage(): Promise<ReactNode> {
  const api = await getApi();
  const products = await api('GET /products').fetch<Product[]>();
  return (
    <div className="stack">
      <h1>Products</h1>
      <p className="lead">Rendered in Server Components.</p>
      <ul className="products">
        {products.map(({ id, name, description, priceCents, stock }) => (
          <li key={id} className="card stack">
            <h2>
              <Link href={`/products/${id}`}>{name}</Link>
            </h2>
            <p>{description}</p>
            <p className="price">
              {formatPrice(priceCents)} <span>{stock} in stock</span>
            </p>
          </li>
        ))}
      </ul>
      <ProductFailures />
    </div>
  );
});
