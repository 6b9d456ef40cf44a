// One contender: node client.js <name> <url>. It answers each message with the ms that a batch of calls took.
import { safeFetch } from '@errs/client';
import axios from 'axios';
import ky from 'ky';
import { ofetch } from 'ofetch';
import { announce } from '../child.js';

const [name = '', url = ''] = process.argv.slice(2);
const CONCURRENCY = 10;

const CALLS: Readonly<Record<string, () => Promise<{ id?: string }>>> = {
  'fetch and json()': async () => (await fetch(url)).json() as Promise<object>,
  safeFetch: () => safeFetch(url),
  ofetch: () => ofetch(url),
  ky: () => ky(url).json(),
  axios: async () => (await axios.get<object>(url, { proxy: false })).data,
};

async function callInTurn(count: number): Promise<void> {
  for (let index = 0; index < count; index++)
    if ((await CALLS[name]?.())?.id !== '42') throw new Error('Unexpected body');
}

process.on('message', (count: number) => {
  const start = performance.now();
  const callers = Array.from({ length: CONCURRENCY }, () => callInTurn(count / CONCURRENCY));
  void Promise.all(callers).then(() => process.send?.(performance.now() - start));
});
announce(url);
