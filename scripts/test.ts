// Runs every test that needs only Node and a browser. Arguments go to turbo, as in `pnpm test --filter=@errs/core`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { QUIET_ENV, ROOT, TURBO, turbo } from './run.js';

/** Each of these takes about as long as all other tests together. turbo would start one last, and leave a core idle. */
const LONGEST = ['@errs/nest', '@shop/web'];

async function passes(filters: string[]): Promise<boolean> {
  const args = [TURBO, 'run', 'test', '--only', '--concurrency=1', '--continue'];
  for (const filter of filters) args.push(`--filter=${filter}`);
  const tests = spawn(process.execPath, args, {
    cwd: ROOT,
    env: QUIET_ENV,
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  const [code] = (await once(tests, 'close')) as [number | null];
  return code === 0;
}

const given = process.argv.slice(2);
if (given.length > 0) {
  turbo('run', 'test', '--concurrency=2', '--continue', ...given);
} else {
  turbo('run', 'build');
  const others = LONGEST.map((name) => `!${name}`);
  const results = await Promise.all([...LONGEST.map((name) => passes([name])), passes(others)]);
  if (results.includes(false)) {
    console.error('Some tests failed. Look for "Failed:" above.');
    process.exitCode = 1;
  }
}
