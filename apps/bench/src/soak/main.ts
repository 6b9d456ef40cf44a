// pnpm soak [requests]
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { type Child, nextMessage, startChild } from '../child.js';
import { kindOf, send } from './requests.js';

const TOTAL = Number(process.argv[2] ?? 200_000);
const CONCURRENCY = 50;
const MAX_GROWTH_MB = 10;
assert(
  Number.isInteger(TOTAL) && TOTAL >= 2000,
  'The number of requests must be a whole number from 2000 up',
);

const startDatabase = (port: string): Promise<Child> =>
  startChild(new URL('database.js', import.meta.url), [port]);
let database = await startDatabase('0');
const server = await startChild(new URL('server.js', import.meta.url), [database.url], {
  execArgv: ['--expose-gc'],
  stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
});

const entriesById = new Uint32Array(TOTAL);
let entries = 0;
const log = createInterface(server.process.stdout as Readable).on('line', (line) => {
  const id = Number((JSON.parse(line) as { requestId?: string }).requestId);
  entriesById[id] = (entriesById[id] ?? 0) + 1;
  entries++;
});

let sent = 0;
let abandoned = 0;
/** Sends requests until this share of the total is done. Returns the statuses of those that went to the database. */
async function loadUntil(share: number): Promise<number[]> {
  const statuses = new Set<number>();
  async function sendInTurn(): Promise<void> {
    while (sent < TOTAL * share) {
      const index = sent++;
      const status = await send(server.url, index);
      if (status === 0) abandoned++;
      if (kindOf(index).path === '/duplicate') statuses.add(status);
    }
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, sendInTurn));
  return [...statuses].sort();
}

async function heapMb(): Promise<number> {
  // Lets the handlers of abandoned requests finish.
  await setTimeout(500);
  server.process.send('heap');
  return (await nextMessage<number>(server.process)) / 1e6;
}

const start = performance.now();
assert.deepEqual(await loadUntil(0.1), [409], 'during the warm-up');
const heapBefore = await heapMb();

// Killed under load, so that some queries die midway.
await Promise.all([
  loadUntil(0.5),
  (async () => {
    while (sent < TOTAL * 0.45) await setTimeout(5);
    database.process.kill('SIGKILL');
    await once(database.process, 'exit');
  })(),
]);
assert.deepEqual(await loadUntil(0.55), [503], 'while the database is down');
[database] = await Promise.all([startDatabase(new URL(database.url).port), loadUntil(0.6)]);
assert.deepEqual(await loadUntil(1), [409], 'once the database is back');

const heapAfter = await heapMb();
server.process.kill();
database.process.kill();
await once(log, 'close');

console.log(
  `${sent} requests in ${((performance.now() - start) / 1000).toFixed(0)} s, ${abandoned} of them abandoned; every reply well formed`,
);
console.log('The database outage gave 503, and the API recovered');
console.log(`${entries} log entries`);
console.log(`Heap: ${heapBefore.toFixed(1)} MB after the warm-up, ${heapAfter.toFixed(1)} MB at the end`);
assert.equal(entries, TOTAL, 'log entries in all');
assert.equal(
  entriesById.findIndex((count) => count !== 1),
  -1,
  'the first request without exactly one log entry',
);
assert(Math.abs(heapAfter - heapBefore) <= MAX_GROWTH_MB, `The heap moved by more than ${MAX_GROWTH_MB} MB`);
