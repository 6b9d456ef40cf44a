import type { AppErrorResponse } from '@errs/core';
import type { Json } from './json.js';

/** For each field of a response, the values that might be it. Nothing is checked yet, and the first usable one wins. */
type Places = { readonly [Field in keyof AppErrorResponse]?: readonly unknown[] };

/** OAuth's description is optional, and its codes look like `invalid_grant`. */
const SNAKE_CASE = /^\w+_\w+$/;

/**
 * The table of error formats: where each back end keeps each field. A field under errs's own name is tried before
 * these. `fieldErrors` may have any shape that `problemsIn` reads.
 */
export function placesIn(body: Json): Places {
  const { error, errors, detail, title } = body;
  // Each of Google's details is of one kind, and has that kind's keys.
  const google = Object.assign({}, ...[error?.details].flat()) as Json;
  // GraphQL and JSON:API send a list and nothing else. Elsewhere an item's code is about one field.
  const hasOtherFormat = body.message || title || error || errors?.[0]?.field;
  const first = hasOtherFormat ? undefined : errors?.[0];

  return {
    errorCode: [
      error?.code, // Stripe, OData
      body.code, // Fastify
      error?.status, // Google
      error?.errors?.[0]?.reason, // Google's older APIs
      detail?.code, // FastAPI
      first?.extensions?.code, // GraphQL
      first?.code, // JSON:API
      (body.error_description || SNAKE_CASE.test(error as unknown as string)) && error, // OAuth 2
    ],
    message: [
      detail, // RFC 9457, Django REST framework, FastAPI
      detail?.message, // FastAPI
      error?.message, // Google, Stripe, OData
      body.error_description, // OAuth 2
      error, // Rails, Spring Boot
      title, // RFC 9457
      body.non_field_errors, // Django REST framework, with any status
    ],
    fieldErrors: [
      errors, // RFC 9457, ASP.NET, Spring, Laravel, Rails, GitHub, GraphQL, JSON:API, nestjs-zod
      body['invalid-params'], // RFC 7807
      body.invalid_params,
      body.invalidParams,
      Array.isArray(detail) && detail, // FastAPI
      google.fieldViolations,
    ],
    details: [error?.details], // Google
    docsUrl: [
      body.type, // RFC 9457
      body.documentation_url, // GitHub
      body.error_uri, // OAuth 2
    ],
    path: [body.instance], // RFC 9457
    requestId: [body.traceId], // ASP.NET
    retryAfter: [parseFloat(google.retryDelay as unknown as string)],
  };
}
