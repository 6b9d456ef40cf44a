import { withErrorDigest } from '@errs/client/next';
import Link from 'next/link';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { getApi } from '@/api';

async function openWhileRepricing(): Promise<void> {
  'use server';
  const api = await getApi();
  await withErrorDigest(() => api('POST /demo-only/reprice/:id').fetch({ params: { id: 'lamp' } }))();
  redirect('/products/lamp');
}

export function ProductFailures(): ReactNode {
  return (
    <form className="actions" action={openWhileRepricing}>
      <span>See it fail:</span>
      <Link className="button quiet" href="/products/teapot" prefetch={false}>
        Open a product that does not exist
      </Link>
      <button className="button quiet">Open one while its price changes</button>
    </form>
  );
}
