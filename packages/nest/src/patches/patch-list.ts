// Every change that errs makes to an object of another library. docs/patches.md shows this list, and a test keeps
// the two the same.

/** The values of the `skip` option. */
export const LIBRARIES = [
  'bull',
  'bullmq',
  'cqrs',
  'event-emitter',
  'express',
  'fastify',
  'graphql',
  'microservices',
  'nest',
  'passport',
  'schedule',
  'swagger',
  'websockets',
] as const;

/** A library that `ErrsModule` patches, by the name that the `skip` option takes. */
export type PatchedLibrary = (typeof LIBRARIES)[number];

export interface Patch {
  readonly library: PatchedLibrary;
  /** What is wrapped or set. Names of code stand in backticks. */
  readonly member: string;
  /** What the user gains. It completes "Without the patch, errs cannot …". */
  readonly gives: string;
  /** Why no public hook will do. */
  readonly why: string;
}

export const PATCHES = {
  hookOrder: {
    library: 'nest',
    member: 'The `distance` of `ErrsModule`',
    gives: 'start before the modules that run jobs, and stop after them',
    why: 'Nest orders lifecycle hooks by it, and has no setting for that order',
  },
  appDiscovery: {
    library: 'nest',
    member: '`NestApplicationContext.prototype.selectContextModule`',
    gives: 'find the app or the microservice, which the patches of gateways, servers and `@Sse` need',
    why: 'A module cannot inject the app that it belongs to',
  },
  eventStreams: {
    library: 'nest',
    member: '`RouterExecutionContext.prototype.createHandleResponseFn`',
    gives: 'end a started `@Sse` stream with a masked error',
    why: 'Nest writes the message itself, and an interceptor would start the stream too early for a 404',
  },
  streamedFiles: {
    library: 'nest',
    member: "The HTTP adapter's `reply`",
    gives: 'answer and log the failure of a `StreamableFile`',
    why: 'No filter sees it, and a global interceptor would slow every request down',
  },
  lateRequestId: {
    library: 'nest',
    member: "A response's `writeHead`, with `requestContext` and `requestId.generate`",
    gives: "send the app's own id with a response that succeeds",
    why: 'That id is made after errs has seen the request, and Node has no event before the headers go out',
  },
  sharedRequestId: {
    library: 'nest',
    member: "A request's `id`, with `requestContext` and `requestId.generate`",
    gives: "give pino-http the app's own id",
    why: 'pino-http reads that property once, at a moment that errs does not know',
  },
  failedBoot: {
    library: 'nest',
    member:
      "`NestFactory.initialize` and the logger of Nest's exception zones, after `handleProcessErrors()`",
    gives: 'redact and report a failed boot',
    why: 'Nest prints the raw error and ends the process, so no listener sees it',
  },

  expressErrorHandler: {
    library: 'express',
    member: "The adapter's `setErrorHandler`",
    gives: 'see an error from middleware before Nest translates it',
    why: 'Nest gives its error handler only to the server',
  },
  expressLastResort: {
    library: 'express',
    member: "The Express app's `handle`",
    gives: 'answer for routes that Nest does not know, where Express sends HTML',
    why: 'Middleware cannot be placed after routes that are added later',
  },

  fastifyErrorHandler: {
    library: 'fastify',
    member: "The adapter's `setErrorHandler`",
    gives: "answer for a plugin's routes",
    why: "Nest sets its error handler only after the plugins have taken Fastify's default",
  },
  fastifyFailedHook: {
    library: 'fastify',
    member: 'The `send` of a reply that has failed',
    gives: 'mask the error of an `onSend` hook that fails again',
    why: "Fastify sends the hook's raw error without asking any handler",
  },

  fieldResolvers: {
    library: 'graphql',
    member: "The resolver explorer's `createContextCallback` and `registerFieldMiddlewareIfExists`",
    gives: "take a field resolver's failure through the exception filters",
    why: '`fieldResolverEnhancers` does that too, but slows down every field that succeeds',
  },
  graphqlDriver: {
    library: 'graphql',
    member: "The driver's `start`",
    gives: 'mask and log GraphQL errors from outside a resolver',
    why: "The server's hooks have to be in its options, which belong to another module",
  },
  subscriptionFilters: {
    library: 'graphql',
    member: "The driver's `subscriptionWithFilter`",
    gives: "log the failure of a subscription's `filter`",
    why: 'Most drivers skip that event in silence',
  },
  subscriptionIterators: {
    library: 'graphql',
    member: "Each subscription field's `subscribe`",
    gives: "mask and log the failure of a subscription's iterator",
    why: 'It fails long after the resolver has returned',
  },

  gatewayFilter: {
    library: 'websockets',
    member:
      "The app's `loadSocketModule`, that module's `getContextCreator`, and its filters' `getGlobalMetadata`",
    gives: "answer and log the failures of a gateway's handlers",
    why: 'No global filter applies to a gateway',
  },
  gatewayHooks: {
    library: 'websockets',
    member: "A gateway's `handleConnection` and `handleDisconnect`",
    gives: 'answer and log the failures of those hooks',
    why: 'Before version 12, Nest asks no filter about them, and the process ends',
  },

  messageHandlers: {
    library: 'microservices',
    member: "A server's `addHandler`",
    gives: 'run a message under the request id that it brought',
    why: 'An interceptor runs after the guards, and does not reach a hybrid app',
  },
  packetIds: {
    library: 'microservices',
    member: "A server's `deserializer`",
    gives: 'read the request id on a transport that has no headers',
    why: "A handler gets a packet's data and nothing else",
  },
  rabbitAcks: {
    library: 'microservices',
    member: "A RabbitMQ channel's `ack`, `nack`, `reject`, `ackAll` and `nackAll`, with `isPermanent`",
    gives: 'settle a message that has failed',
    why: 'RabbitMQ closes a channel that settles a message twice, and amqplib does not keep count',
  },
  clientFailures: {
    library: 'microservices',
    member: "A client's `send` and `emit`",
    gives: "answer another service's failure with 502 or 503",
    why: "A socket's error does not say which client it came from",
  },
  clientIds: {
    library: 'microservices',
    member: "The method with which a client makes a message's headers, with `requestContext`",
    gives: 'send the request id with a message',
    why: 'The public record builders work for one message at a time',
  },

  bullMqFailures: {
    library: 'bullmq',
    member: '`Job.prototype.moveToFailed` and `Worker.prototype.handleFailed`',
    gives: "log BullMQ's failed jobs, and redact what Redis stores of them",
    why: 'The `failed` event comes after the raw error has been stored',
  },
  bullMqAttempts: {
    library: 'bullmq',
    member: '`Worker.prototype.processJob`, with `requestContext`',
    gives: 'run a BullMQ job under its request id',
    why: 'A worker has no middleware',
  },
  bullMqWorkers: {
    library: 'bullmq',
    member: "The explorer's `handleProcessor`",
    gives: 'find the worker of a `@Processor`',
    why: 'The public `workerClass` is one setting for the whole process',
  },
  bullMqIds: {
    library: 'bullmq',
    member: 'The `add` and `addBulk` of a queue or a flow producer, with `requestContext`',
    gives: 'store the request id with a BullMQ job',
    why: 'Default job options cannot differ from one request to the next',
  },

  bullFailures: {
    library: 'bull',
    member: "A queue's `processJob`, and `Job.prototype.moveToFailed`",
    gives: "log Bull's failed jobs, and redact what Redis stores of them",
    why: 'The `failed` event comes after the raw error has been stored',
  },
  bullIds: {
    library: 'bull',
    member: "A queue's `add` and `addBulk`, with `requestContext`",
    gives: 'store the request id with a Bull job',
    why: 'Default job options cannot differ from one request to the next',
  },

  scheduledTasks: {
    library: 'schedule',
    member: "The explorer's `wrapFunctionInTryCatchBlocks`",
    gives: 'log the failures of scheduled tasks',
    why: 'The module logs the raw error, and has no hook for errors',
  },

  eventListeners: {
    library: 'event-emitter',
    member: "The loader's `wrapFunctionInTryCatchBlocks`, and its injector's `loadPerContext`",
    gives: 'log the failures of `@OnEvent` listeners',
    why: 'The module logs the raw error, and has no hook for errors',
  },
  awaitedEvents: {
    library: 'event-emitter',
    member: "The emitter's `emitAsync`",
    gives: "leave a listener's error to the caller that awaits it",
    why: 'A listener does not know whether anyone awaits it',
  },

  cqrsHandlers: {
    library: 'cqrs',
    member: "The event bus's `bind` and `registerSaga`",
    gives: 'log the failures of event handlers and sagas',
    why: '`UnhandledExceptionBus` names no handler, and the bus logs the raw error all the same',
  },

  passportReason: {
    library: 'passport',
    member: 'The `handleRequest` of each `AuthGuard` class',
    gives: 'log why Passport refused a request',
    why: 'The guard drops the reason, and throws a bare 401',
  },

  documentedBodies: {
    library: 'swagger',
    member: 'The `@ApiResponse` metadata that `@ApiErrors` has written, with `format` or `render`',
    gives: 'describe the error bodies that this app sends',
    why: "A decorator runs before the app's options are known",
  },
} as const satisfies Record<string, Patch>;
