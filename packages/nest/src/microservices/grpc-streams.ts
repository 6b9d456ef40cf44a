// A handler of a gRPC stream is not given its messages as an argument, so errs keeps the latest ones for their secrets.
import { Readable } from 'node:stream';

const MAX_MESSAGES = 32;

const messagesByCall = new WeakMap<Readable, unknown[]>();

/** A handler gets `(messages, metadata, call)`; with `@GrpcStreamCall`, `(call, callback)`. */
function incomingStreamIn(args: unknown[]): Readable | undefined {
  return [args[2], args[0]].find((argument) => argument instanceof Readable);
}

/** Call it before the handler has subscribed to its stream. */
export function keepStreamedMessages(args: unknown[]): void {
  const call = incomingStreamIn(args);
  if (!call || messagesByCall.has(call)) return;
  const messages: unknown[] = [];
  messagesByCall.set(call, messages);
  // Unlike `on`, this does not start the flow of a stream that the handler means to read later.
  call.prependListener('data', (message) => {
    messages.push(message);
    if (messages.length > MAX_MESSAGES) messages.shift();
  });
}

/** What the caller has sent: one message, or the latest messages of a stream. */
export function grpcInputIn(args: unknown[]): unknown {
  const call = incomingStreamIn(args);
  return call ? messagesByCall.get(call) : args[0];
}
