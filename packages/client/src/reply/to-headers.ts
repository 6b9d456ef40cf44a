import { attempt, read } from '@errs/core/internal';

/**
 * A response's headers as `Headers`, from whatever a client keeps them in. Express and Fastify would send the keys of
 * a plain `error.headers` on to our own caller.
 */
export function toHeaders(source: unknown): Headers {
  if (typeof read(source, 'append') === 'function') return source as Headers;
  const headers = new Headers();
  for (const [name, values] of Object.entries(source ?? {})) {
    for (const value of [values].flat()) attempt(() => headers.append(name, String(value)));
  }
  return headers;
}
