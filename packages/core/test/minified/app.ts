// Makes libraries fail whose classes lose their names in a minified bundle, and prints each answer's status.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Redis } from 'ioredis';
import { jwtVerify } from 'jose';
import jwt from 'jsonwebtoken';
import { ObjectId } from 'mongodb';
import mongoose from 'mongoose';
import multer from 'multer';
import { firstValueFrom, NEVER, timeout } from 'rxjs';
import { toAppError } from '../../src/index.js';

const KEY = 'k'.repeat(32);
const expired = jwt.sign({}, KEY, { expiresIn: -1 });

async function upload() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const body = new FormData();
  body.set('file', new Blob(['too large']), 'a.txt');
  const sent = fetch(`http://127.0.0.1:${server.address().port}`, { method: 'POST', body });
  const [request, response] = await once(server, 'request');
  const error = await new Promise((resolve) =>
    multer({ limits: { fileSize: 1 } }).single('file')(request, response, resolve),
  );
  response.end();
  await sent;
  server.close().closeAllConnections();
  throw error;
}

function redisGet() {
  const redis = new Redis({ host: '127.0.0.1', port: Number(process.argv[2]), maxRetriesPerRequest: 0 });
  return redis
    .on('error', () => {})
    .get('a')
    .finally(() => redis.disconnect());
}

const Cat = mongoose.model(
  'Cat',
  new mongoose.Schema({ age: Number }, { autoCreate: false, autoIndex: false }),
);

const FAILURES = {
  multer: upload,
  ioredis: redisGet,
  jose: () => jwtVerify(expired, Buffer.from(KEY)),
  jsonwebtoken: () => jwt.verify(expired, KEY),
  mongoose: () => new Cat({ age: 'old' }).validate(),
  bson: () => new ObjectId('none'),
  rxjs: () => firstValueFrom(NEVER.pipe(timeout(1))),
};

async function main() {
  const results = {};
  for (const [library, fail] of Object.entries(FAILURES)) {
    try {
      await fail();
    } catch (error) {
      results[library] = { status: toAppError(error).statusCode, className: error.constructor.name };
    }
  }
  console.log(JSON.stringify(results));
}

void main();
