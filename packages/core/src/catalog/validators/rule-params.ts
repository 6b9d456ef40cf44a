import { attempt, tagOf } from '../../values/read.js';
import type { RuleParams } from '../../wire/app-error-response.js';
import type { RawParams } from './validator.js';

const MAX_VALUES = 100;
/** The name of a type or a format, such as `string` or `date-time`. */
const NAME = /^[\w-]{1,32}$/;

type Literal = string | number | boolean | null;

/** A limit as JSON can hold it: a number, the digits of a bigint, or a date in ISO 8601. */
function toLimit(value: unknown): number | string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value === 'bigint') return value.toString();
  return tagOf(value) === 'Date' ? attempt(() => (value as Date).toISOString()) : undefined;
}

function toName(value: unknown): string | undefined {
  return typeof value === 'string' && NAME.test(value) ? value : undefined;
}

function isLiteral(value: unknown): value is Literal {
  return value === null || ['string', 'number', 'boolean'].includes(typeof value);
}

/** Whether a message has this text as a whole, so that `8` is not found in `18`. */
export function quotes(message: string, text: string): boolean {
  if (text === '') return message.includes('""') || message.includes("''");
  for (let at = message.indexOf(text); at !== -1; at = message.indexOf(text, at + 1)) {
    const neighbours = message.charAt(at - 1) + message.charAt(at + text.length);
    if (!/\w/.test(neighbours)) return true;
  }
  return false;
}

function quotedText(value: unknown, message: string): string | undefined {
  const text = tagOf(value) === 'RegExp' ? (value as RegExp).source : value;
  return typeof text === 'string' && quotes(message, text) ? text : undefined;
}

function quotedValues(values: unknown, message: string): Literal[] | undefined {
  if (!Array.isArray(values) || values.length === 0 || values.length > MAX_VALUES) return undefined;
  const list: unknown[] = Array.from(values);
  return list.every(isLiteral) && list.every((value) => quotes(message, String(value))) ? list : undefined;
}

/**
 * The parameters that may be sent. Limits, types and formats always are. The text that a rule compares with is sent
 * only if the message shows it already, since `z.literal(inviteCode, 'Wrong code')` must not give the code away.
 */
export function toRuleParams(raw: RawParams, message: string): RuleParams | undefined {
  const min = toLimit(raw.min);
  const max = toLimit(raw.max);
  const params = {
    min,
    max,
    exclusive: raw.exclusive === true && (min ?? max) !== undefined ? true : undefined,
    multipleOf: toLimit(raw.multipleOf),
    type: toName(raw.type),
    format: toName(raw.format),
    values: quotedValues(raw.values, message),
    pattern: quotedText(raw.pattern, message),
    text: quotedText(raw.text, message),
  } satisfies Record<keyof RuleParams, unknown>;
  const present = Object.entries(params).filter(([, value]) => value !== undefined);
  return present.length > 0 ? Object.fromEntries(present) : undefined;
}
