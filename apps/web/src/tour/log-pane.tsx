import type { SerializedError } from '@errs/core';
import type { ReactNode } from 'react';
import { Code, Marked } from './code';
import type { Outcome } from './run-scenario';

const PINO_ERROR = 50;

function chainOf(error: SerializedError | undefined): SerializedError[] {
  return error ? [error, ...chainOf(error.cause)] : [];
}

/** One line a value, by its path. */
function linesOf(fields: object, prefix = ''): string {
  return Object.entries(fields)
    .map(([key, value]: [string, unknown]) =>
      typeof value === 'object' && value
        ? linesOf(value, `${prefix}${key}.`)
        : `${prefix}${key}: ${JSON.stringify(value)}`,
    )
    .join('\n');
}

export function LogPane({ logs }: Outcome): ReactNode {
  if (!logs) return <p className="empty">Nothing. The API itself did not fail.</p>;
  if (!logs.ok) return <p className="empty">The log could not be read: {logs.error.message}</p>;

  return logs.data.map((entry, index) => {
    const { level, msg, requestId, userId, error } = entry;
    return (
      <div key={index} className="stack tight">
        <p className="summary">
          <span className={level < PINO_ERROR ? 'status' : 'status server'}>
            {level < PINO_ERROR ? 'warn' : 'error'}
          </span>{' '}
          <code>{msg}</code>
        </p>
        <Code
          text={linesOf({ requestId, ...(userId === undefined ? {} : { userId }) })}
          requestId={requestId}
        />
        {error.bag && (
          <>
            <h3>Bag</h3>
            <Code text={linesOf(error.bag)} />
          </>
        )}
        <h3>Cause chain</h3>
        <ol className="chain">
          {chainOf(error).map(({ name, message }, depth) => (
            <li key={depth}>
              <b>{name}</b> <Marked text={message} />
            </li>
          ))}
        </ol>
        <details>
          <summary>The whole entry{error.stack && ', with its stack'}</summary>
          <Code text={JSON.stringify(entry, null, 2).replaceAll('\\n', '\n')} requestId={requestId} />
        </details>
      </div>
    );
  });
}
