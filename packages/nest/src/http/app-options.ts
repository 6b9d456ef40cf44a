// Lets code that Nest does not construct find the app's options from a request.
import type { AbstractHttpAdapter } from '@nestjs/core';
import { read } from '@errs/core/internal';
import type { ErrsOptions } from '../pipeline/options.js';

const optionsByServer = new WeakMap<object, ErrsOptions>();

/** An Express app is a function, and a Fastify app an object. */
function isServer(value: unknown): value is object {
  return Object(value) === value;
}

export function registerHttpApp(adapter: AbstractHttpAdapter, options: ErrsOptions): void {
  const server: unknown = adapter.getInstance();
  if (isServer(server)) optionsByServer.set(server, options);
}

export function optionsFor(request: unknown): ErrsOptions | undefined {
  let server = read(request, 'app') ?? read(request, 'server');
  // A Fastify plugin has an instance of its own, which inherits from the app's.
  while (isServer(server)) {
    const options = optionsByServer.get(server);
    if (options) return options;
    server = Object.getPrototypeOf(server);
  }
  return undefined;
}
