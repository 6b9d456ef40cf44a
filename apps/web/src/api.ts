import { type Api, createApi } from '@errs/client';
import { connection } from 'next/server';
import { routeErrors } from './route-errors';

/** Read for each request, so that one build runs against any API. */
export async function getApiUrl(): Promise<string> {
  await connection();
  return process.env.API_URL ?? 'http://127.0.0.1:3001';
}

/** The API is ours, so its errors are meant for our users. Without `forwardErrors` each would become a 502. */
export async function getApi(): Promise<Api<typeof routeErrors>> {
  return createApi(routeErrors, { baseUrl: await getApiUrl(), forwardErrors: true });
}
