import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Shape, writeProject } from './cli-project.js';

const ROUNDS = 5;
export const SIZES = [200, 2000] as const;

const CLI_PACKAGE = createRequire(import.meta.url).resolve('@errs/cli/package.json');
export const BIN = join(dirname(CLI_PACKAGE), 'bin/errs.js');
const ERRS = [BIN, 'routes', '--json'];
/** The compiler that the command itself uses. */
const TSC = [createRequire(CLI_PACKAGE).resolve('typescript/bin/tsc'), '--noEmit'];
const PRINT_USAGE = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

const MEASURES = { time: 's', CPU: 's', memory: 'MB' } as const;
type Cost = Record<keyof typeof MEASURES, number>;

export function run(args: readonly string[], cwd: string): Cost & { output: string } {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', PRINT_USAGE, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const time = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr) as NodeJS.ResourceUsage;
  return { time, CPU: (userCPUTime + systemCPUTime) / 1e6, memory: maxRSS / 1024, output: stdout };
}

/** A fast wrong answer is no result. */
function checkOutput(output: string, shape: Shape, size: number): void {
  const expected = shape === 'flat' ? '400,401,404,410' : `400,401,404,409${shape === 'deep' ? ',410' : ''}`;
  const { routes } = JSON.parse(output) as { routes: { errors: { status: number }[] }[] };
  const found = routes[0]?.errors.map(({ status }) => status).join();
  if (routes.length !== size || found !== expected)
    throw new Error(
      `Expected ${size} routes with ${expected}, and found ${routes.length} with ${found ?? ''}.`,
    );
}

export function medianOf(costs: readonly Cost[]): Cost {
  const median = (measure: keyof Cost): number =>
    costs.map((cost) => cost[measure]).toSorted((a, b) => a - b)[Math.floor(costs.length / 2)] ?? NaN;
  return { time: median('time'), CPU: median('CPU'), memory: median('memory') };
}

function measure(shape: Shape, size: number): { errs: Cost; tsc: Cost } {
  const folder = mkdtempSync(join(tmpdir(), 'errs-bench-'));
  try {
    writeProject(folder, shape, size);
    checkOutput(run(ERRS, folder).output, shape, size);
    const rounds = Array.from({ length: ROUNDS }, () => ({ tsc: run(TSC, folder), errs: run(ERRS, folder) }));
    return { errs: medianOf(rounds.map(({ errs }) => errs)), tsc: medianOf(rounds.map(({ tsc }) => tsc)) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function printRatios(title: string, cost: Cost, baseline: Cost, target: number): void {
  console.log(`  ${title}`);
  for (const [name, unit] of Object.entries(MEASURES) as [keyof Cost, string][]) {
    const ratio = cost[name] / baseline[name];
    const show = (amount: number): string => `${amount.toFixed(unit === 's' ? 2 : 0)} ${unit}`.padStart(9);
    console.log(
      `    ${name.padEnd(8)}${show(cost[name])} against${show(baseline[name])}  ${ratio.toFixed(2)}×  ≤ ${target} ${ratio <= target ? 'met' : 'MISSED'}`,
    );
  }
}

export function benchCli(): void {
  for (const shape of ['flat', 'deep', 'cyclic'] as const) {
    console.log(`\nerrs routes, on a ${shape} call graph: medians of ${ROUNDS} runs`);
    const [small, large] = [measure(shape, SIZES[0]), measure(shape, SIZES[1])];
    printRatios(`${SIZES[0]} routes, against tsc --noEmit`, small.errs, small.tsc, 1);
    printRatios(`${SIZES[1]} routes, against tsc --noEmit`, large.errs, large.tsc, 1);
    printRatios(`${SIZES[1]} routes, against ${SIZES[0]}`, large.errs, small.errs, 10);
  }
}
