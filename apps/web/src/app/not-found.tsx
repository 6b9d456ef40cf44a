import Link from 'next/link';
import type { ReactNode } from 'react';

export default function NotFound(): ReactNode {
  return (
    <div className="narrow stack">
      <h1>Not found</h1>
      <p className="lead">There is no such page or product.</p>
      <Link className="button" href="/products">
        See all products
      </Link>
    </div>
  );
}
