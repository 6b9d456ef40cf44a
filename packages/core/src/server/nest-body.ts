// `format: 'nest'`: the bodies that Nest's own filter sends.
import { INTERNAL } from '../catalog/app-error.js';
import { fromRequestError, isHttpException, stockBodyOf } from '../libraries/frameworks/nest.js';
import type { Decision } from '../mapping/to-app-error.js';
import { read, readString } from '../values/read.js';
import { type AppErrorResponse, toErrorCode } from '../wire/app-error-response.js';
import { defaultCode } from '../wire/status.js';

/** Adds the fields that have a value. A body that is a list can take none. */
function withFields(body: object | undefined, fields: object): object | undefined {
  if (!body || Array.isArray(body)) return body;
  return {
    ...body,
    ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)),
  };
}

/** The body that Nest itself gives this error, if it has one that discloses nothing. */
function keptBody({ original, decidedBy, answer }: Decision, response: AppErrorResponse): object | undefined {
  const { errorCode, details, docsUrl, debug } = response;
  // An error of `defineExceptions` is one of Nest's exceptions too, and keeps that exception's body.
  if (isHttpException(answer)) return withFields(stockBodyOf(answer), { errorCode, details, docsUrl, debug });
  if (decidedBy !== 'table') return undefined;

  if (isHttpException(original)) {
    const body = stockBodyOf(original);
    // An app's own exception class may have its code as a field, outside the body.
    const hasCode = toErrorCode(read(original, 'errorCode')) !== undefined;
    return hasCode && read(body, 'errorCode') === undefined ? withFields(body, { errorCode }) : body;
  }

  if (!fromRequestError(original)) return undefined;
  const isPrivate = read(original, 'expose') === false;
  const message = isPrivate ? answer.publicMessage : readString(original, 'message');
  return { statusCode: answer.statusCode, message };
}

export function toNestBody(decision: Decision, response: AppErrorResponse): object {
  const { statusCode, error, errorCode, message, details, fieldErrors, docsUrl, debug } = response;
  const kept = keptBody(decision, response);
  const isTranslated = JSON.stringify(message) !== JSON.stringify(decision.answer.publicMessage);
  if (kept) return isTranslated ? { ...kept, message } : kept;

  const isFromCatalog = decision.decidedBy === 'app' || errorCode !== defaultCode(statusCode);
  if (isFromCatalog) return { message, error, statusCode, errorCode, details, fieldErrors, docsUrl, debug };
  return statusCode === INTERNAL.status ? { statusCode, message } : { message, error, statusCode };
}
