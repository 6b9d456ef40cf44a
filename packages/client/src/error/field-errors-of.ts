import { toApiError } from './to-api-error.js';

/** Each field's messages, by its path (`items.0.email`). Empty for an error that has none, and for no error. */
export function fieldErrorsOf(error: unknown): Partial<Record<string, string[]>> {
  // A Map first, since a field may be called `constructor`. React sends only plain objects to the client.
  const byField = new Map<string, string[]>();
  for (const { field, message } of (error ? toApiError(error).fieldErrors : undefined) ?? []) {
    if (!byField.get(field)?.push(message)) byField.set(field, [message]);
  }
  return Object.fromEntries(byField);
}
