import type { AppErrorResponse } from '@errs/core';
import { type FromRoute, readString } from '@errs/core/internal';
import { type ApiError, hide } from '../error/api-error.js';
import { rethrowControlFlow } from '../error/control-flow.js';
import { toApiError } from '../error/to-api-error.js';
import type { Result } from '../error/to-result.js';

/** A failure as an `ApiError`, which still knows its route if the failure did. */
type AsApiError<Failure> = Failure extends ApiError
  ? Failure
  : Failure extends FromRoute<infer Catalog, infer Needed>
    ? ApiError & FromRoute<Catalog, Needed>
    : ApiError;

/** What a `safeAction` or the `.result()` of a call resolves. */
export type AnyResult = Result<unknown, AppErrorResponse>;

/** The data of a result's success. */
export type DataIn<Outcome> = Outcome extends { ok: true; data: infer Data } ? Data : never;

/** The error of a result's failure, as an `ApiError`. */
export type ErrorIn<Outcome> = Outcome extends { ok: false; error: infer Failure }
  ? AsApiError<Failure>
  : never;

/**
 * Calls a `safeAction` outside a form. A call that never reaches the action (offline, or after a new deployment) is a
 * failed result too, where the action itself would reject. It rejects only with Next's control flow.
 *
 * @example
 * const result = await callAction(() => cancelOrder(id));
 * if (!result.ok) showToast(result.error.message);
 */
export function callAction<Outcome extends AnyResult>(
  call: () => PromiseLike<Outcome>,
): Promise<Result<DataIn<Outcome>, ErrorIn<Outcome>>>;
export async function callAction(call: () => PromiseLike<AnyResult>): Promise<Result<unknown>> {
  try {
    const result = await call();
    if (result.ok) return result;
    const error = toApiError(result.error);
    hide(error, 'entryName', readString(result.error, 'entryName'));
    return { ok: false, error };
  } catch (thrown) {
    rethrowControlFlow(thrown);
    return { ok: false, error: toApiError(thrown) };
  }
}
