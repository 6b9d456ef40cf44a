import { type ArgumentsHost, Catch, type ExceptionFilter, Inject, Optional } from '@nestjs/common';
import { answerGraphql } from '../graphql/answer.js';
import { answerHttp, isHttpExchange } from '../http/answer.js';
import { answerRpc } from '../microservices/answer.js';
import { occasionOfRawMessage } from '../microservices/raw-message.js';
import { handleFailure } from '../pipeline/handle-failure.js';
import { ERRS_OPTIONS, type ErrsOptions, prepareOptions } from '../pipeline/options.js';
import { answerWebSocket } from '../websockets/answer.js';

type Transport = (thrown: unknown, args: unknown[], options: ErrsOptions) => unknown;

/** Other libraries make contexts of their own (queues, bots). They get their error back, to retry or drop. */
function passOn(thrown: unknown, method: string, args: unknown[], options: ErrsOptions): never {
  handleFailure(thrown, { ...occasionOfRawMessage(args, options), method, input: args[0] }, options);
  throw thrown;
}

/** By Nest's name for the kind of context. */
const TRANSPORTS: Readonly<Record<string, Transport>> = {
  http: answerHttp,
  graphql: answerGraphql,
  ws: answerWebSocket,
  rpc: answerRpc,
};

/**
 * Answers anything thrown with an `AppErrorResponse`, on any transport, and logs it once. `ErrsModule` binds it
 * globally. It can also be bound by hand, or extended.
 */
@Catch()
export class AppExceptionFilter implements ExceptionFilter {
  // Injected as a property, so that a subclass with a constructor of its own gets it too.
  @Optional()
  @Inject(ERRS_OPTIONS)
  private readonly moduleOptions?: ErrsOptions;

  private readonly ownOptions: ErrsOptions;
  private readonly hasOwnOptions: boolean;

  /** @param options - Without them, a filter that Nest constructs uses those of `ErrsModule`. */
  constructor(...[options]: [options?: ErrsOptions]) {
    // A rest parameter, so that Nest sees no argument to inject, and a subclass inherits no @Inject.
    this.ownOptions = prepareOptions(options ?? {});
    this.hasOwnOptions = options !== undefined;
  }

  /** @internal The key is a symbol, so that it cannot clash with a member of a subclass. */
  [ERRS_OPTIONS](): ErrsOptions {
    return this.hasOwnOptions ? this.ownOptions : (this.moduleOptions ?? this.ownOptions);
  }

  catch(thrown: unknown, host: ArgumentsHost): unknown {
    const options = this[ERRS_OPTIONS]();
    const type = host.getType();
    const args = host.getArgs<unknown[]>();
    if (type === 'http' && !isHttpExchange(args)) return passOn(thrown, 'CALL', args, options);
    const answer = TRANSPORTS[type];
    return answer ? answer(thrown, args, options) : passOn(thrown, type, args, options);
  }
}
