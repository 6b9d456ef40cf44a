export { errorResponse, type ErrorResponseInit } from './error-response.js';
export { fulfillRoute, type PlaywrightRoute } from './fulfill-route.js';
export { outageResponse } from './outage-response.js';
