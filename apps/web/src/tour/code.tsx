import type { ReactNode } from 'react';

/** Text as it is, with the request id and every redaction picked out. */
export function Marked({ text, requestId }: { text: string; requestId?: string | undefined }): ReactNode {
  return text.split(/(\[REDACTED]|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})/).map((part, index) => {
    if (part !== requestId && part !== '[REDACTED]') return part;
    return (
      <mark key={index} className={part === requestId ? 'joined' : 'redacted'}>
        {part}
      </mark>
    );
  });
}

export function Code(props: Parameters<typeof Marked>[0]): ReactNode {
  return (
    <pre>
      <Marked {...props} />
    </pre>
  );
}
