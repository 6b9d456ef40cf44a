// What a record keeps of another service's response: why it refused, and none of the data that came along.
import { attempt, isObject, keysOf, read, readString } from '../values/read.js';
import { withoutQuery } from '../values/url.js';
import { isErrorStatus } from '../wire/status.js';
import { isPlainObject, mayBeJson, textOf } from './foreign-fields.js';
import type { Field } from './write-value.js';

/** These keys hold a reason, the field that it is about, or further objects that do. */
const REASON_KEY =
  /^(?:(?:error_?|decline_|sub_?)?codes?|(?:__|error_?)?type|(?:error_?)?(?:messages?|msg|description|summary|details?)|reason|title|hint|status|field|param|loc|path|pointer|errors?|issues|violations|fieldErrors|caused_by|fault(?:string)?)$/i;
const MAX_DEPTH = 4;
const MAX_ITEMS = 5;
const MAX_KEYS = 100;

const STATUS_KEY = /^(?:status|statusCode|code)$/;
/** Beside these, a body is the request's: our own server's by the http-errors convention, or one that we sent. */
const REQUEST_KEY = /^(?:expose|method)$/;

/** One short line of several words, as a proxy or a small server sends. */
const SENTENCE = /^[\p{L}\d][^\s<>{}=|\t]*(?: [^\s<>{}=|\t]+)+$/u;
const MAX_SENTENCE = 256;

function reasonsInList(list: readonly unknown[], depth: number): unknown[] | undefined {
  const reasons: unknown[] = [];
  for (const item of list.slice(0, MAX_ITEMS)) {
    const reason = reasonsIn(item, depth);
    if (reason !== undefined) reasons.push(reason);
  }
  return reasons.length > 0 ? reasons : undefined;
}

/** Rails, Laravel and ASP.NET list their complaints by field: `errors: { email: ['is taken'] }`. */
function isListOfComplaints(parentKey: string, value: unknown): boolean {
  return /errors$/i.test(parentKey) && Array.isArray(value) && typeof value[0] === 'string';
}

function reasonsIn(value: unknown, depth: number, parentKey = ''): unknown {
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (!isObject(value) || depth > MAX_DEPTH) return undefined;
  if (Array.isArray(value)) return reasonsInList(value, depth + 1);
  if (!isPlainObject(value)) return undefined;

  const reasons: Field[] = [];
  for (const key of keysOf(value).slice(0, MAX_KEYS)) {
    const held = read(value, key);
    if (!REASON_KEY.test(key) && !isListOfComplaints(parentKey, held)) continue;
    const reason = reasonsIn(held, depth + 1, key);
    if (reason !== undefined) reasons.push([key, reason]);
  }
  return reasons.length > 0 ? Object.fromEntries(reasons) : undefined;
}

/** The code and the message of an XML error, or the title of an HTML page. */
function reasonsInMarkup(markup: string): object | undefined {
  const code = /<(?:Code|faultcode)>([^<]{1,128})</.exec(markup)?.[1];
  const message = /<(?:Message|faultstring|title)>([^<]{1,512})</.exec(markup)?.[1];
  return code === undefined && message === undefined ? undefined : { code, message };
}

/** The parts of a body that give a reason, if it has any. The body may be parsed already, or be text or bytes. */
export function reasonsInBody(body: unknown): object | undefined {
  return attempt(() => {
    const text = textOf(body)?.trim();
    if (text?.startsWith('<')) return reasonsInMarkup(text);
    if (text !== undefined && !mayBeJson(text))
      return text.length <= MAX_SENTENCE && SENTENCE.test(text) ? { message: text } : undefined;
    const data: unknown = text === undefined ? body : JSON.parse(text);
    // Salesforce and others send a list of errors.
    const isListOfErrors = Array.isArray(data) && isObject(data[0]);
    if (!isListOfErrors && !isPlainObject(data)) return undefined;
    return reasonsIn(isListOfErrors ? { errors: data } : data, 0) as object | undefined;
  });
}

/** Whether a field is the body of a response, judging by the error status beside it. */
export function holdsReplyBody(key: string, siblings: readonly Field[]): boolean {
  return (
    key === 'body' &&
    siblings.some(([other, value]) => STATUS_KEY.test(other) && isErrorStatus(value)) &&
    !siblings.some(([other]) => REQUEST_KEY.test(other))
  );
}

/** The facts in any HTTP client's response object. Its other fields lead to the request and the socket. */
export function factsOfResponse(response: unknown): Field[] | undefined {
  const status = read(response, 'statusCode') ?? read(response, 'status');
  if (typeof status !== 'number' || !isObject(read(response, 'headers')) || isPlainObject(response))
    return undefined;
  const request = read(response, 'request');
  const url = readString(request, 'url') ?? readString(request, 'href') ?? readString(response, 'url');
  const reason = isErrorStatus(status)
    ? (reasonsInBody(read(response, 'body')) ?? reasonsInBody(read(response, 'data')))
    : undefined;
  return [
    ['status', status],
    ['url', url ? withoutQuery(url) : undefined],
    ['reason', reason],
  ];
}
