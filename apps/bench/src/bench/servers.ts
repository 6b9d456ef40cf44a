import autocannon from 'autocannon';
import { report } from './compare.js';
import { interleaveProcesses } from './processes.js';

async function load(url: string, status: number, amount: number): Promise<number> {
  const start = performance.now();
  const { statusCodeStats = {} } = await autocannon({
    url: `${url}/${status}/42`,
    amount,
    connections: 10,
    pipelining: 10,
    sampleInt: 2,
  });
  const elapsed = performance.now() - start;
  if (Object.keys(statusCodeStats).join() !== String(status))
    throw new Error(`Expected only ${status} from ${url}`);
  return elapsed;
}

export async function benchServers(): Promise<void> {
  for (const platform of ['fastify', 'express']) {
    const pair = (...extra: string[]): Record<string, string[]> => ({
      'stock Nest': [platform, 'stock', ...extra],
      errs: [platform, 'errs', ...extra],
    });

    for (const [title, status, contenders, target] of [
      [
        '404s a second, logger off',
        404,
        { ...pair(), 'nest-problem-details-filter': [platform, 'problem'] },
        platform === 'fastify' ? 1.1 : 1,
      ],
      ['Successes a second', 200, { ...pair(), 'errs, requestContext': [platform, 'context'] }, 0.97],
      ['500s a second, with pino', 500, pair('pino'), undefined],
    ] as const) {
      const count = (platform === 'fastify' ? 10_000 : 4000) / (status === 500 ? 2 : 1);
      const times = await interleaveProcesses('nest-server.js', contenders, ({ url }) =>
        load(url, status, count),
      );
      report(
        { title: `${title}, ${platform}`, count, measure: 'rate', targets: target ? { errs: target } : {} },
        times,
      );
    }
  }
}
