import { isAxiosError } from '../bag/axios-error.js';
import type { AppError } from '../catalog/app-error.js';
import { read, readString } from '../values/read.js';
import { isAppErrorResponse } from '../wire/app-error-response.js';
import { isErrorStatus } from '../wire/status.js';
import { commonAnswer } from './common-answer.js';
import { fromBody } from './from-body.js';

/** @errs/client puts this on every `ApiError`. Its value is true if the client is marked `forwardErrors`. */
const API_ERROR = /* @__PURE__ */ Symbol.for('errs.ApiError');

const TIMEOUT_CODE = /^(TIMEOUT|ECONNABORTED|ETIMEDOUT|UND_ERR_(CONNECT|HEADERS|BODY)_TIMEOUT)$/;
/** A failed fetch is a plain TypeError in Node, Chromium, Firefox and Safari, told apart only by its wording. */
const FETCH_FAILED =
  /^(fetch failed|terminated|Failed to fetch|NetworkError when attempting to fetch resource\.|Load failed)$/;
const DOM_TIMEOUT = 23;

function failure(code: string | undefined): AppError {
  return commonAnswer(TIMEOUT_CODE.test(code ?? '') ? 'GatewayTimeout' : 'BadGateway');
}

/** The answer when a call to another service failed. That service's status is not our caller's business. */
export function fromUpstreamError(error: unknown): AppError | undefined {
  const forwards = read(error, API_ERROR);
  if (typeof forwards === 'boolean') {
    const status = read(error, 'statusCode');
    const code = readString(error, 'errorCode');
    if (status === 0) return code === 'UNEXPECTED_ERROR' ? commonAnswer('Internal') : failure(code);
    if (!forwards || !isErrorStatus(status)) return commonAnswer('BadGateway');
    // One of our own servers may have sent keys beyond the wire format's, which an ApiError keeps in `body`.
    const body = read(error, 'body');
    return fromBody(status, {
      ...(isAppErrorResponse(body) && body),
      ...(error as { toJSON(): object }).toJSON(),
    });
  }
  if (isAxiosError(error)) return failure(readString(error, 'code'));

  const name = read(error, 'name');
  if (name === 'TimeoutError' && read(error, 'code') === DOM_TIMEOUT) return commonAnswer('GatewayTimeout');
  const fetchFailed = name === 'TypeError' && FETCH_FAILED.test(readString(error, 'message') ?? '');
  return fetchFailed ? failure(readString(read(error, 'cause'), 'code')) : undefined;
}
