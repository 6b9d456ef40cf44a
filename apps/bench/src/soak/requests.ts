import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { isAppErrorResponse } from '@errs/core';

const agent = new Agent({ keepAlive: true });

interface Kind {
  path: string;
  body?: string;
  /** The statuses that are right. None for a request that the client abandons. */
  statuses: number[];
}

/** Of every twenty requests, one goes to the database and one is abandoned. */
export function kindOf(index: number): Kind {
  if (index % 20 === 0) return { path: '/duplicate', statuses: [409, 503] };
  if (index % 20 === 1) return { path: `/abandoned/${index}`, statuses: [] };
  const kinds: Kind[] = [
    { path: `/missing/${index}`, statuses: [404] },
    { path: `/unknown/${index}?token=PRIVATE`, statuses: [404] },
    { path: '/forbidden', statuses: [403] },
    { path: '/invalid', body: '{}', statuses: [400] },
    { path: '/invalid', body: '{"a": PRIVATE', statuses: [400] },
    { path: `/crash/${index}`, statuses: [500] },
  ];
  return kinds[index % kinds.length] as Kind;
}

/** Sends one request with its index as the request id. Resolves its status, or 0 if it was abandoned. */
export function send(url: string, index: number): Promise<number> {
  const { path, body, statuses } = kindOf(index);
  const headers = { 'x-request-id': String(index), 'content-type': 'application/json' };
  return new Promise((resolve, reject) => {
    const call = request(url + path, { agent, headers, method: body ? 'POST' : 'GET', timeout: 60_000 }).end(
      body,
    );
    call.on('error', reject).on('timeout', () => call.destroy(new Error(`Request ${index} got no answer`)));
    if (statuses.length === 0) {
      // The first sign that the handler is running.
      for (const event of ['information', 'response']) {
        call.on(event, () => {
          resolve(0);
          call.destroy();
        });
      }
      return;
    }
    call.on('response', (response) => {
      const { statusCode = 0 } = response;
      text(response)
        .then((raw) => {
          const reply: unknown = JSON.parse(raw);
          const isRight =
            isAppErrorResponse(reply) && reply.statusCode === statusCode && reply.requestId === String(index);
          if (isRight && statuses.includes(statusCode) && !raw.includes('PRIVATE')) return statusCode;
          throw new Error(`Request ${index} to ${path} got ${statusCode} ${raw}`);
        })
        .then(resolve, reject);
    });
  });
}
