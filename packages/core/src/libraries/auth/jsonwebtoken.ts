import { framesOf } from '../../bag/stack.js';
import { hideQuoted, REDACTED } from '../../values/hide.js';
import { read, readString } from '../../values/read.js';
import { faultOfCall } from '../http-clients/call-failure.js';
import type { Library } from '../library.js';
import { hasField, headOf } from '../shape.js';

/** The token's faults. The same class also reports a missing key and wrong options, which are ours. */
const BAD_TOKEN: readonly RegExp[] = [
  /^jwt (malformed|must be provided|must be a string|signature is required)$/,
  /^jwt (audience|issuer|subject|jwtid|nonce) invalid/,
  /^invalid (token|signature|algorithm|nbf value|exp value)$/,
  /^iat required /,
  // jwks-rsa, for a key id that the issuer does not have.
  /^error in secret or public key callback: Unable to find a signing key /,
];

/** Of a failure to fetch the issuer's keys, only the words are left. */
const KEYS_UNREACHABLE =
  /^error in secret or public key callback: (?:(?:connect|getaddrinfo|read) (E[A-Z_]{4,16})|socket hang up|fetch failed)/;

/** jsonwebtoken, and so @nestjs/jwt. */
export const jsonwebtoken: Library = {
  recognises(error) {
    const name = read(error, 'name');
    if (name === 'TokenExpiredError') return hasField(error, 'expiredAt');
    return name === 'JsonWebTokenError' || (name === 'NotBeforeError' && hasField(error, 'date'));
  },
  faultOf(error) {
    const outage = KEYS_UNREACHABLE.exec(headOf(error));
    if (outage) return faultOfCall(outage[1]);
    const isAboutTime = read(error, 'name') !== 'JsonWebTokenError';
    return isAboutTime || BAD_TOKEN.some((wording) => wording.test(headOf(error))) ? 'badToken' : undefined;
  },
  safeFields: ['expiredAt', 'date'],
  cleanMessage: (message) =>
    message.replace(/^(jwt (?:subject|jwtid|nonce) invalid\. expected: ).*/s, `$1${REDACTED}`),
};

const VERIFY_FRAME = /[\\/]jsonwebtoken[\\/]verify\.js/;
const DECODE_FRAME = /[\\/]jws[\\/]lib[\\/]verify-stream\.js/;
const WRONG_FOR_THE_KEY = /^"(alg" parameter |ES\d{3}" signatures must be )/;

/** Native errors that escape from `verify`: a payload that is not JSON, or a signature of another kind than the key's. */
export const jsonwebtokenParsing: Library = {
  throwsBareErrors: true,
  recognises(error) {
    if (read(error, 'name') === 'SyntaxError') return DECODE_FRAME.test(framesOf(error));
    return WRONG_FOR_THE_KEY.test(readString(error, 'message') ?? '') && VERIFY_FRAME.test(framesOf(error));
  },
  faultOf: () => 'badToken',
  cleanMessage: (message, error) =>
    read(error, 'name') === 'SyntaxError'
      ? hideQuoted(message.replace(/^Unexpected token '.', /s, ''))
      : message,
};
