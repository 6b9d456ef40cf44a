import { type Method, wrapMethod } from '@errs/core/internal';
import { isObservable, Observable } from 'rxjs';
import { PATCHES } from '../patches/patch-list.js';
import type { Patcher } from '../patches/patcher.js';
import type { ErrsOptions, ErrsRequest } from '../pipeline/options.js';
import { runUnder } from '../pipeline/request-context.js';
import { grpcMetadataIn } from './grpc.js';
import { grpcInputIn, keepStreamedMessages } from './grpc-streams.js';
import { requestOfMessage } from './message-headers.js';
import { takePacketId, watchPackets } from './packet-ids.js';
import { hasManualAcks, watchDelivery } from './rabbitmq.js';

/** Interceptors and streams do their work only when the server subscribes, which is outside the handler's call. */
async function runHandler(
  handle: () => unknown,
  request: ErrsRequest,
  data: unknown,
  options: ErrsOptions,
): Promise<unknown> {
  const result = await runUnder(request, data, options, handle);
  if (!isObservable(result)) return result;
  return new Observable((subscriber) => runUnder(request, data, options, () => result.subscribe(subscriber)));
}

/** Gives each message the id that it brought, and watches the acks of those that errs may have to settle. */
export function patchServer(server: object, patcher: Patcher): void {
  const { options } = patcher;
  const settles = options.isPermanent !== undefined && hasManualAcks(server);

  function watchMessagesOf(handler: Method): Method {
    return wrapMethod(handler, (self, args) => {
      const handle = (): unknown => Reflect.apply(handler, self, args);
      const metadata = grpcMetadataIn(args);
      if (metadata) keepStreamedMessages(args);
      // A request-scoped handler hands an event's next handler one more argument, in front.
      const context = metadata ?? args.at(-1);
      const id = takePacketId(args[0]);
      if (settles) watchDelivery(context, patcher);
      if (!options.requestContext && id === undefined) return handle();
      const request = requestOfMessage(context, options, id);
      const data = metadata ? grpcInputIn(args) : args[0];
      return options.requestContext ? runHandler(handle, request, data, options) : handle();
    });
  }

  watchPackets(server, patcher);
  patcher.wrap<[unknown, Method, ...unknown[]]>(
    PATCHES.messageHandlers,
    server,
    'addHandler',
    (original, [pattern, handler, ...rest]) => original([pattern, watchMessagesOf(handler), ...rest]),
  );
}
