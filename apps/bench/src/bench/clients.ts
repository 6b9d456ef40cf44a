import { nextMessage, startChild } from '../child.js';
import { report } from './compare.js';
import { interleaveProcesses } from './processes.js';

const CALLS = 2000;

export async function benchClients(): Promise<void> {
  const server = await startChild(new URL('nest-server.js', import.meta.url), ['fastify', 'stock']);
  const names = ['fetch and json()', 'safeFetch', 'ofetch', 'ky', 'axios'];
  const contenders = Object.fromEntries(names.map((name) => [name, [name, `${server.url}/200/42`]]));
  const times = await interleaveProcesses('client.js', contenders, ({ process: child }) => {
    child.send(CALLS);
    return nextMessage<number>(child);
  });
  report(
    { title: 'Successful calls a second', count: CALLS, measure: 'rate', targets: { safeFetch: 0.95 } },
    times,
  );
  server.process.kill();
}
