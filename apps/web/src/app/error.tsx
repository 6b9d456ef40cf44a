'use client';

import { toApiError } from '@errs/client';
import type { ReactNode } from 'react';
import { Countdown } from '@/components/countdown';
import { Notice } from '@/components/notice';

export default function ErrorPage({ error: thrown, retry }: { error: Error; retry: () => void }): ReactNode {
  // In production only the digest arrives. `withErrorDigest` has put the public response in it.
  const error = toApiError(thrown);
  // After a deployment, only a reload gives this tab the new code.
  const isStale = error.errorCode === 'STALE_PAGE';
  return (
    <div className="narrow stack">
      <h1>This page could not be loaded</h1>
      <Notice error={error}>
        {error.retryAfter !== undefined && <Countdown key={error.requestId} seconds={error.retryAfter} />}
      </Notice>
      {/* `retry` fetches the data again, where `reset` would only render the same failure. */}
      <button type="button" className="button" onClick={() => (isStale ? location.reload() : retry())}>
        {isStale ? 'Reload' : 'Try again'}
      </button>
    </div>
  );
}
