/** The part of Playwright's `Route` that `fulfillRoute` uses. */
export interface PlaywrightRoute {
  fulfill(response: { status: number; headers: Record<string, string>; body: string }): Promise<void>;
  abort(): Promise<void>;
}

/**
 * Answers a request that Playwright has intercepted. Playwright's own `fulfill` does not take a `Response`.
 *
 * @example
 * await page.route('/api/orders', (route) => fulfillRoute(route, outageResponse('offline')));
 */
export async function fulfillRoute(route: PlaywrightRoute, response: Response): Promise<void> {
  if (response.type === 'error') return route.abort();
  const headers = Object.fromEntries(response.headers);
  // A copy is read, so that one response can answer several requests.
  return route.fulfill({ status: response.status, headers, body: await response.clone().text() });
}
