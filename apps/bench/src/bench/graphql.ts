import { type Child, nextMessage } from '../child.js';
import { report } from './compare.js';
import { interleaveProcesses } from './processes.js';

const COUNT = 20;
const REQUEST = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ query: '{ rows { id a b c } }' }),
};
const STYLES = {
  parent: 'with @Parent()',
  parentAsync: 'async, with @Parent()',
  plain: 'without decorators',
  async: 'async, without decorators',
};
/** The size of V8's young generation in Node 20. */
const YOUNG_KILOBYTES = 16_384;

function cpuTimeOf(child: Child, kilobytesOfGarbage = 0): Promise<number> {
  child.process.send(kilobytesOfGarbage);
  return nextMessage<number>(child.process);
}

/**
 * With one query repeated and nothing between, each garbage collection falls at the same point of the query, and luck
 * decides whether that point is a cheap one. So garbage that is not timed stands for a server's other work.
 */
async function sample(child: Child): Promise<number> {
  let total = 0;
  for (let index = 0; index < COUNT; index++) {
    const before = await cpuTimeOf(child, (YOUNG_KILOBYTES * index) / COUNT);
    const text = await (await fetch(`${child.url}/graphql`, REQUEST)).text();
    if (!text.includes('"c":999')) throw new Error(`The query failed: ${text.slice(0, 200)}`);
    total += (await cpuTimeOf(child)) - before;
  }
  return total;
}

export async function benchGraphql(): Promise<void> {
  for (const driver of ['apollo', 'mercurius']) {
    for (const [style, words] of Object.entries(STYLES)) {
      const contenders = { 'stock Nest': [driver, 'stock', style], errs: [driver, 'errs', style] };
      const times = await interleaveProcesses('graphql-server.js', contenders, sample);
      const title = `The server's CPU time for 1,000 rows with three field resolvers ${words}, ${driver}`;
      report({ title, count: COUNT, measure: 'time', targets: { errs: 1.1 } }, times);
    }
  }
}
