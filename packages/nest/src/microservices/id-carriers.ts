// Adds the request id at the point where each client of @nestjs/microservices makes a message's headers. An id that
// the app has set itself wins.
import { isObject, read, requestIdHeaderOf } from '@errs/core/internal';
import { hasMethods } from '../discovery/instances.js';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { getRequestId } from '../pipeline/request-context.js';
import { PACKET_ID_KEY } from './packet-ids.js';

const patch = PATCHES.clientIds;

/** How one kind of client sends the id. A service without errs ignores it. */
interface Carrier {
  recognises(client: object): boolean;
  attach(client: object, header: string, patcher: Patcher): void;
}

/** The client as it would be with more options, for one call. */
function withOptions(client: object, more: object): object {
  const options = { ...(read(client, 'options') as object), ...more };
  return new Proxy(client, {
    get: (_, key): unknown => (key === 'options' ? options : Reflect.get(client, key)),
  });
}

interface NatsHeaders {
  keys(): string[];
  values(key: string): string[];
  append(key: string, value: string): void;
}

const nats: Carrier = {
  recognises: (client) => hasMethods(client, 'mergeHeaders', 'createSubscriptionHandler'),
  attach(client, header, patcher) {
    patcher.wrap(patch, client, 'mergeHeaders', (original, args) => {
      const own = original(args) as NatsHeaders | undefined;
      const id = getRequestId();
      const serverHasHeaders = read(read(read(client, 'natsClient'), 'info'), 'headers');
      if (!id || !serverHasHeaders || own?.keys().some((key) => key.toLowerCase() === header)) return own;
      // New ones, since the app may use its own again for another request.
      const headers = original([], withOptions(client, { headers: { [header]: id } })) as NatsHeaders;
      for (const key of own?.keys() ?? [])
        for (const value of own?.values(key) ?? []) headers.append(key, value);
      return headers;
    });
  },
};

const rabbitmq: Carrier = {
  recognises: (client) => hasMethods(client, 'mergeHeaders', 'consumeChannel'),
  attach(client, header, patcher) {
    patcher.wrap(patch, client, 'mergeHeaders', (original, args) => {
      const id = getRequestId();
      return id ? { [header]: id, ...(original(args) as object | undefined) } : original(args);
    });
  },
};

const mqtt5: Carrier = {
  recognises: (client) =>
    hasMethods(client, 'mergePacketOptions') && read(read(client, 'options'), 'protocolVersion') === 5,
  attach(client, header, patcher) {
    // It merges the options only once it has subscribed to the reply, and so outside the request's context.
    for (const method of ['publish', 'dispatchEvent']) {
      patcher.wrap(patch, client, method, (original, args) => {
        const id = getRequestId();
        if (!id) return original(args);
        const own = read(read(client, 'options'), 'userProperties') as object | undefined;
        return original(args, withOptions(client, { userProperties: { [header]: id, ...own } }));
      });
    }
  },
};

const kafka: Carrier = {
  recognises: (client) => hasMethods(client, 'subscribeToResponseOf'),
  attach(client, header, patcher) {
    patcher.wrap(patch, read(client, 'serializer'), 'serialize', (original, args) => {
      const id = getRequestId();
      const addId = (message: unknown): unknown =>
        id && isObject(message)
          ? { ...message, headers: { [header]: id, ...(message.headers as object) } }
          : message;
      const message = original(args);
      return message instanceof Promise ? message.then(addId) : addId(message);
    });
  },
};

interface GrpcCall {
  metadata: {
    clone(): GrpcCall['metadata'];
    get(key: string): unknown[];
    set(key: string, value: string): void;
  };
}

/** gRPC allows fewer characters in a key than HTTP does. */
const GRPC_KEY = /^[\da-z_.-]+$/;

const grpc: Carrier = {
  recognises: (client) => hasMethods(client, 'getService', 'getClientByServiceName'),
  attach(client, header, patcher) {
    if (!GRPC_KEY.test(header)) return;
    patcher.wrap(patch, client, 'createClientByServiceName', (original, args) => {
      const own = read(read(client, 'options'), 'channelOptions') as
        { callInvocationTransformer?: (call: GrpcCall) => GrpcCall } | undefined;
      function callInvocationTransformer(given: GrpcCall): GrpcCall {
        const call = own?.callInvocationTransformer?.(given) ?? given;
        const id = getRequestId();
        if (!id || call.metadata.get(header).length > 0) return call;
        const metadata = call.metadata.clone();
        metadata.set(header, id);
        return { ...call, metadata };
      }
      return original(args, withOptions(client, { channelOptions: { ...own, callInvocationTransformer } }));
    });
  },
};

/** TCP, Redis, MQTT 3 and transports of the app's own. */
const packet: Carrier = {
  recognises: () => true,
  attach(client, _header, patcher) {
    for (const method of ['publish', 'dispatchEvent']) {
      patcher.wrap<[object, ...unknown[]]>(patch, client, method, (original, [given, ...rest]) => {
        const id = getRequestId();
        return original([id ? { ...given, [PACKET_ID_KEY]: id } : given, ...rest]);
      });
    }
  },
};

/** The first that recognises a client has it. */
const CARRIERS: readonly Carrier[] = [nats, rabbitmq, mqtt5, kafka, grpc, packet];

export function sendIdsWith(client: object, patcher: Patcher): void {
  const carrier = CARRIERS.find((each) => each.recognises(client));
  carrier?.attach(client, requestIdHeaderOf(patcher.options.requestId), patcher);
}
