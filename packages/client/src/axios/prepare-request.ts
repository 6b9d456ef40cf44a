import { readString } from '@errs/core/internal';
import type { AxiosInstance, AxiosResponseTransformer, InternalAxiosRequestConfig as Config } from 'axios';
import { hasOwnType, isFormData } from '../call/body-type.js';
import type { ClientOptions } from '../call/client-options.js';
import { requestIdHeader } from '../call/request-context.js';
import { addQuery, isAbsolute, splitBase } from '../call/url.js';
import { isMisreadAsNumber } from '../reply/text.js';
import { isDefaultHeader } from './default-headers.js';
import { refuseLosses } from './refuse-losses.js';

const TEXTS = /* @__PURE__ */ new WeakMap<Config, string>();

/** The text of a call's response, before axios parsed it. */
export function textReceivedFor(config: Config): string | undefined {
  return TEXTS.get(config);
}

const rememberText: AxiosResponseTransformer = function (data: unknown) {
  if (typeof data === 'string') TEXTS.set(this, data);
  return data;
};

const restoreText: AxiosResponseTransformer = function (data: unknown, headers) {
  const text = TEXTS.get(this);
  // A number that the app's own transform took out of the response is not the response.
  if (text === undefined || this.responseType || data !== Number(text)) return data;
  return isMisreadAsNumber(data, text.trim(), readString(headers, 'content-type') ?? '') ? text : data;
};

/** axios parses all text that it can, which rounds a long id. */
function keepText(config: Config): void {
  const transforms = [config.transformResponse ?? []].flat();
  // A retry brings the config of the call that it repeats.
  if (!transforms.includes(rememberText))
    config.transformResponse = [rememberText, ...transforms, restoreText];
}

/** axios puts the path straight after the base URL, even after its white space or its query. */
function tidyBaseUrl(config: Config): void {
  const { baseURL, url = '' } = config;
  if (typeof baseURL !== 'string' || typeof url !== 'string' || isAbsolute(url) || url.startsWith('//'))
    return;
  const [base, query] = splitBase(baseURL);
  config.baseURL = url ? base : addQuery(base, query);
  if (url) config.url = addQuery(url, query);
}

/** Under a JSON content type axios turns a form into JSON, without its files. A call can ask for that; a default cannot. */
function keepBodyType(instance: AxiosInstance, { headers, data, method = 'get' }: Config): void {
  const type = headers.get('content-type');
  const isJson = typeof type === 'string' && type.includes('json');
  if (!isJson || !hasOwnType(data) || !isDefaultHeader(instance, method, 'content-type', type)) return;
  // axios adds a form's boundary, and knows the type of `URLSearchParams`.
  const ownType = isFormData(data) ? 'multipart/form-data' : readString(data, 'type');
  if (ownType) headers.set('content-type', ownType);
  else headers.delete('content-type');
}

/** Makes axios send a call, and read its response, as `safeFetch` does. */
export function prepareRequest(instance: AxiosInstance, config: Config, options: ClientOptions): Config {
  tidyBaseUrl(config);
  keepText(config);
  refuseLosses(config);
  // An interceptor of the app's may have replaced the headers with a plain object.
  if (typeof config.headers.get === 'function') keepBodyType(instance, config);
  if (options.forwardErrors) {
    const given = Object.keys(config.headers).map((name) => name.toLowerCase());
    for (const [name, id] of Object.entries(requestIdHeader())) {
      if (id && !given.includes(name.toLowerCase())) config.headers[name] = id;
    }
  }
  return config;
}
