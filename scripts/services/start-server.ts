import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { freePort } from '../stack/ports.js';
import { findBinary, requireServers } from './binaries.js';
import { keepOutputOf } from './kept-output.js';
import { type Recipe, RECIPES, type ServerName } from './recipes.js';

export interface RunningServer {
  readonly port: number;
  readonly url: string;
  /** Ends it at once, as a crash does. */
  kill(): Promise<void>;
  /** Starts it again after `kill`, on the same port and with the same data. */
  restart(): Promise<void>;
  /** Ends it, and removes its data. */
  stop(): Promise<void>;
}

/** A process with a group of its own, since some servers are scripts that start the real process. */
class ProcessGroup {
  readonly child: ChildProcess;

  constructor(binary: string, args: string[], env?: NodeJS.ProcessEnv) {
    this.child = spawn(findBinary(binary) ?? binary, args, {
      detached: true,
      env: { ...process.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    keepOutputOf(this.child, `${basename(binary)}-${this.child.pid ?? 0}`);
    process.once('exit', this.signal);
  }

  async kill(): Promise<void> {
    process.off('exit', this.signal);
    if (!this.isRunning) return;
    this.signal();
    await once(this.child, 'close');
  }

  /** Resolves once the process has printed this. It goes on reading, so that the pipes never fill. */
  prints(pattern: RegExp): Promise<void> {
    return new Promise((resolve, reject) => {
      let output = '';
      const keep = (chunk: Buffer): void => {
        output = output.slice(-4096) + chunk.toString();
        if (pattern.test(output)) resolve();
      };
      this.child.stdout?.on('data', keep);
      this.child.stderr?.on('data', keep);
      this.child.once('error', reject);
      this.child.once('close', () => reject(new Error(`${this.child.spawnfile} did not start:\n${output}`)));
    });
  }

  private get isRunning(): boolean {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  private readonly signal = (): void => {
    if (this.isRunning && this.child.pid) process.kill(-this.child.pid, 'SIGKILL');
  };
}

/** Starts a real server on a free loopback port, with its data in a new temporary folder. */
export async function startServer(name: ServerName): Promise<RunningServer> {
  requireServers([name]);
  const recipe: Recipe = RECIPES[name];
  const port = await freePort();
  const folder = mkdtempSync(join(tmpdir(), `errs-${name}-`));
  const { args, env, setUp, companion } = await recipe.launch(port, folder);
  if (setUp) execFileSync(findBinary(setUp[0]) ?? setUp[0], setUp.slice(1), { stdio: 'pipe' });
  const beside = companion && new ProcessGroup(companion[0], companion.slice(1));

  let server: ProcessGroup;
  async function start(): Promise<void> {
    server = new ProcessGroup(recipe.binary, args, env);
    await server.prints(recipe.ready);
  }
  async function stop(): Promise<void> {
    await Promise.all([server.kill(), beside?.kill()]);
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
  try {
    await start();
  } catch (error) {
    await stop();
    throw error;
  }
  return { port, url: recipe.url(port), kill: () => server.kill(), restart: start, stop };
}
