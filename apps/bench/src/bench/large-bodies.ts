import autocannon from 'autocannon';
import { report } from './compare.js';
import { interleaveProcesses } from './processes.js';

const REQUESTS = 20;
const BODY_LENGTH = 950_000;
const PASSWORDS = 32;

/** A body whose passwords each have to be escaped in JSON, in a URL and in HTML. Notes fill the rest. */
function bodyWith(passwordLength: number): string {
  const accounts = Array.from({ length: PASSWORDS }, (_, index) => ({
    password: `${index} Tr0ub4dor&3 is long`.repeat(passwordLength).slice(0, passwordLength),
  }));
  return JSON.stringify({ accounts, notes: 'n'.repeat(BODY_LENGTH - PASSWORDS * passwordLength) });
}

async function cpuTimeOf(url: string): Promise<number> {
  const response = await fetch(`${url}/cpu`);
  return Number(await response.text());
}

/** The server's CPU time for a run of refused requests, in ms. */
async function refuse(url: string, body: string): Promise<number> {
  const before = await cpuTimeOf(url);
  const { statusCodeStats = {} } = await autocannon({
    url: `${url}/accounts`,
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body,
    amount: REQUESTS,
    connections: 1,
    sampleInt: 2,
  });
  if (Object.keys(statusCodeStats).join() !== '400') throw new Error(`Expected only 400 from ${url}`);
  return (await cpuTimeOf(url)) - before;
}

export async function benchLargeBodies(): Promise<void> {
  for (const passwordLength of [16_000, 29_000]) {
    const body = bodyWith(passwordLength);
    const times = await interleaveProcesses(
      'large-bodies-server.js',
      { 'stock Nest': ['stock'], errs: ['errs'] },
      ({ url }) => refuse(url, body),
    );
    const title = `CPU time of a 400 for a 950 kB body with ${PASSWORDS} passwords of ${passwordLength} characters`;
    report({ title, count: REQUESTS, measure: 'time', targets: { errs: 3 } }, times);
  }
}
