import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { getApiUrl } from '@/api';
import { StockForm } from './stock-form';

export const metadata: Metadata = { title: 'Stock' };

export default async function StockPage(): Promise<ReactNode> {
  return (
    <div className="narrow stack">
      <h1>Stock</h1>
      <p className="lead">
        Sent from the browser with axios. The shop has a <code>kettle</code>, and no <code>teapot</code>.
      </p>
      <StockForm apiUrl={await getApiUrl()} />
    </div>
  );
}
