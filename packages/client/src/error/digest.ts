import type { AppErrorResponse } from '@errs/core';
import { attempt, readString, shorterFormsOf } from '@errs/core/internal';

const PREFIX = 'errs:';
/** Marks the digest of an error that no wrapper has decided on or logged yet. */
const UNHANDLED = '!';
/** Either prefix, and then the encoded response. */
const DIGEST = /^errs:!?(.+)/;
/** A digest is written into the page, and into Next's own log line. */
const MAX_DIGEST = 4096;

/** The public response as a digest. What does not fit is left out, the code and the request id last. */
export function toDigest({ debug, ...response }: AppErrorResponse, isHandled = true): string {
  const prefix = isHandled ? PREFIX : PREFIX + UNHANDLED;
  const { statusCode, error, errorCode } = response;
  const candidates = [
    ...shorterFormsOf(response),
    { statusCode, errorCode: errorCode.slice(0, 200), message: error.slice(0, 100) },
  ];
  const digests = candidates.map((candidate) => prefix + encodeURIComponent(JSON.stringify(candidate)));
  return digests.find((digest) => digest.length <= MAX_DIGEST) ?? PREFIX;
}

/**
 * What `toDigest` put in an error's digest. The caller checks it like any other input.
 *
 * @param key - Where the digest is. When Next's proxy refuses a Server Action, the browser gets it as the message.
 */
export function readDigest(error: unknown, key: 'digest' | 'message' = 'digest'): unknown {
  const encoded = DIGEST.exec(readString(error, key) ?? '')?.[1];
  return encoded && attempt((): unknown => JSON.parse(decodeURIComponent(encoded)));
}

/** Whether an error has the digest of a forwarded response that has not been through a wrapper. */
export function isUnhandled(error: unknown): boolean {
  return readString(error, 'digest')?.startsWith(PREFIX + UNHANDLED) ?? false;
}
