import type { AppErrorResponse } from '@shop/contract';

const ORDER_MESSAGES: Readonly<Record<string, string>> = {
  BAD_GATEWAY: 'We could not take your payment',
  GATEWAY_TIMEOUT: 'Your payment took too long',
  TOO_MANY_REQUESTS: 'Too many attempts with this card',
};

/** The shop's own words for failures that no catalog entry of ours declares. The codes stay as they are. */
export function reword({ path, errorCode }: AppErrorResponse): string | undefined {
  return path === '/orders' ? ORDER_MESSAGES[errorCode] : undefined;
}
