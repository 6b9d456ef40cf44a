// Why a guard refused a request, kept beside the exception that it threw. The exception itself is not changed.
import { serializeError, type SerializeOptions } from '@errs/core';
import { isError, isObject, readString, redactValue } from '@errs/core/internal';

const reasons = new WeakMap<object, unknown>();

export function noteRefusalReason(thrown: unknown, reason: unknown): void {
  if (isObject(thrown) && thrown !== reason) reasons.set(thrown, reason);
}

export function refusalReasonOf(thrown: unknown): unknown {
  return isObject(thrown) ? reasons.get(thrown) : undefined;
}

/** A reason as redacted text. A strategy gives an error, an object with a message, or a text; several give a list. */
export function describeReason(reason: unknown, options: SerializeOptions): string {
  if (Array.isArray(reason)) {
    const texts = reason.map((each) => describeReason(each, options));
    return texts.filter(Boolean).join('; ');
  }
  if (isError(reason)) {
    const { name, message } = serializeError(reason, { ...options, stack: false });
    return name === 'Error' ? message : `${name}: ${message}`;
  }
  const text = typeof reason === 'string' ? reason : readString(reason, 'message');
  return text ? (redactValue(text, options) as string) : '';
}
