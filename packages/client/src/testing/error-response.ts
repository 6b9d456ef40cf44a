import { AppError, type FieldError, toErrorResponse } from '@errs/core';
import { createRequestId, toHttpReply } from '@errs/core/internal';

/** What `errorResponse` can add to an error, or change in it. */
export interface ErrorResponseInit {
  /** Replaces the entry's message, for an error whose message is written where it is thrown. */
  message?: string | string[] | undefined;
  fieldErrors?: FieldError[] | undefined;
  /** By default a new id. */
  requestId?: string | undefined;
  /** `'problem'` for an API that answers in RFC 9457. */
  format?: 'json' | 'problem' | undefined;
}

/**
 * The `Response` that the API sends for an error, for MSW, Playwright or a stub of `fetch`. The server's own code writes
 * its status, headers and body.
 *
 * @param error - An entry's error. One from `routeErrors` compiles only while the route can fail with it.
 * @throws TypeError if `error` is not an `AppError`.
 *
 * @example
 * http.post('/api/orders', () => errorResponse(routeErrors['POST /orders'].OutOfStock({ left: 2 })));
 */
export function errorResponse(error: AppError, init: ErrorResponseInit = {}): Response {
  // Anything else would become a 500, and a test of "some failure" would pass for the wrong reason.
  if (!(error instanceof AppError))
    throw new TypeError(
      'errorResponse takes the error that an entry makes, as in errorResponse(Errors.SignedOut())',
    );

  const { message, fieldErrors, requestId = createRequestId(), format } = init;
  const response = toErrorResponse(error, { requestId });
  if (message !== undefined) response.message = message;
  if (fieldErrors) response.fieldErrors = fieldErrors;
  const { status, headers, body } = toHttpReply(response, { format, headers: error.headers });
  return new Response(body, { status, headers });
}
