import { attempt, observeFailures } from '@errs/core/internal';
import { type Client, type Integration, SDK_VERSION } from '@sentry/core';
import { ErrorEvents } from './error-events.js';
import { muteRejectionListeners, rejectionListeners } from './rejection-listeners.js';
import { cleanEnvelopeHeader, Spans } from './spans.js';

/** An item for the `integrations` option of `Sentry.init`. It names none of Sentry's types, so it fits every version. */
export interface ErrsIntegration {
  /** `Errs`, under which Sentry lists the integration. */
  readonly name: string;
}

/** Only the newest client reports failures, because a second `Sentry.init` replaces the first without closing it. */
let stopObserving: (() => void) | undefined;

/** Each version of `@sentry/core` keeps its own scopes, so another version than the SDK's sees no active span. */
function warnOfOtherVersion(client: Client): void {
  const version = client.getSdkMetadata()?.sdk?.version;
  const isOfficial = client.getSdkMetadata()?.sdk?.name?.startsWith('sentry.javascript.');
  if (!isOfficial || version === SDK_VERSION) return;
  console.warn(
    `errs: @errs/sentry has loaded @sentry/core ${SDK_VERSION}, but your Sentry SDK is ${version ?? 'another version'}. ` +
      `Events are still redacted, but log lines lack Sentry's trace id. Install @sentry/core@${version ?? ''}.`,
  );
}

function connect(client: Client, events: ErrorEvents): void {
  const spans = new Spans();
  // These hooks run after those of every other integration, and before the app's `beforeSend`.
  client.on('preprocessEvent', (event, hint = {}) => events.begin(event, hint, client));
  client.addEventProcessor((event, hint) => events.decide(event, hint));
  client.on('postprocessEvent', (event, hint = {}) => {
    if (event.type === 'transaction') spans.cleanTransaction(event);
    else if (event.type === undefined) events.finish(event, hint, client);
  });
  client.on('processSpan', (span) => spans.cleanStreamedSpan(span));
  client.on('beforeEnvelope', cleanEnvelopeHeader);

  stopObserving?.();
  stopObserving = observeFailures({
    name: '@errs/sentry',
    onFailure(failure) {
      spans.noteFailure(failure);
      return events.report(failure, client);
    },
    flush: (timeoutMs) => client.flush(timeoutMs),
  });
  client.on('close', stopObserving);
}

/**
 * Makes Sentry send one redacted event for each crash, and none for an expected error. It works with every
 * JavaScript SDK of version 10 or 11, on the server and in the browser.
 *
 * In a browser it drops an `ApiError` that the server has answered, and leaves a breadcrumb with its code and
 * request id.
 *
 * @example
 * Sentry.init({ dsn, integrations: [errsIntegration()] });
 */
export function errsIntegration(): ErrsIntegration {
  let earlierListeners: readonly unknown[] | undefined;
  const integration: Integration = {
    name: 'Errs',
    beforeSetup() {
      earlierListeners = rejectionListeners();
    },
    afterAllSetup(client) {
      const events = new ErrorEvents();
      connect(client, events);
      attempt(() => warnOfOtherVersion(client));
      if (earlierListeners) muteRejectionListeners(earlierListeners, () => events.isProcessEnding);
    },
  };
  return integration;
}
