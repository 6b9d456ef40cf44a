import { type ChildProcess, spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { QUIET_ENV, ROOT } from '../run.js';

const START_TIMEOUT_MS = 120_000;
const STOP_TIMEOUT_MS = 3000;
const WEB = join(ROOT, 'apps/web');

export interface ServiceOptions {
  /** Where stdout goes: this terminal, nowhere, or an open file. */
  stdout?: 'inherit' | 'ignore' | number;
  stderr?: 'inherit' | number;
  env?: NodeJS.ProcessEnv;
  /** Restarts or reloads when the source changes. */
  watch?: boolean;
}

/** A Node process that serves something. */
export class Service {
  readonly exited: Promise<void>;
  private readonly child: ChildProcess;

  constructor(
    readonly name: string,
    args: string[],
    { stdout = 'inherit', stderr = 'inherit', env }: ServiceOptions = {},
  ) {
    this.child = spawn(process.execPath, args, {
      cwd: ROOT,
      env: { ...QUIET_ENV, ...env },
      stdio: ['ignore', stdout, stderr],
    });
    this.exited = new Promise((resolve) => this.child.once('exit', () => resolve()));
    process.once('exit', () => this.child.kill());
  }

  async answers(url: string): Promise<this> {
    const deadline = Date.now() + START_TIMEOUT_MS;
    while (this.child.exitCode === null && this.child.signalCode === null && Date.now() < deadline) {
      const response = await fetch(url, {
        method: 'HEAD',
        signal: AbortSignal.timeout(START_TIMEOUT_MS),
      }).catch(() => undefined);
      if (response) return this;
      await setTimeout(100);
    }
    throw new Error(`${this.name} did not start.`);
  }

  async stop(): Promise<void> {
    this.child.kill();
    await Promise.race([this.exited, setTimeout(STOP_TIMEOUT_MS, undefined, { ref: false })]);
    this.child.kill('SIGKILL');
  }
}

export const urlOf = (port: number): string => `http://127.0.0.1:${port}`;

export function startApi(
  apiPort: number,
  webPort: number,
  { watch, stdout = 'inherit', env }: ServiceOptions = {},
): Service {
  const args = [
    ...(watch ? ['--watch', '--watch-preserve-output'] : []),
    '--enable-source-maps',
    'apps/api/dist/main.js',
  ];
  const mode = watch ? 'development' : 'production';
  return new Service('The API', args, {
    stdout,
    env: { NODE_ENV: mode, API_PORT: String(apiPort), WEB_PORT: String(webPort), ...env },
  });
}

/** Serves a Next app, by its folder under apps/web. */
export function startNext(folder: string, port: number, { watch, ...options }: ServiceOptions): Service {
  const next = createRequire(join(WEB, 'package.json')).resolve('next/dist/bin/next');
  return new Service(
    'The web app',
    [next, watch ? 'dev' : 'start', join(WEB, folder), '-H', '127.0.0.1', '-p', String(port)],
    options,
  );
}
