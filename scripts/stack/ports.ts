import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** Binds a loopback port and lets go of it. Port 0 finds a free one. */
export async function probePort(port = 0): Promise<number> {
  const server = createServer();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const bound = (server.address() as AddressInfo).port;
  await once(server.close(), 'close');
  return bound;
}

/** The port in an environment variable. It throws a one-line message that names the variable. */
export async function portFrom(variable: string, fallback: number): Promise<number> {
  const text = process.env[variable]?.trim() || String(fallback);
  const port = Number(text);
  if (!/^\d+$/.test(text) || port < 1 || port > 65_535) {
    throw new Error(`${variable} must be a port from 1 to 65535, not ${JSON.stringify(text)}.`);
  }
  return probePort(port).catch((cause: unknown) => {
    const reason = (cause as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'is in use' : 'cannot be opened';
    throw new Error(`Port ${port} ${reason}. Set ${variable} to another one.`, { cause });
  });
}
