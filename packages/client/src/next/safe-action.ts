import type { AppErrorResponse } from '@errs/core';
import { read, readString } from '@errs/core/internal';
import { RESULT_MARK } from '../api/result-mark.js';
import { isApiError } from '../error/api-error.js';
import { isFailedResult } from '../error/to-result.js';
import type { ActionArguments, ActionResult, DataOf, FailureOf, NotGeneric } from './action-types.js';
import { createNextHandler, type ServerErrorOptions } from './handle-failure.js';
import { presentOrNewId, runWithId } from './request-context.js';

/**
 * Makes a Server Action return its failure, since in production Next strips a thrown one of all but a digest.
 *
 * If the action returns the `.result()` of a `createApi` call, that becomes the action's result, and its error still
 * knows the route in the browser.
 *
 * @example
 * export const signUp = safeAction(async (_previous: unknown, form: FormData) => createUser(form));
 * export const pay = safeAction((id: string) => api('POST /orders/:id/pay').result<Receipt>({ params: { id } }));
 */
export function safeAction<Args extends unknown[], Returned>(
  action: ((...args: Args) => Returned) & NotGeneric<Args, Awaited<Returned>>,
  options?: ServerErrorOptions,
): (
  ...args: ActionArguments<Args>
) => Promise<ActionResult<DataOf<Awaited<Returned>>, FailureOf<Awaited<Returned>>>>;
/** The same, for an action whose arguments or data are generic. */
export function safeAction<Args extends unknown[], Data>(
  action: (...args: Args) => Data,
  options?: ServerErrorOptions,
): (...args: Args) => Promise<ActionResult<Awaited<Data>>>;
export function safeAction(
  action: (...args: unknown[]) => unknown,
  options: ServerErrorOptions = {},
): (...args: unknown[]) => Promise<ActionResult<unknown>> {
  const handleFailure = createNextHandler(options);

  return async (...args) => {
    const requestId = presentOrNewId();
    const toResponse = (error: unknown): AppErrorResponse =>
      handleFailure(error, { requestId, input: args }).response;

    let returned: unknown;
    try {
      returned = await runWithId(requestId, () => action(...args));
    } catch (thrown) {
      return { ok: false, error: toResponse(thrown) };
    }
    if (!isFailedResult(returned))
      return { ok: true, data: read(returned, RESULT_MARK) ? read(returned, 'data') : returned };

    // A plain response comes from another `safeAction`, which has masked and logged it already.
    const { error } = returned;
    return { ok: false, error: isApiError(error) ? keepEntryName(error, toResponse(error)) : error };
  };
}

/** `matchError` finds its handler by this name. An error that was masked or mapped is no longer that entry. */
function keepEntryName(error: AppErrorResponse, response: AppErrorResponse): AppErrorResponse {
  const entryName = readString(error, 'entryName');
  const isSameError = entryName !== undefined && error.errorCode === response.errorCode;
  return isSameError ? Object.assign(response, { entryName }) : response;
}
