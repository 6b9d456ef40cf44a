import { framesOf } from '../../bag/stack.js';
import { lookUp, read, readString } from '../../values/read.js';
import type { FaultTable, Library } from '../library.js';
import { hasField, headOf } from '../shape.js';

const FAULTS: FaultTable = {
  ERR_JWT_EXPIRED: 'badToken',
  ERR_JWT_CLAIM_VALIDATION_FAILED: 'badToken',
  ERR_JWT_INVALID: 'badToken',
  ERR_JWS_INVALID: 'badToken',
  ERR_JWS_SIGNATURE_VERIFICATION_FAILED: 'badToken',
  ERR_JWE_INVALID: 'badToken',
  ERR_JWE_DECRYPTION_FAILED: 'badToken',
  ERR_JOSE_ALG_NOT_ALLOWED: 'badToken',
  ERR_JWKS_NO_MATCHING_KEY: 'badToken',
  ERR_JWKS_MULTIPLE_MATCHING_KEYS: 'badToken',
  ERR_JWKS_TIMEOUT: 'upstreamTimedOut',
};

// jose uses the same codes for a token that it reads and for one that we make wrongly.
const READING_FRAME = /[\\/]jose[\\/]dist[\\/][^\n]{0,64}(verify|decrypt)\.js/;
const MAKING_FRAME = /[\\/]jose[\\/]dist[\\/][^\n]{0,64}(sign|encrypt)\.js/;
const MAKING_MESSAGE = /must be called before|^at least one \w+ must be added/;

/** A token's header names what no key of ours can do. */
const UNSUPPORTED_HEADER = /^Extension Header Parameter |^Unsupported "alg" value for a JSON Web Key Set/;

/** jose. */
export const jose: Library = {
  recognises: (error) => /^ERR_(JOSE|JWT|JWS|JWE|JWKS?)_/.test(readString(error, 'code') ?? ''),
  faultOf(error) {
    const code = read(error, 'code');
    const message = headOf(error);
    if (message.includes('JSON Web Key Set HTTP response')) return 'upstreamFailed';
    if (MAKING_MESSAGE.test(message) || MAKING_FRAME.test(framesOf(error))) return undefined;
    if (code !== 'ERR_JOSE_NOT_SUPPORTED') return lookUp(FAULTS, code);
    const isOfToken =
      UNSUPPORTED_HEADER.test(message) ||
      (/\b(alg|enc|zip)\b/.test(message) && READING_FRAME.test(framesOf(error)));
    return isOfToken ? 'badToken' : undefined;
  },
  safeFields: ['code', 'claim', 'reason'],
};

/** A real key, of another kind than the token's `alg` asks for. A key that is missing or a string is worded otherwise. */
const OTHER_KIND_OF_KEY: readonly RegExp[] = [
  /^Key for the \S{1,32} algorithm must be .{1,128} Received an instance of (Uint8Array|Buffer)$/,
  /^(KeyObject|CryptoKey) instances (for symmetric algorithms )?must be of type "secret"/,
  /^CryptoKey does not support this operation, its algorithm/,
  /^(JWK "crv" does not match the requested algorithm|Named curve mismatch|Invalid key type)$/,
];

/** Unless `algorithms` is given, a forged header gets as far as the key, and fails there with a native error. */
export const joseKeyMismatch: Library = {
  throwsBareErrors: true,
  recognises(error) {
    const name = read(error, 'name');
    if (name !== 'TypeError' && name !== 'DataError') return false;
    const message = headOf(error);
    return OTHER_KIND_OF_KEY.some((wording) => wording.test(message)) && READING_FRAME.test(framesOf(error));
  },
  faultOf: () => 'badToken',
};

/** The plain object that is the cause of a refused claim, and holds all the claims again. */
export const joseClaims: Library = {
  recognises: (cause) =>
    readString(cause, 'claim') !== undefined && hasField(cause, 'reason') && hasField(cause, 'payload'),
  safeFields: ['claim', 'reason'],
};
