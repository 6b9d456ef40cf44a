import { isObject, read } from '@errs/core/internal';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';

/** Where a transport has no headers, the id is this key of Nest's packet, beside `pattern` and `data`. */
export const PACKET_ID_KEY = 'requestId';

/** The packet whose `data` was read last. A server reads that as it calls the handler, so it is the handler's. */
let latest: { data: unknown; id: string } | undefined;

function watchPacket(packet: unknown): unknown {
  const id = read(packet, PACKET_ID_KEY);
  if (!isObject(packet) || typeof id !== 'string') return packet;
  let { data } = packet;
  return {
    ...packet,
    get data(): unknown {
      latest = { data, id };
      return data;
    },
    set data(value: unknown) {
      data = value;
    },
  };
}

/** Has a server's packets keep their ids for `takePacketId`. The deserializer may be the app's, and is not changed. */
export function watchPackets(server: object, patcher: Patcher): void {
  const deserializer = read(server, 'deserializer');
  if (!isObject(deserializer)) return;

  function get(target: object, key: string | symbol): unknown {
    const member: unknown = Reflect.get(target, key);
    if (typeof member !== 'function' || key === 'constructor') return member;
    return (...args: unknown[]): unknown => {
      const result: unknown = Reflect.apply(member, target, args);
      if (key !== 'deserialize') return result;
      return result instanceof Promise ? result.then(watchPacket) : watchPacket(result);
    };
  }
  patcher.set(PATCHES.packetIds, server, 'deserializer', new Proxy(deserializer, { get }));
}

/** The id that stood beside the data with which a handler is being called. */
export function takePacketId(data: unknown): string | undefined {
  const packet = latest;
  latest = undefined;
  return packet && Object.is(packet.data, data) ? packet.id : undefined;
}
