import { listErrors } from '@errs/core';
import { catalogs } from '@shop/contract';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { getApiUrl } from '@/api';

export const metadata: Metadata = { title: 'Error catalog' };

export default async function CatalogPage(): Promise<ReactNode> {
  const errors = listErrors(...catalogs).sort((a, b) => a.status - b.status);
  return (
    <div className="stack">
      <h1>Error catalog</h1>
      <p className="lead">
        From <code>listErrors</code>. The same declarations are thrown by the API, type this app, and fill the{' '}
        <a href={`${await getApiUrl()}/docs`}>API&rsquo;s documentation</a>.
      </p>
      <ul className="catalog card">
        {errors.map(({ code, status, message, description, example }) => (
          <li key={code}>
            <p>
              <span className={status < 500 ? 'status' : 'status server'}>{status}</span> <code>{code}</code>
            </p>
            <p>
              {message} {description && <small>{description}</small>}
            </p>
            {example !== undefined && <code className="example">{JSON.stringify(example)}</code>}
          </li>
        ))}
      </ul>
    </div>
  );
}
