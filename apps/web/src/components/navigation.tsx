'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';

const PAGES = {
  '/': 'Tour',
  '/catalog': 'Catalog',
  '/products': 'Products',
  '/checkout': 'Checkout',
  '/stock': 'Stock',
  '/sign-up': 'Sign up',
};

export function Navigation(): ReactNode {
  const section = `/${usePathname().split('/')[1] ?? ''}`;
  return (
    <nav aria-label="Main">
      {Object.entries(PAGES).map(([href, label]) => (
        <Link key={href} href={href} aria-current={href === section ? 'page' : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
