import { type ChildProcess, fork, type ForkOptions } from 'node:child_process';

export interface Child {
  process: ChildProcess;
  url: string;
}

export function nextMessage<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const onExit = (): void => reject(new Error('A server stopped unexpectedly'));
    child.once('exit', onExit).once('message', (message) => {
      child.off('exit', onExit);
      resolve(message as T);
    });
  });
}

/** Starts a server in a process of its own, so that it does not share a thread with its load. */
export async function startChild(file: URL, args: string[], options: ForkOptions = {}): Promise<Child> {
  const child = fork(file, args, { env: { ...process.env, NODE_ENV: 'production' }, ...options });
  return { process: child, url: await nextMessage<string>(child) };
}

/** In the child: says where it listens, and ends with its parent. */
export function announce(url: string): void {
  process.send?.(url);
  process.once('disconnect', () => process.exit());
}
