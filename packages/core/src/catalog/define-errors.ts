import { ownState } from '../bag/exception-bag.js';
import { captureFrames } from '../bag/stack.js';
import { attempt, read } from '../values/read.js';
import { reasonPhrase } from '../wire/status.js';
import { type AppError, createAppError, findProblem } from './app-error.js';
import type { StandardSchema } from './standard-schema.js';
import type { AnyErrorEntry, Checked, DetailsOf, ErrorDefinition, ErrorEntry } from './types.js';

declare const process: { env: { NODE_ENV?: string } };

const DEFINITION = /* @__PURE__ */ Symbol.for('errs.definition');

/** The declaration behind a catalog entry, with its name; `undefined` for anything else. */
export function definitionOf(entry: unknown): (ErrorDefinition & { name: string }) | undefined {
  return read(entry, DEFINITION) as (ErrorDefinition & { name: string }) | undefined;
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
    let error: AppError;
    try {
      const text: unknown = typeof message === 'string' ? message : message(details as never);
      error = createAppError({ code, status, message: String(text), details, docsUrl });
    } catch (messageError) {
      error = createAppError({ code, status, message: reasonPhrase(status), details, docsUrl }).with({
        messageError,
      });
    }
    // Read on first use: an app may load its .env after its catalogs, and each read of process.env is slow.
    capturesStack ??=
      definition.stack === true || status >= 500 || attempt(() => process.env.NODE_ENV) !== 'production';
    if (capturesStack) ownState(error).frameSource = captureFrames(entry, error);
    return error;
  }

  const is = (error: unknown): boolean => read(error, 'errorCode') === code;
  return Object.assign(entry, { code, status, is, [DEFINITION]: { ...definition, name } });
}

/** Gives the parameter of a `message` function its type from the `details` schema beside it. */
type TypedBySchema<Schemas> = {
  [Name in keyof Schemas]: Omit<ErrorDefinition, 'details' | 'message'> & {
    readonly details?: Schemas[Name];
    readonly message:
      string | ((details: Schemas[Name] extends StandardSchema<infer Output> ? Output : never) => string);
  };
};

/**
 * Declares errors once, for the throw site, the reply, the OpenAPI document and the frontend's types.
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
  const Definitions extends Record<string, { code: string; details?: StandardSchema }>,
  Schemas,
>(
  definitions: Definitions &
    TypedBySchema<Schemas> & { [Name in keyof Definitions]: Checked<Definitions[Name]> },
): {
  readonly [Name in keyof Definitions]: ErrorEntry<Definitions[Name]['code'], DetailsOf<Definitions[Name]>>;
};
export function defineErrors(definitions: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(definitions).map(([name, definition]) => [
      name,
      createEntry(name, definition as ErrorDefinition),
    ]),
  );
}
