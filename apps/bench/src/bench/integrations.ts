// What @errs/sentry and @errs/otel cost a request that succeeds, beside the SDK alone.
import autocannon from 'autocannon';
import { report } from './compare.js';
import { interleaveProcesses } from './processes.js';

const COUNT = 200;
const BODY = JSON.stringify({
  quantity: 2,
  note: 'Leave it at the door',
  address: { city: 'Bern', zip: '3011' },
});

async function load(url: string): Promise<number> {
  const start = performance.now();
  const { non2xx, errors } = await autocannon({
    url: `${url}/orders/42`,
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: 'Bearer abc' },
    body: BODY,
    amount: COUNT,
    connections: 10,
    sampleInt: 2,
  });
  if (non2xx + errors > 0) throw new Error(`Expected only successes from ${url}`);
  return performance.now() - start;
}

export async function benchIntegrations(): Promise<void> {
  for (const [sdk, name] of Object.entries({ sentry: 'Sentry', otel: 'OpenTelemetry' })) {
    const contenders = { [`${name} alone`]: [sdk], [`@errs/${sdk}`]: [sdk, 'errs'] };
    const times = await interleaveProcesses('observed-server.js', contenders, ({ url }) => load(url));
    const title = `Successes a second, every one traced by ${name}`;
    report({ title, count: COUNT, measure: 'rate', targets: { [`@errs/${sdk}`]: 0.97 } }, times);
  }
}
