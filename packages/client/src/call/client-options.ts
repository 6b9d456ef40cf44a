import type { ApiError } from '../error/api-error.js';
import type { ErrorReader } from '../reply/from-reply.js';
import type { TokenRefresh } from './token-refresh.js';

/** What `safeFetch` and the axios interceptor both take. */
export interface ClientOptions {
  /** Called once for a call that fails, after its retries. Not for one that was cancelled. */
  onError?: ((error: ApiError) => unknown) | undefined;
  /**
   * On a server: lets this API's error responses reach your own caller as they are, and not as 502. It also sends the
   * present request id to that API.
   */
  forwardErrors?: boolean | undefined;
  /**
   * Reads an error envelope of your own. The fields that it leaves out are read as usual, and so are all if it throws.
   *
   * @example
   * readError: (body) => Envelope.safeParse(body).data?.failure
   */
  readError?: ErrorReader | undefined;
  /** From `createTokenRefresh`: after a 401, renews the credentials and sends the call once more. `null` turns a client's off for one call. */
  refresh?: TokenRefresh | null | undefined;
}
