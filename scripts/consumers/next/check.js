import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { safeFetch, toApiError, toResult } from '@errs/client';
import next from 'next';

const app = next({ dev: false });
await app.prepare();
const server = createServer(app.getRequestHandler());
await once(server.listen(0, '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${server.address().port}`;

const { error } = await toResult(safeFetch(`${url}/cat`));
const [digest] = /errs:[\w%.-]+/.exec(await (await fetch(`${url}/?resource=Cat`)).text());
for (const { statusCode, details } of [error, toApiError({ digest })]) {
  assert.deepEqual([statusCode, details], [404, { resource: 'Cat' }]);
}
console.log('Next, production build: ok');
process.exit();
