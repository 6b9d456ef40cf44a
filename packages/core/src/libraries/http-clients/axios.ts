import { read, readString } from '../../values/read.js';
import { withoutQuery } from '../../values/url.js';
import type { Library } from '../library.js';
import { faultOfCall, isDeadline, queryOf } from './call-failure.js';

export function isAxiosError(value: unknown): boolean {
  return read(value, 'isAxiosError') === true;
}

export interface AxiosFacts {
  status: number | undefined;
  statusText: string | undefined;
  code: string | undefined;
  method: string | undefined;
  path: string | undefined;
  baseUrl: string | undefined;
  timeout: number | undefined;
}

export function readAxiosFacts(error: unknown): AxiosFacts {
  const config = read(error, 'config');
  const response = read(error, 'response');
  const status = read(response, 'status');
  const timeout = read(config, 'timeout');
  return {
    status: typeof status === 'number' ? status : undefined,
    statusText: readString(response, 'statusText'),
    code: readString(error, 'code'),
    method: readString(config, 'method'),
    path: readString(config, 'url'),
    baseUrl: readString(config, 'baseURL'),
    timeout: typeof timeout === 'number' ? timeout : undefined,
  };
}

export const axios: Library = {
  recognises: isAxiosError,
  faultOf(error) {
    const code = readString(error, 'code');
    if (code === 'ERR_CANCELED' && isDeadline(read(read(read(error, 'config'), 'signal'), 'reason')))
      return 'upstreamTimedOut';
    // With a response this code is its 4xx. Without one, axios refused to send what we gave it.
    if (code === 'ERR_BAD_REQUEST' && read(error, 'response') === undefined) return undefined;
    return faultOfCall(code);
  },
  safeFacts(error) {
    const { method, baseUrl, path = '', status } = readAxiosFacts(error);
    const isWholeUrl = !baseUrl || /^\w+:\/\//.test(path);
    const url = isWholeUrl ? path : `${baseUrl.replace(/\/$/, '')}/${path.replace(/^\//, '')}`;
    return { method, url: withoutQuery(url), status, requestId: read(error, 'requestId') };
  },
  callOf(error) {
    const config = read(error, 'config');
    const response = read(error, 'response');
    return {
      data: [read(config, 'data'), read(config, 'params'), queryOf(read(config, 'url'))],
      headers: [read(config, 'headers'), { auth: read(config, 'auth') }],
      status: read(response, 'status'),
      responseBody: read(response, 'data'),
    };
  },
};
