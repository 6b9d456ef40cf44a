import { requestContext } from '@errs/core/internal';

/** The header that passes the present request id on. Outside a request it has no value. */
export function requestIdHeader(call?: object): Record<string, string | undefined> {
  const context = requestContext();
  return { [context?.header ?? 'x-request-id']: context?.getStore(call) };
}
