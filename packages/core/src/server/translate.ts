import { toLine } from '../catalog/validation-error.js';
import { isObject, keysOf } from '../values/read.js';
import { toJsonSafe } from '../values/to-json-safe.js';
import {
  type AppErrorResponse,
  type FieldError,
  isFieldErrorList,
  isMessage,
} from '../wire/app-error-response.js';
import { callHook, type OnFault } from './call-hook.js';

/** What `translate` returns to change field errors too. A part that is `undefined` stays as it is. */
export interface Translation {
  /** Without it, the lines of a validation error's message are made from the new field errors. */
  message?: string | string[] | undefined;
  /** The response's field errors, with their new messages. */
  fieldErrors?: FieldError[] | undefined;
}

function hasTranslationKeys(answer: object): boolean {
  const keys = keysOf(answer);
  return keys.includes('message') || keys.includes('fieldErrors');
}

/** @throws TypeError if the hook's answer cannot be sent. */
function toTranslation(answer: unknown): Translation {
  if (isMessage(answer)) return { message: answer };
  // The copy is `undefined` for an error, whose message was not written for callers.
  const copy = isObject(answer) && hasTranslationKeys(answer) ? toJsonSafe(answer) : undefined;
  if (isObject(copy)) {
    const { message, fieldErrors } = copy;
    const hasUsableMessage = message === undefined || isMessage(message);
    const hasUsableFieldErrors = fieldErrors === undefined || isFieldErrorList(fieldErrors);
    if (hasUsableMessage && hasUsableFieldErrors) return { message, fieldErrors };
  }
  throw new TypeError('It must return a string, strings, { message, fieldErrors } or undefined');
}

/** Replaces the lines that were made from the field errors. It keeps the last line, which counts those left out. */
function withLinesOf(
  translated: FieldError[],
  { message, fieldErrors = [] }: AppErrorResponse,
): string | string[] {
  const listsFieldErrors =
    Array.isArray(message) && fieldErrors.every((fieldError, index) => message[index] === toLine(fieldError));
  if (!listsFieldErrors || fieldErrors.length === 0 || translated.length === 0) return message;
  return [...translated.map(toLine), ...message.slice(fieldErrors.length)];
}

/** Puts the answer of the app's `translate` into a response. An answer that cannot be sent changes nothing. */
export function translateResponse(
  response: AppErrorResponse,
  translate: () => unknown,
  onFault: OnFault,
): void {
  const answer = callHook('translate', translate, onFault);
  if (!answer) return;
  const translation = callHook('translate', () => toTranslation(answer), onFault) as Translation | undefined;
  const { message, fieldErrors } = translation ?? {};

  if (message?.length) response.message = message;
  else if (fieldErrors) response.message = withLinesOf(fieldErrors, response);
  if (fieldErrors && response.fieldErrors) response.fieldErrors = fieldErrors;
}
