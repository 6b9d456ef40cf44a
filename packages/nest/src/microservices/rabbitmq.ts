// Settles the messages that a handler failed on, where acks are manual. RabbitMQ closes a channel on which a message
// is settled twice, and amqplib does not remember which are, so errs watches the channel's own calls.
import { isObject, read } from '@errs/core/internal';
import type { Failure } from '@errs/core/server';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { isPermanent } from '../pipeline/is-permanent.js';
import type { ErrsOptions } from '../pipeline/options.js';
import { ask } from './message-headers.js';

interface Message {
  readonly fields: { readonly deliveryTag: number; readonly redelivered: boolean };
}

interface Channel {
  nack(message: Message, allUpTo: boolean, requeue: boolean): void;
}

/** The tags of each channel's messages that nobody has settled. */
const unsettledByChannel = new WeakMap<object, Set<number>>();
/** These two hold a message's `fields`, which a copy of the message shares. */
const seen = new WeakSet<object>();
const settledByErrs = new WeakSet<object>();

export function hasManualAcks(server: object): boolean {
  return 'noAck' in server && !server.noAck;
}

function deliveryIn(context: unknown): { channel: Channel; message: Message } | undefined {
  const channel = ask(context, 'getChannelRef');
  const message = ask(context, 'getMessage');
  if (!isObject(channel) || !isObject(read(message, 'fields'))) return undefined;
  return { channel: channel as unknown as Channel, message: message as Message };
}

/** The tags are in the order of delivery, which is ascending, so the later ones need not be looked at. */
function forgetTagsBefore(limit: number, unsettled: Set<number>): void {
  for (const tag of unsettled) {
    if (tag >= limit) return;
    unsettled.delete(tag);
  }
}

function watchChannel(channel: Channel, patcher: Patcher): Set<number> {
  const unsettled = new Set<number>();
  for (const method of ['ack', 'nack', 'reject']) {
    patcher.wrap<[Message, boolean?]>(PATCHES.rabbitAcks, channel, method, (original, args) => {
      const [{ fields }, allUpTo] = args;
      // The app may settle late: in a second handler, or in one that an interceptor has timed out.
      if (settledByErrs.has(fields)) return undefined;
      unsettled.delete(fields.deliveryTag);
      if (allUpTo && method !== 'reject') forgetTagsBefore(fields.deliveryTag, unsettled);
      return original(args);
    });
  }
  for (const method of ['ackAll', 'nackAll']) {
    patcher.wrap(PATCHES.rabbitAcks, channel, method, (original, args) => {
      unsettled.clear();
      return original(args);
    });
  }
  unsettledByChannel.set(channel, unsettled);
  return unsettled;
}

/** Call it before any of the app's code has the message. */
export function watchDelivery(context: unknown, patcher: Patcher): void {
  const delivery = deliveryIn(context);
  if (!delivery || seen.has(delivery.message.fields)) return;
  const { channel, message } = delivery;
  seen.add(message.fields);
  (unsettledByChannel.get(channel) ?? watchChannel(channel, patcher)).add(message.fields.deliveryTag);
}

/** For the log line. RabbitMQ says whether a message has been delivered before, and not how often. */
export function deliveryFieldsOf(context: unknown): Record<string, unknown> | undefined {
  const delivery = deliveryIn(context);
  return delivery && { redelivered: delivery.message.fields.redelivered };
}

/** Rejects a watched message that the app has not settled, or requeues it if it deserves a second try. */
export function settleFailed(context: unknown, failure: Failure, options: ErrsOptions): void {
  const delivery = deliveryIn(context);
  if (!delivery) return;
  const { channel, message } = delivery;
  if (!unsettledByChannel.get(channel)?.has(message.fields.deliveryTag)) return;
  try {
    channel.nack(message, false, !isPermanent(failure, options) && !message.fields.redelivered);
    settledByErrs.add(message.fields);
  } catch (fault) {
    // The channel has closed, so the broker delivers the message again.
    failure.logFault('Settling the message', fault);
  }
}
