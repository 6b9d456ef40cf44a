// Redacts the parts of an event that can repeat a secret. The app's `user` and `tags` are sent as it set them.
import { isObject } from '@errs/core/internal';
import type { Breadcrumb, Event, Exception } from '@sentry/core';
import { cleanAttributes, cleanSpanName } from './clean-attributes.js';
import { cleanRequest, cleanText } from './clean-request.js';
import { REDACTED, type Redactor } from './redactor.js';

/** The contexts that Sentry fills with facts about the machine and the trace. */
const SDK_CONTEXTS = new Set([
  'app',
  'browser',
  'cloud_resource',
  'culture',
  'device',
  'flags',
  'os',
  'otel',
  'profile',
  'react',
  'replay',
  'runtime',
  'trace',
]);

function cleanObject(fields: object, redactor: Redactor): Record<string, unknown> {
  const clean = redactor.redact(fields);
  return isObject(clean) ? clean : {};
}

function cleanBreadcrumb(breadcrumb: Breadcrumb, redactor: Redactor): Breadcrumb {
  const { message, data, category } = breadcrumb;
  if (category === 'errs') return breadcrumb;
  const clean = { ...breadcrumb };
  if (data) clean.data = cleanObject(cleanAttributes({ ...data }, redactor), redactor);
  if (message) clean.message = cleanText(message, redactor);

  // A console breadcrumb's message is its arguments as text, in which their keys no longer hide anything.
  const logged: unknown = clean.data?.arguments;
  if (category === 'console' && Array.isArray(logged) && logged.some(isObject)) {
    clean.message = logged.map((each) => (typeof each === 'string' ? each : JSON.stringify(each))).join(' ');
  }
  return clean;
}

function cleanException(exception: Exception, redactor: Redactor): void {
  if (exception.value) exception.value = cleanText(exception.value, redactor);
  for (const frame of exception.stacktrace?.frames ?? []) {
    if (frame.vars) frame.vars = cleanObject(frame.vars, redactor);
  }
}

/** Changes the event in place. What the event shares with Sentry's scopes is replaced by a copy. */
export function cleanEvent(event: Event, redactor: Redactor): void {
  const { request, breadcrumbs, extra, contexts, message, logentry, transaction } = event;
  if (request) event.request = cleanRequest(request, redactor);
  if (breadcrumbs) event.breadcrumbs = breadcrumbs.map((each) => cleanBreadcrumb(each, redactor));
  if (extra) event.extra = cleanObject(extra, redactor);
  if (message) event.message = cleanText(message, redactor);
  if (logentry) event.logentry = cleanObject(logentry, redactor);
  // Until a route has matched, the transaction is named after the request's own path.
  if (transaction && event.transaction_info?.source !== 'route') {
    event.transaction = cleanSpanName(transaction, redactor);
  }
  for (const exception of event.exception?.values ?? []) cleanException(exception, redactor);

  if (!contexts) return;
  event.contexts = { ...contexts };
  for (const [name, context] of Object.entries(contexts)) {
    if (context && !SDK_CONTEXTS.has(name)) event.contexts[name] = cleanObject(context, redactor);
  }
  if (contexts.trace?.data) {
    event.contexts.trace = { ...contexts.trace, data: cleanAttributes({ ...contexts.trace.data }, redactor) };
  }
}

/** Removes everything that `cleanEvent` would have redacted. The ids, the tags and the errors' types stay. */
export function blankEvent(event: Event): void {
  const { trace_id = '', span_id = '' } = event.contexts?.trace ?? {};
  const values = event.exception?.values?.map(({ type }) => ({ type, value: REDACTED }));
  Object.assign(event, {
    request: undefined,
    breadcrumbs: undefined,
    extra: undefined,
    logentry: undefined,
    spans: undefined,
    message: event.message && REDACTED,
    transaction: event.transaction && REDACTED,
    exception: values && { values },
    contexts: trace_id ? { trace: { trace_id, span_id } } : undefined,
  });
}
