// A subscription fails long after its resolver has returned, and over a socket with error handling of its own.
import { isObject, read } from '@errs/core/internal';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import { onFailure } from '../pipeline/on-failure.js';
import type { ErrsOptions } from '../pipeline/options.js';
import { answerGraphql, isAnswered } from './answer.js';
import { noteSubscription } from './operation-input.js';
import { answerErrorsInPlace, guardHook, type Hook } from './unseen-errors.js';

type Settings = Record<string, unknown>;

interface Schema {
  getSubscriptionType(): { getFields(): Record<string, { subscribe?: Hook }> } | null | undefined;
}

function watchEvents(events: unknown, fail: (thrown: unknown) => never): unknown {
  if (typeof read(events, Symbol.asyncIterator) !== 'function') return events;
  const source = (events as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  // Not a generator, whose `return` would wait for the next event.
  const watched: AsyncIterableIterator<unknown> = {
    [Symbol.asyncIterator]: () => watched,
    next: () => onFailure(() => source.next(), fail) as Promise<IteratorResult<unknown>>,
    return: async (value?: unknown) => (await source.return?.(value)) ?? { done: true, value },
    ...(source.throw && { throw: source.throw.bind(source) }),
  };
  return watched;
}

/** Answers the failure of each subscription's iterator. It works under any driver. */
export function patchIterators(schema: unknown, patcher: Patcher): void {
  if (typeof read(schema, 'getSubscriptionType') !== 'function') return;
  for (const field of Object.values((schema as Schema).getSubscriptionType()?.getFields() ?? {})) {
    if (!field.subscribe) continue;
    patcher.wrap(PATCHES.subscriptionIterators, field, 'subscribe', async (original, args) => {
      function fail(thrown: unknown): never {
        if (isAnswered(thrown)) throw thrown;
        return answerGraphql(thrown, args, patcher.options);
      }
      noteSubscription(args.at(-1));
      return watchEvents(await onFailure(() => original(args), fail), fail);
    });
  }
}

/** In graphql-ws 5 and 6 alike, the result or the errors come last, and the operation's arguments before a result. */
function withGraphqlWsHooks(settings: Settings, options: ErrsOptions): Settings {
  const { onNext, onError } = settings as Record<string, Hook | undefined>;
  const hooked: Settings = {
    ...settings,
    onNext(...args: unknown[]): unknown {
      const [execution, result] = args.slice(-2);
      const variables = read(execution, 'variableValues');
      answerErrorsInPlace(read(result, 'errors'), read(execution, 'contextValue'), options, variables);
      return onNext?.(...args);
    },
    onError(...args: unknown[]): unknown {
      answerErrorsInPlace(args.at(-1), undefined, options);
      return onError?.(...args);
    },
  };
  for (const name of ['context', 'onConnect', 'onSubscribe', 'onOperation']) {
    if (settings[name]) hooked[name] = guardHook(settings[name], options);
  }
  return hooked;
}

/** subscriptions-transport-ws, which @nestjs/graphql has until version 13. */
function withLegacyWsHooks(settings: Settings, options: ErrsOptions): Settings {
  const onOperation = guardHook(settings.onOperation, options) as Hook | undefined;
  return {
    ...settings,
    onConnect: guardHook(settings.onConnect, options),
    async onOperation(...args: unknown[]): Promise<Settings> {
      const operation = (onOperation ? await onOperation(...args) : args[1]) as Settings;
      function formatResponse(result: unknown, ...rest: unknown[]): unknown {
        answerErrorsInPlace(read(result, 'errors'), operation.context, options, operation.variables);
        return operation.formatResponse ? (operation.formatResponse as Hook)(result, ...rest) : result;
      }
      return { ...operation, formatResponse };
    },
  };
}

const PROTOCOLS = { 'graphql-ws': withGraphqlWsHooks, 'subscriptions-transport-ws': withLegacyWsHooks };

/** The `subscriptions` option of the Apollo and Yoga drivers, with hooks that answer each protocol's errors. */
export function withSocketHooks(subscriptions: unknown, options: ErrsOptions): Settings {
  const hooked: Settings = isObject(subscriptions) ? { ...subscriptions } : { 'graphql-ws': true };
  for (const [protocol, addHooks] of Object.entries(PROTOCOLS)) {
    const settings = hooked[protocol];
    if (settings) hooked[protocol] = addHooks(isObject(settings) ? settings : {}, options);
  }
  return hooked;
}
