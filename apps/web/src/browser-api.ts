import { createApi, type InferRouteError } from '@errs/client';
import { routeErrors } from './route-errors';

/** The client for Client Components. Each call passes `baseUrl`, since the demo learns the API's address at run time. */
export const api = createApi(routeErrors, { timeout: 10_000 });

export type OrderError = InferRouteError<typeof api, 'POST /orders'>;
