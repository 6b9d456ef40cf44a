import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Navigation } from '@/components/navigation';
import '@/styles/base.css';
import '@/styles/shop.css';

export const metadata: Metadata = {
  title: { default: 'errs demo', template: '%s · errs demo' },
  description: 'A small shop that shows how errs handles failures, from Nest to Next.',
};

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <a className="skip" href="#main">
          Skip to content
        </a>
        <header className="masthead">
          <span className="brand">errs</span>
          <Navigation />
        </header>
        <main id="main">{children}</main>
      </body>
    </html>
  );
}
