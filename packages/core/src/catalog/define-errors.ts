import { captureStackInto } from '../bag/stack.js';
import { toText } from '../bag/wrap.js';
import { attempt, put, read } from '../values/read.js';
import { reasonPhrase } from '../wire/status.js';
import { type AppError, createAppError, findProblem } from './app-error.js';
import type { StandardSchema } from './standard-schema.js';
import type { AllChecked, AnyErrorEntry, DetailsOf, ErrorDefinition, ErrorEntry, StatusOf } from './types.js';

declare const process: { env: { NODE_ENV?: string } };

const DEFINITION = /* @__PURE__ */ Symbol.for('errs.definition');

/** The declaration behind a catalog entry, with its name; `undefined` for anything else. */
export function definitionOf(entry: unknown): { name: string; definition: ErrorDefinition } | undefined {
  return read(entry, DEFINITION) as { name: string; definition: ErrorDefinition } | undefined;
}

function createEntry(name: string, definition: ErrorDefinition): AnyErrorEntry {
  const problem =
    findProblem(definition) ??
    (['string', 'function'].includes(typeof definition.message)
      ? ''
      : 'needs a message: a string or a function');
  if (problem) throw new TypeError(`defineErrors: ${name} ${problem}`);

  const { code, status, message, docsUrl } = definition;
  let capturesStack: boolean | undefined;

  function entry(details?: unknown): AppError {
    // Read on first use: an app may load its .env after its catalogs, and each read of process.env is slow.
    capturesStack ??=
      definition.stack === true || status >= 500 || attempt(() => process.env.NODE_ENV) !== 'production';

    let error: AppError;
    try {
      const text = typeof message === 'string' ? message : toText(message(details as never));
      error = createAppError({ code, status, message: text, details, docsUrl }, capturesStack);
    } catch (messageError) {
      error = createAppError(
        { code, status, message: reasonPhrase(status), details, docsUrl },
        capturesStack,
      );
      error.with({ messageError });
    }
    if (capturesStack) captureStackInto(error, entry);
    return error;
  }

  const is = (error: unknown): boolean => read(error, 'errorCode') === code;
  // With these two, the entry stands in for a class in `instanceof`, and test runners print its name.
  Object.defineProperties(entry, {
    [Symbol.hasInstance]: { value: is, configurable: true },
    name: { value: name },
  });
  return Object.assign(entry, { code, status, is, [DEFINITION]: { name, definition } });
}

/** Gives the parameter of a `message` function its type from the `details` schema beside it. */
export type TypedBySchema<Schemas> = {
  [Name in keyof Schemas]: Omit<ErrorDefinition, 'details' | 'message'> & {
    readonly details?: Schemas[Name];
    readonly message:
      string | ((details: Schemas[Name] extends StandardSchema<infer Output> ? Output : never) => string);
  };
};

/**
 * Declares errors once, for the throw site, the response, the OpenAPI document and the frontend's types.
 *
 * @example
 * export const UserErrors = defineErrors({
 *   UserNotFound: { code: 'USER_NOT_FOUND', status: 404, message: (d: { userId: string }) => `No user ${d.userId}` },
 * });
 * throw UserErrors.UserNotFound({ userId });
 *
 * @throws TypeError if an entry has no code, no message, or a status outside 400 to 599.
 */
export function defineErrors<
  const Definitions extends Record<string, { code: Code; details?: StandardSchema }>,
  Schemas,
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- TypeScript 5.1 needs it to keep the literal
  Code extends string = string,
>(
  definitions: Definitions & TypedBySchema<Schemas> & AllChecked<Definitions>,
): {
  readonly [Name in keyof Definitions]: ErrorEntry<
    Definitions[Name]['code'],
    DetailsOf<Definitions[Name]>,
    StatusOf<Definitions[Name]>
  >;
};
export function defineErrors(definitions: Record<string, unknown>): Record<string, unknown> {
  const catalog = {};
  for (const name of Object.keys(definitions))
    put(catalog, name, createEntry(name, definitions[name] as ErrorDefinition));
  return catalog;
}
