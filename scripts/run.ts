import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const PACKAGES = ['core', 'nest', 'client', 'cli', 'sentry', 'otel'] as const;
export const TURBO = createRequire(import.meta.url).resolve('turbo/bin/turbo');

/** The environment for every tool that these scripts start. */
export const QUIET_ENV: NodeJS.ProcessEnv = {
  ...process.env,
  CHECKPOINT_DISABLE: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  TURBO_TELEMETRY_DISABLED: '1',
};

/** Runs a command in the foreground, and ends this process if it fails. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    env: QUIET_ENV,
    stdio: 'inherit',
    ...options,
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export function turbo(...args: string[]): void {
  run(process.execPath, [TURBO, ...args]);
}

/** The workspace's own pnpm, which a script finds on PATH. Windows needs a shell to start it. */
export function pnpm(args: string[], options: SpawnSyncOptions = {}): void {
  run('pnpm', args, { shell: process.platform === 'win32', ...options });
}
