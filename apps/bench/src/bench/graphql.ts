import { type Child, nextMessage } from '../child.js';
import { report } from './compare.js';
import { interleaveProcesses } from './processes.js';

const COUNT = 20;
const REQUEST = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ query: '{ rows { id a b c } }' }),
};
const STYLES = { parent: 'with @Parent()', plain: 'without decorators', async: 'async, without decorators' };

function cpuTimeOf(child: Child): Promise<number> {
  child.process.send('cpu');
  return nextMessage<number>(child.process);
}

async function sample(child: Child): Promise<number> {
  const before = await cpuTimeOf(child);
  for (let index = 0; index < COUNT; index++) {
    const text = await (await fetch(`${child.url}/graphql`, REQUEST)).text();
    if (!text.includes('"c":999')) throw new Error(`The query failed: ${text.slice(0, 200)}`);
  }
  return (await cpuTimeOf(child)) - before;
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
