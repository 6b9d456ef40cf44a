// Runs the tests that need a server which npm cannot supply: each package's test/services/*.services.ts.
// Arguments go to turbo, as in `pnpm test:services --filter=@errs/nest`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { QUIET_ENV, ROOT, TURBO } from './run.js';
import { requireServers } from './services/binaries.js';
import { keepOutputOf, startKeepingOutput, stopKeepingOutput } from './services/kept-output.js';
import { RECIPES, type ServerName } from './services/recipes.js';

try {
  requireServers(Object.keys(RECIPES) as ServerName[]);
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}

startKeepingOutput();
const args = [TURBO, 'run', 'test:services', '--concurrency=1', '--continue', ...process.argv.slice(2)];
const tests = spawn(process.execPath, args, { cwd: ROOT, env: QUIET_ENV, stdio: ['ignore', 'pipe', 'pipe'] });
keepOutputOf(tests, 'tests');
tests.stdout.pipe(process.stdout);
tests.stderr.pipe(process.stderr);

const [code] = (await once(tests, 'close')) as [number | null];
const kept = stopKeepingOutput(code === 0);
if (kept) console.error(`The output of the tests and of each server is kept in ${kept}`);
process.exitCode = code ?? 1;
