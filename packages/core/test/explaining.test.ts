// The two duties of a record, measured on real failures: it changes no harmless message, and it names the cause.
import { afterAll, beforeAll, expect, it } from 'vitest';
import { ExceptionBag, serializeError } from '../src/index.js';
import { OTHER_FAILURES, refuse, refusedCalls, refusedQueries, SECRET, USERS } from './ordinary/causes.js';
import { openDatabases, TABLES } from './ordinary/databases.js';
import { callsTo, TOKENS, TOOLS, VALIDATORS } from './ordinary/libraries.js';
import { LANGUAGE, NODE } from './ordinary/node.js';
import { closedPort, failureOf, listen } from './support/answers.js';
import { startPostgres } from './support/postgres.js';

function answerWithStatusInPath(request, response) {
  if (request.url.startsWith('/slow')) return;
  response.writeHead(Number(request.url.slice(1, 4)) || 200, { 'content-type': 'application/json' });
  response.end('{"message":"Not now","error":{"message":"Rate limit reached: 30000 tokens per min"}}');
}

/** A record's keys and values as one text, with nothing escaped. */
function textOf(value) {
  return typeof value === 'object' && value
    ? Object.entries(value).flat().map(textOf).join(' ')
    : String(value);
}

let database;
beforeAll(async () => {
  database = await startPostgres(`${TABLES}; ${USERS}`);
});
afterAll(() => database.close());

it('leaves at least 99% of ordinary messages unchanged', async ({ onTestFinished }) => {
  const mock = await listen(answerWithStatusInPath);
  const databases = await openDatabases(database.url);
  onTestFinished(() => Promise.all([mock.close(), databases.close()]));
  const calls = callsTo(mock.url, await closedPort());
  const failures = [
    ...LANGUAGE,
    ...NODE,
    ...VALIDATORS,
    ...TOKENS,
    ...TOOLS,
    ...calls,
    ...databases.failures,
  ];

  const results = new Map();
  for (const fail of failures) {
    // A newer Node accepts a few of these inputs. The count below keeps the sample from shrinking unnoticed.
    const error = await Promise.resolve()
      .then(fail)
      .then(
        () => undefined,
        (thrown) => thrown,
      );
    if (error) results.set(error.message, serializeError(error).message);
  }

  const changed = [...results].filter(([raw, clean]) => raw !== clean);
  expect(results.size).toBeGreaterThanOrEqual(400);
  expect(changed.length / results.size, JSON.stringify(changed)).toBeLessThanOrEqual(0.01);
});

it('names the cause of each realistic failure, and none of its secrets', async ({ onTestFinished }) => {
  const mock = await listen(refuse);
  const queries = await refusedQueries(database.url);
  onTestFinished(() => Promise.all([mock.close(), queries.close()]));
  const failures = Object.entries({ ...refusedCalls(mock), ...queries.failures, ...OTHER_FAILURES });
  expect(failures.length).toBeGreaterThanOrEqual(50);

  for (const [name, [fail, ...facts]] of failures) {
    const error = await failureOf(fail);
    for (const thrown of [error, ExceptionBag.from('working', error)]) {
      const text = textOf(serializeError(thrown));
      for (const fact of facts) expect.soft(text, name).toContain(fact);
      // On macOS the temporary folder lies under /private, which a stack trace may name.
      expect.soft(text.replaceAll('/private/', '/'), name).not.toMatch(SECRET);
    }
  }
});
