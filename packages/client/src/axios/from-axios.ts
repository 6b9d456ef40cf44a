import { attempt, isObject, read, readString } from '@errs/core/internal';
import type { AxiosError, AxiosResponse } from 'axios';
import { abortError, type ApiError, hide, localError } from '../error/api-error.js';
import { fromReply, type GetHeader, MAX_ERROR_BYTES } from '../error/from-reply.js';
import { type ChunkReader, decode, readErrorBody } from '../error/read-body.js';

/** The codes with which axios refuses its arguments. */
const MISTAKE = /^ERR_(INVALID_URL|BAD_OPTION|BAD_OPTION_VALUE|NOT_SUPPORT|BAD_REQUEST)$/;
const NOT_HTTP = /^(?!https?:)[a-z][\w+.-]*:/i;

function headersOf(response: AxiosResponse): GetHeader {
  return (name) => readString(response.headers, name) ?? '';
}

/** With `responseType: 'stream'`, Node's adapter gives a Readable. */
function readerOf(stream: AsyncIterable<Uint8Array> & { destroy(): void }): ChunkReader {
  const chunks = stream[Symbol.asyncIterator]();
  return { read: () => chunks.next(), cancel: () => Promise.resolve().then(() => stream.destroy()) };
}

/** An error's body as text, in whichever form `responseType` had axios deliver it. */
async function textOf(response: AxiosResponse<unknown>): Promise<string> {
  const { data } = response;
  const header = headersOf(response);
  const tag = Object.prototype.toString.call(data);
  if (tag === '[object Blob]') return readErrorBody((data as Blob).stream().getReader(), header);
  if (tag === '[object ReadableStream]')
    return readErrorBody((data as ReadableStream<Uint8Array>).getReader(), header);
  if (typeof read(data, 'pipe') === 'function')
    return readErrorBody(readerOf(data as Parameters<typeof readerOf>[0]), header);
  if (tag === '[object ArrayBuffer]' || ArrayBuffer.isView(data)) {
    const buffer = data as ArrayBuffer;
    return buffer.byteLength > MAX_ERROR_BYTES ? '' : decode(buffer, header);
  }
  const text =
    typeof data === 'string' ? data : (attempt((): string | undefined => JSON.stringify(data)) ?? '');
  return text.length > MAX_ERROR_BYTES ? '' : text;
}

async function convert(error: AxiosError): Promise<ApiError> {
  const { code = '', config, response } = error;
  // In a browser, leaving the page aborts a request with the code of a timeout.
  if (code === 'ERR_CANCELED' || error.message === 'Request aborted')
    return abortError(read(config?.signal, 'reason'));
  // Never the axios error itself: printing it prints the request's headers.
  const cause = error.cause ?? new Error(error.message);
  if (code === 'ECONNABORTED' || code === 'ETIMEDOUT') return localError('TIMEOUT', cause);
  if (response && response.status >= 300)
    return fromReply(response.status, headersOf(response), await textOf(response).catch(() => ''));
  // A success that axios could not parse, or that the app's `validateStatus` refused.
  if (error.name === 'SyntaxError' || response?.data !== undefined)
    return localError('INVALID_RESPONSE', cause);
  const isMistake =
    !(error.request ?? response) || MISTAKE.test(code) || NOT_HTTP.test(config?.baseURL ?? config?.url ?? '');
  return localError(isMistake ? 'UNEXPECTED_ERROR' : 'NETWORK_ERROR', cause);
}

/** Keeps what retry and token-refresh interceptors read, out of sight of logs and JSON. */
function keepAxiosFields(error: ApiError, source: Partial<AxiosError>): ApiError {
  for (const key of ['config', 'request', 'response', 'code', '__CANCEL__'])
    hide(error, key, read(source, key));
  hide(error, 'status', source.response?.status);
  hide(error, 'isAxiosError', true);
  return error;
}

export async function fromAxiosError(error: AxiosError): Promise<ApiError> {
  return keepAxiosFields(await convert(error), error);
}

/** A success that should be JSON and is a page or broken JSON. axios hands those on as a string. */
export function fromInvalidSuccess(response: AxiosResponse<unknown>): ApiError | undefined {
  if (!isObject(response) || !isObject(response.config)) return undefined;
  const { data, config } = response;
  if (typeof data !== 'string' || (config.responseType ?? 'json') !== 'json') return undefined;
  const type = headersOf(response)('content-type') || 'html';
  const isPage = /^\s*<(!doctype html|html)/i.test(data) || (/html/i.test(type) && /^\s*</.test(data));
  // It parses if the app has turned axios's own parsing off.
  const isBrokenJson =
    /json/i.test(type) && /^\s*[{[]/.test(data) && attempt((): unknown => JSON.parse(data)) === undefined;
  if (!isPage && !(isBrokenJson && !/ndjson|jsonl|json-seq/i.test(type))) return undefined;
  return keepAxiosFields(localError('INVALID_RESPONSE'), { config, response, code: 'ERR_BAD_RESPONSE' });
}
