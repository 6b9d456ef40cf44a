import { type ArgumentsHost, Catch, type ExceptionFilter, Inject, Optional } from '@nestjs/common';
import { checkOptions, ERRS_OPTIONS, type ErrsOptions } from '../module/options.js';
import { answerGraphql } from '../transports/graphql.js';
import { answerHttp } from '../transports/http.js';
import { answerRpc } from '../transports/rpc.js';
import { answerWebSocket } from '../transports/websocket.js';
import { Failure } from './failure.js';

type Transport = (thrown: unknown, args: unknown[], options: ErrsOptions) => unknown;

/** Other libraries make contexts of their own (queues, bots). They get their error back, to retry or drop. */
function passOn(thrown: unknown, method: string, options: ErrsOptions): never {
  new Failure(thrown, { request: { headers: {} }, method, path: undefined }, options).report();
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
    this.ownOptions = checkOptions(options ?? {});
    this.hasOwnOptions = options !== undefined;
  }

  catch(thrown: unknown, host: ArgumentsHost): unknown {
    const options = this.hasOwnOptions ? this.ownOptions : (this.moduleOptions ?? this.ownOptions);
    const answer = TRANSPORTS[host.getType()];
    return answer ? answer(thrown, host.getArgs(), options) : passOn(thrown, host.getType(), options);
  }
}
