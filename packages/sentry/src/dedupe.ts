// Sentry's Dedupe integration drops an event that looks like the one before it. Two requests that crash alike are two
// failures with two request ids, so each gets a fingerprint of its own for as long as that integration sees it.
import type { Event, EventHint } from '@sentry/core';

const PREFIX = 'errs-event:';

export function passDedupe(event: Event, hint: EventHint): void {
  event.fingerprint = [...(event.fingerprint ?? []), `${PREFIX}${hint.event_id ?? ''}`];
}

export function restoreFingerprint(event: Event): void {
  const own = event.fingerprint?.filter((part) => !part.startsWith(PREFIX));
  if (own?.length) event.fingerprint = own;
  else delete event.fingerprint;
}
