import autocannon from 'autocannon';
import { report } from './compare.js';
import { interleaveProcesses } from './processes.js';

async function load(url: string, { status, headers = {} }: Contest, amount: number): Promise<number> {
  const start = performance.now();
  const { statusCodeStats = {} } = await autocannon({
    url: `${url}/${status}/42`,
    headers,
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

interface Contest {
  title: string;
  status: number;
  headers?: Record<string, string>;
  /** The arguments of nest-server.js after the platform, by the contender's name. */
  contenders: Record<string, string[]>;
  /** By platform. */
  targets: Record<string, number>;
}

/** It has the form of a JSON Web Token. */
const TOKEN = [
  '{"alg":"HS256","typ":"JWT"}',
  '{"sub":"42","role":"customer","iat":1798000000}',
  'the 32 bytes of a real signature',
]
  .map((part) => Buffer.from(part).toString('base64url'))
  .join('.');

const CONTESTS: readonly Contest[] = [
  {
    title: '404s a second, logger off',
    status: 404,
    contenders: { 'stock Nest': ['stock'], errs: ['errs'], 'nest-problem-details-filter': ['problem'] },
    targets: { fastify: 1, express: 1 },
  },
  {
    title: 'Successes a second',
    status: 200,
    contenders: { 'stock Nest': ['stock'], errs: ['errs'] },
    targets: { fastify: 0.97, express: 0.97 },
  },
  {
    title: 'Successes a second, with a request id',
    status: 200,
    contenders: { 'bare AsyncLocalStorage': ['storage'], errs: ['context'], 'nestjs-cls': ['cls'] },
    targets: { fastify: 0.98, express: 0.98 },
  },
  {
    title: '500s a second, with pino',
    status: 500,
    contenders: {
      'stock Nest': ['stock', 'pino'],
      errs: ['errs', 'pino'],
      'the same output by hand': ['least', 'pino'],
    },
    targets: { fastify: 0.8, express: 0.9 },
  },
  {
    title: '500s a second, with pino and a bearer token',
    status: 500,
    headers: { authorization: `Bearer ${TOKEN}` },
    contenders: { 'stock Nest': ['stock', 'pino'], errs: ['errs', 'pino'] },
    targets: { fastify: 0.8, express: 0.9 },
  },
];

/** @param statuses - Runs only the contests with these statuses. */
export async function benchServers(statuses: number[]): Promise<void> {
  for (const platform of ['fastify', 'express']) {
    for (const contest of CONTESTS) {
      const { title, status, contenders, targets } = contest;
      if (!statuses.includes(status)) continue;
      const count = (platform === 'fastify' ? 10_000 : 4000) / (status === 500 ? 2 : 1);
      const processes = Object.entries(contenders).map(([name, args]) => [name, [platform, ...args]]);
      const times = await interleaveProcesses(
        'nest-server.js',
        Object.fromEntries(processes) as Record<string, string[]>,
        ({ url }) => load(url, contest, count),
      );
      const target = targets[platform] ?? 1;
      report({ title: `${title}, ${platform}`, count, measure: 'rate', targets: { errs: target } }, times);
    }
  }
}
