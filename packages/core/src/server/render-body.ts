import { isThenable, tagOf } from '../values/read.js';
import type { HttpBody } from '../wire/http-reply.js';
import { callHook, type OnFault } from './call-hook.js';

/** Values of these kinds would be sent as `{}`, or as a list of bytes. */
const NOT_JSON = /^(Response|Map|Set|ReadableStream|Blob|ArrayBuffer|Uint8Array)$/;

/** An error must not be in a body, because its fields are private and a bag's JSON is its whole record. */
function refuseErrors(this: Record<string, unknown>, key: string, value: unknown): unknown {
  if (this[key] instanceof Error) {
    throw new TypeError('It must not put an error in the body');
  }
  return value;
}

function toSendable(rendered: unknown): HttpBody {
  if (typeof rendered === 'string') return { type: 'text/plain; charset=utf-8', text: rendered };
  if (isThenable(rendered)) throw new TypeError('It cannot be async');
  if (typeof rendered !== 'object' || rendered === null || NOT_JSON.test(tagOf(rendered) ?? '')) {
    throw new TypeError('It must return a string, an object or array that JSON can hold, or undefined');
  }
  const text = JSON.stringify(rendered, refuseErrors) as string | undefined;
  if (text === undefined) throw new TypeError('Its result is nothing in JSON');
  return { type: 'application/json; charset=utf-8', text };
}

/** The body that the app's `render` gives. One that cannot be sent is a fault, and leaves the usual body. */
export function renderBody(render: () => unknown, onFault: OnFault): HttpBody | undefined {
  const rendered = callHook('render', render, onFault);
  if (rendered === undefined) return undefined;
  return callHook('render', () => toSendable(rendered), onFault) as HttpBody | undefined;
}
