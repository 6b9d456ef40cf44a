import type { ReactNode } from 'react';
import type { ApiError } from '../error/api-error.js';

/** What a fallback gets. */
export interface FallbackProps {
  /** What was thrown, as an `ApiError`. A value that was something else is its `cause`. */
  error: ApiError;
  /** Renders the children again. Its arguments go to `onReset`. */
  resetErrorBoundary: (...args: unknown[]) => void;
}

/** An alert with the message, the request id and a button that tries again. On a stale page it reloads. */
export function DefaultFallback({
  error: { message, errorCode, requestId, docsUrl = '' },
  resetErrorBoundary,
}: FallbackProps): ReactNode {
  const isStale = errorCode === 'STALE_PAGE';
  return (
    <div role="alert">
      <p>{message}</p>
      {requestId && <p>Request ID: {requestId}</p>}
      {/^https?:\/\//i.test(docsUrl) && (
        <p>
          <a href={docsUrl}>Learn more</a>
        </p>
      )}
      <button type="button" onClick={() => (isStale ? location.reload() : resetErrorBoundary())}>
        {isStale ? 'Reload' : 'Try again'}
      </button>
    </div>
  );
}
