import { reasonPhrase } from '@errs/core/internal';

const PROXY_STATUSES: readonly unknown[] = [502, 503, 504];

/**
 * The `Response` for a call that does not reach the API.
 *
 * @param kind - A status gives a proxy's HTML page. `'offline'` gives `Response.error()`, which MSW, `fulfillRoute` and
 * `safeFetch` all take as a lost connection.
 *
 * @example
 * http.get('/api/orders', () => outageResponse(503));
 */
export function outageResponse(kind: 502 | 503 | 504 | 'offline' = 503): Response {
  if (kind === 'offline') return Response.error();
  if (!PROXY_STATUSES.includes(kind)) throw new TypeError("outageResponse takes 502, 503, 504 or 'offline'");
  const title = `${kind} ${reasonPhrase(kind)}`;
  const page = `<html><head><title>${title}</title></head><body><h1>${title}</h1></body></html>`;
  return new Response(page, { status: kind, headers: { 'content-type': 'text/html' } });
}
