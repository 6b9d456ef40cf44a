import { ErrorBoundary } from '@errs/client/react';

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <ErrorBoundary>{children}</ErrorBoundary>
      </body>
    </html>
  );
}
