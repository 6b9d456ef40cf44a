// Redacts a span's attributes. This runs for every span, so most attributes cost only one look-up of their name.
import { read, withoutScriptArguments } from '@errs/core/internal';
import { cleanBody, cleanQuery, cleanUrl } from './clean-request.js';
import { isSensitiveKey, REDACTED, type Redactor, remembering } from './redactor.js';

type Cleaner = (value: unknown, redactor: Redactor) => unknown;

/** The words that Sentry itself uses for a span's status. Any other status is an error's message. */
const STATUS =
  /^(ok|error|cancelled|aborted|unknown(_error)?|internal_error|invalid_argument|deadline_exceeded|not_found|already_exists|permission_denied|resource_exhausted|failed_precondition|out_of_range|unimplemented|unavailable|data_loss|unauthenticated)$/;
const HEADER = /^http\.(?:request|response)\.header\.(.+)/;

/** A span often ends before errs learns which values of its work are secret, so an error's text is left to the event. */
export function cleanStatus(status: unknown): unknown {
  return typeof status === 'string' && !STATUS.test(status) ? 'internal_error' : status;
}

const hide: Cleaner = () => REDACTED;

const url: Cleaner = (value, redactor) => {
  if (Array.isArray(value)) return value.map((each) => url(each, redactor));
  return typeof value === 'string' ? cleanUrl(value, redactor) : value;
};

const query: Cleaner = (value, redactor) => (typeof value === 'string' ? cleanQuery(value, redactor) : value);

const spanName: Cleaner = (value, redactor) =>
  typeof value === 'string' ? cleanSpanName(value, redactor) : value;

const CLEANERS: readonly (readonly [name: RegExp, clean: Cleaner])[] = [
  [/^http\.re(quest|sponse)\.body\.data$/, cleanBody],
  [/^(url(\.full|\.path)?|http\.(url|target)|http\.request\.header\.referer)$/, url],
  [/^(url|http)\.query$/, query],
  [/^(url|http)\.fragment$|^http\.re(quest|sponse)\.header\.(set.)?cookie/, hide],
  [/^db\.(statement|query\.text)$|^sentry\.segment\.name$|\.span_name$/, spanName],
  [/^sentry\.status\.message$/, cleanStatus],
  [/^(error|exception)\.(message|stack(trace)?)$|failed.?reason$/i, hide],
];

function headerCleaner(header: string): Cleaner {
  if (isSensitiveKey(header)) return hide;
  return (value, redactor) =>
    redactor.isRoutine ? value : read(redactor.redact({ [header]: value }), header);
}

const cleanerFor = remembering((name): Cleaner | null => {
  const header = HEADER.exec(name)?.[1];
  return CLEANERS.find(([pattern]) => pattern.test(name))?.[1] ?? (header ? headerCleaner(header) : null);
});

/** Changes the attributes in place, and returns them. */
export function cleanAttributes<Attributes extends Record<string, unknown>>(
  attributes: Attributes,
  redactor: Redactor,
): Attributes {
  for (const name in attributes) {
    const clean = cleanerFor(name);
    const value = attributes[name];
    if (clean && value !== undefined) attributes[name] = clean(value, redactor) as typeof value;
  }
  return attributes;
}

/** A span's name may be a URL or end in one, as in `GET https://example.com/reset/…`, or be a Redis command. */
export function cleanSpanName(name: string, redactor: Redactor): string {
  return /^([A-Z]+ )?(\/|https?:)/.test(name) ? cleanUrl(name, redactor) : withoutScriptArguments(name);
}
