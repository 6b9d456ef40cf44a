import type { AppErrorResponse } from '@shop/contract';
import type { ReactNode } from 'react';

type Reference = Pick<AppErrorResponse, 'errorCode' | 'requestId'>;

/** What a user quotes to support. The request id finds the log entry. */
export function ErrorReference({ error }: { error: Reference }): ReactNode {
  return (
    <p className="reference">
      <code>{error.errorCode}</code>
      {error.requestId && (
        <span>
          Reference <code data-testid="request-id">{error.requestId}</code>
        </span>
      )}
    </p>
  );
}

interface NoticeProps {
  error: Reference & Pick<AppErrorResponse, 'message'>;
  /** What the user can do about it. */
  children?: ReactNode;
}

/** A failure, announced to screen readers when it appears. */
export function Notice({ error, children }: NoticeProps): ReactNode {
  return (
    <div className="notice" role="alert">
      <p className="notice-title">{[error.message].flat().join('. ')}</p>
      {children}
      <ErrorReference error={error} />
    </div>
  );
}
