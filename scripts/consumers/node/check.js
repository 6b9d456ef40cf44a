import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import * as imported from '@errs/client';

const server = createServer((_, response) =>
  response.writeHead(402).end('{"error":{"code":"DECLINED","message":"No"}}'),
);
await once(server.listen(0, '127.0.0.1'), 'listening');

for (const { safeFetch } of [imported, createRequire(import.meta.url)('@errs/client')]) {
  const error = await safeFetch(`http://127.0.0.1:${server.address().port}`).catch((reason) => reason);
  assert.deepEqual([imported.isApiError(error), error.statusCode, error.errorCode], [true, 402, 'DECLINED']);
}
server.close();
console.log('Plain Node, imported and required: ok');
