// What errs assumes about the fields of an error that it did not make, whatever library it is from.
import { isNonValue } from '../values/harmless.js';
import { hasField } from '../libraries/shape.js';
import { attempt, isObject, read } from '../values/read.js';
import type { Field } from './write-value.js';

/** By convention these hold what a call was given. */
const INPUT_KEY =
  /^_?(?:(?:query|bind|sql|url)?_?param(?:eter)?s|bind(?:ings|s)?|replacements|(?:spawn)?arg(?:ument)?s|variables|(?:string|key|data|raw|input|invalid|rejected|(?:request)?body)?_?values?|(?:tool|user)?_?inputs?|claims|(?:raw|request|req|http|post|json)?_?(?:body|payload)|(?:form|post|request)_?data|query_?string|prompt|received|actual|criteria|original_?(?:value|input))$/i;

/** These hold the input where they are objects. As text or lists they hold names, or SQL. */
const INPUT_OBJECT_KEY =
  /^_?(?:original|instance|entity|record|row|doc|document|op|fields|attributes|where|filter|query|target)$/i;

/** A stored row as DynamoDB returns it, and a person as payment services do. */
const STORED_OBJECT_KEY =
  /^(?:Item|shipping|payer|(?:billing|shipping|customer)(?:_details|Details|_address|Address))$/;

/** These hold the input only inside a description of the request. */
const REQUEST_KEY = /^(?:request|req|config|options|requestOptions|init)$/;
const REQUEST_INPUT_KEY = /^(?:data|json|form|searchParams)$/;

/** Another service's body explains the failure, and so does the text under these keys in any body. */
const RESPONSE_KEY = /^(?:response|res)$/;
const REASON_KEY =
  /^(?:message|msg|error|error_?(?:description|message|code)|reason|detail|title|code|type|status)$/i;

/** Even inside a call's input, these hold the name of what was called, and not the user's data. */
const NAME_KEY =
  /^(?:model|role|method|table_?(?:name)?|index|bucket|collection|field|param|category|currency|locale|scope|grant_type)$/i;
const NAME = /^[\w.:/-]{1,64}$/;

const PATH_WITHOUT_BASE = /^(?:undefined|null)?\/[\w/.-]{0,256}$/;

const MAX_JSON_TEXT = 65_536;

declare const TextDecoder: new () => { decode(bytes: ArrayBufferView): string };

/** A body as text, if it is text or bytes of at most 64 KiB. */
export function textOf(body: unknown): string | undefined {
  if (typeof body === 'string') return body.length <= MAX_JSON_TEXT ? body : undefined;
  const isSmallBuffer = ArrayBuffer.isView(body) && body.byteLength <= MAX_JSON_TEXT;
  return isSmallBuffer ? new TextDecoder().decode(body) : undefined;
}

/** A raw body is text that holds keys. */
export function mayBeJson(value: unknown): boolean {
  if (typeof value !== 'string' || value.length > MAX_JSON_TEXT) return false;
  const first = value.trimStart()[0];
  return first === '{' || first === '[';
}

function hasSibling(siblings: readonly Field[], wanted: string): boolean {
  return siblings.some(([key]) => key === wanted);
}

function isSchemaReport(fields: readonly Field[]): boolean {
  return hasSibling(fields, 'schemaPath');
}

/** Whether a field is a validator's `params`, or the `values` that Zod or Yup allows. They describe the rule, so a message that repeats them gives the reason. */
export function describesRule([key, value]: Field, siblings: readonly Field[]): boolean {
  if (key === 'values') {
    const isOfZod = siblings.some(([other, code]) => other === 'code' && code === 'invalid_value');
    return isOfZod || hasSibling(siblings, 'originalValue');
  }
  return key === 'params' && (isSchemaReport(siblings) || hasField(value, 'originalValue'));
}

/** Whether a foreign error's field holds the input of the call that failed. */
export function holdsInput([key, value]: Field, siblings: readonly Field[], parentKey: string): boolean {
  if (value === null || typeof value === 'boolean' || key.length > 32) return false;
  if ((typeof value === 'string' || typeof value === 'number') && isNonValue(String(value))) return false;
  // A URL that cannot be parsed because its base is missing.
  if (key === 'input' && typeof value === 'string' && PATH_WITHOUT_BASE.test(value)) return false;
  // A JSON Schema validator's report has the refused value here, and superstruct's all that leads to it.
  if (key === 'data' && isSchemaReport(siblings)) return true;
  if (key === 'branch') return typeof value === 'object';
  if (key === 'body' && RESPONSE_KEY.test(parentKey)) return false;
  // What a GraphQL server did resolve, and a response that could not be parsed.
  if (key === 'data' && RESPONSE_KEY.test(parentKey)) return hasSibling(siblings, 'errors');
  if (key === 'rawResponse') return typeof value === 'string';
  // What a language model wrote.
  if (key === 'text') return hasSibling(siblings, 'finishReason');
  // A sign-in's `state` or `nonce`, beside those that came back.
  if (key === 'expected') return hasSibling(siblings, 'parameters') || hasSibling(siblings, 'claims');
  if (INPUT_KEY.test(key)) return true;
  if (INPUT_OBJECT_KEY.test(key) || STORED_OBJECT_KEY.test(key)) return isPlainObject(value);
  return REQUEST_INPUT_KEY.test(key) && REQUEST_KEY.test(parentKey);
}

/** Whether a field of a call's input names what was called, such as a model or an index. */
export function namesWhatWasCalled([key, value]: Field): boolean {
  return NAME_KEY.test(key) && typeof value === 'string' && NAME.test(value);
}

/** Whether a field gives a reason or a name. A message that repeats such a field repeats no user's data. */
export function explainsFailure(field: Field): boolean {
  const [key, value] = field;
  return REASON_KEY.test(key) ? !isObject(value) : namesWhatWasCalled(field);
}

/** An object literal of any realm, or one with no prototype. */
export function isPlainObject(value: unknown): boolean {
  if (!isObject(value)) return false;
  const isPlain = attempt(() => {
    const prototype: unknown = Object.getPrototypeOf(value);
    return prototype === null || (Object.getPrototypeOf(prototype) === null && !Array.isArray(value));
  });
  return isPlain === true;
}

/** A request, a response or a socket holds raw headers and buffers under keys that look harmless. */
export function isStream(value: unknown): boolean {
  return typeof read(value, 'pipe') === 'function' && typeof read(value, 'on') === 'function';
}
