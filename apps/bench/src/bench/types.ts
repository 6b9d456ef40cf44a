// What createApi costs the compiler. Each project holds the frontend's file for a large API, and one file of calls.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { report, type Times } from './compare.js';

const ROUTES = 2000;
const CALLS = 50;
const ROUNDS = 5;
/** Five routes share one feature's errors. */
const ROUTES_PER_FEATURE = 5;

const TSC = createRequire(createRequire(import.meta.url).resolve('@errs/cli/package.json')).resolve(
  'typescript/bin/tsc',
);
const PRINT_CPU = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.cpuUsage())))`;
const OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'preserve',
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const featureOf = (route: number): number => Math.floor(route / ROUTES_PER_FEATURE);
const keyOf = (route: number): string => `'POST /things${route}/:id/parts/:partId'`;

function routeErrorsSource(): string {
  const entries = range(ROUTES / ROUTES_PER_FEATURE).map(
    (feature) => `
  Gone${feature}: { code: 'GONE_${feature}', status: 410, message: 'It is gone' },
  Short${feature}: { code: 'SHORT_${feature}', status: 409, message: (d: { left: number }) => \`\${d.left} left\` },`,
  );
  const catalogs = range(ROUTES).map((route) => {
    const own = ['Gone', 'Short'].map(
      (name) => `${name}${featureOf(route)}: declared.${name}${featureOf(route)}`,
    );
    return `  ${keyOf(route)}: { Unauthorized: CommonErrors.Unauthorized, NotFound: CommonErrors.NotFound, ${own.join(', ')} },`;
  });
  return `import { CommonErrors, defineErrors } from '@errs/core';
const declared = defineErrors({${entries.join('')}
});
export const routeErrors = {
${catalogs.join('\n')}
};`;
}

interface Client {
  setUp: string;
  call: (route: number) => string;
  /** What `matchError` takes before the handlers. */
  matched: (route: number) => string;
}

const CLIENTS: Readonly<Record<string, Client>> = {
  safeFetch: {
    setUp: `import { createSafeFetch, toResult } from '@errs/client';
const api = createSafeFetch({ baseUrl: '/api' });`,
    call: (route) =>
      `toResult(api<Thing>(\`/things${route}/\${id}/parts/1\`, { method: 'POST', json: { id } }))`,
    matched: (route) => `result.error, routeErrors[${keyOf(route)}]`,
  },
  createApi: {
    setUp: `import { createApi } from '@errs/client';
const api = createApi(routeErrors, { baseUrl: '/api', handled: ['Unauthorized'] });`,
    call: (route) => `api(${keyOf(route)}).result<Thing>({ params: { id, partId: 1 }, json: { id } })`,
    matched: () => 'result.error',
  },
};

function callsSource(client: Client, withHandlers: boolean): string {
  const functions = range(CALLS).map((call) => {
    const route = call * (ROUTES / CALLS);
    const feature = featureOf(route);
    const handlers = `{ Unauthorized: () => 'a', NotFound: () => 'b', Gone${feature}: () => 'c', Short${feature}: (e) => e.details.left }`;
    const failure = withHandlers
      ? `matchError(${client.matched(route)}, ${handlers}, (other) => other.message)`
      : 'result.error.message';
    return `export async function call${call}(id: string) {
  const result = await ${client.call(route)};
  return result.ok ? result.data.name : ${failure};
}`;
  });
  return `import { matchError } from '@errs/core';
import { routeErrors } from './route-errors';
${client.setUp}
interface Thing { name: string }
${functions.join('\n')}`;
}

/** The CPU time of one run of the compiler, in ms. */
function typeCheck(project: string): number {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', PRINT_CPU, TSC, '-p', project],
    {
      encoding: 'utf8',
    },
  );
  if (status !== 0) throw new Error(`${project} does not compile:\n${stdout}${stderr}`);
  const { user, system } = JSON.parse(stderr) as NodeJS.CpuUsage;
  return (user + system) / 1000;
}

function compare(folder: string, title: string, withHandlers: boolean): void {
  const times: Times = new Map();
  for (const [name, client] of Object.entries(CLIENTS)) {
    writeFileSync(join(folder, `${name}.ts`), callsSource(client, withHandlers));
    writeFileSync(
      join(folder, `${name}.json`),
      JSON.stringify({ compilerOptions: OPTIONS, files: [`${name}.ts`] }),
    );
    times.set(name, []);
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, own] of times) own.push(typeCheck(join(folder, `${name}.json`)));
  }
  report({ title, count: 1, measure: 'time', targets: { createApi: 1.2 } }, times);
}

export function benchTypes(): void {
  const folder = mkdtempSync(join(tmpdir(), 'errs-bench-'));
  try {
    mkdirSync(join(folder, 'node_modules'));
    const packages = fileURLToPath(new URL('../../node_modules/@errs', import.meta.url));
    symlinkSync(packages, join(folder, 'node_modules/@errs'), 'junction');
    writeFileSync(join(folder, 'route-errors.ts'), routeErrorsSource());
    compare(folder, `CPU time of tsc, for ${ROUTES} routes and ${CALLS} calls`, false);
    compare(folder, 'The same, with a handler for each error of each call', true);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
