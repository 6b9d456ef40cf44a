// Runs the packages' tests, and those with the SDKs of Sentry and OpenTelemetry, on Node 24, which comes from the npm package `node`.
import { execFileSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { delimiter, dirname } from 'node:path';
import { QUIET_ENV, run, TURBO } from './run.js';

const node = execFileSync(
  'npx',
  ['--yes', '--package=node@24', '--', 'node', '--print', 'process.execPath'],
  { cwd: tmpdir(), encoding: 'utf8' },
).trim();
const env = { ...QUIET_ENV, PATH: dirname(node) + delimiter + (process.env.PATH ?? '') };

// Through pnpm, as the tests are started, to be sure that they get this Node.
run('pnpm', ['exec', 'node', '--eval', "require('assert').match(process.version, /^v24/)"], { env });
run(
  node,
  [
    TURBO,
    'run',
    'test',
    '--filter=./packages/*',
    '--filter=@errs/observability',
    '--concurrency=2',
    '--continue',
  ],
  { env },
);
