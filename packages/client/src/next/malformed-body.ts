// `request.json()` rejects with the same SyntaxError as the app's own `JSON.parse`. The first is the caller's mistake
// and the second is a crash, so the only way to tell them apart is to see which call made the error.
import { AppError } from '@errs/core';
import { attempt, isObject, read } from '@errs/core/internal';
import { hasMethod } from '../call/body-type.js';

/** The methods of a `Request` that parse its body, and the name of the error with which each refuses a body. */
const PARSERS = [
  ['json', 'SyntaxError'],
  ['formData', 'TypeError'],
] as const;

const parseFailures = /* @__PURE__ */ new WeakSet<object>();

function replaceMethod(request: Request, name: string, method: () => unknown): void {
  attempt(() => Object.defineProperty(request, name, { value: method, writable: true, configurable: true }));
}

function watch(request: Request, bodies: unknown[]): Request {
  for (const [name, errorName] of PARSERS) {
    const parse: () => Promise<unknown> = request[name].bind(request);
    replaceMethod(request, name, async () => {
      // Reading a body twice is the app's own mistake.
      const isReadable = !request.bodyUsed && !request.body?.locked;
      try {
        const body = await parse();
        bodies.push(body);
        return body;
      } catch (error) {
        if (isReadable && read(error, 'name') === errorName) parseFailures.add(error as object);
        throw error;
      }
    });
  }
  const clone = request.clone.bind(request);
  replaceMethod(request, 'clone', () => watch(clone(), bodies));
  return request;
}

/**
 * Remembers the errors of this request's `json()` and `formData()`. The handler still gets those errors unchanged.
 *
 * @returns A list that gains each body as it is parsed. A body cannot be read again to find the secrets in it.
 */
export function watchBodyParsing(request: unknown): readonly unknown[] {
  const bodies: unknown[] = [];
  const isWebRequest = ['json', 'formData', 'clone'].every((name) => hasMethod(request, name));
  if (isWebRequest) watch(request as Request, bodies);
  return bodies;
}

/** Gives the 400 for a request body that did not parse, and `undefined` for any other error. */
export function mapMalformedBody(error: unknown): AppError | undefined {
  if (!isObject(error) || !parseFailures.has(error)) return undefined;
  return new AppError({ code: 'BAD_USER_INPUT', status: 400, message: 'The request body is malformed' });
}
