import { attempt, layersOf, read } from '@errs/core/internal';
import { type Observable, throwError } from 'rxjs';
import { Failure } from '../filter/failure.js';
import type { ErrsOptions } from '../module/options.js';
import { answerGrpc, grpcMetadataIn } from './grpc.js';

function call(target: unknown, method: string): unknown {
  return attempt(() => Reflect.apply(read(target, method) as () => unknown, target, []));
}

/** Each transport's context has a name of its own for what the handler listens to. */
const PATTERN_GETTERS = ['getPattern', 'getTopic', 'getSubject', 'getChannel'];

export function answerRpc(thrown: unknown, args: unknown[], options: ErrsOptions): Observable<never> {
  const metadata = grpcMetadataIn(args);
  if (metadata) {
    const status = answerGrpc(thrown, metadata, args, options);
    return throwError(() => status);
  }

  const path = PATTERN_GETTERS.map((getter) => call(args[1], getter)).find(
    (pattern) => typeof pattern === 'string',
  );
  const { response } = new Failure(
    thrown,
    { request: { headers: {} }, method: 'RPC', path },
    options,
  ).report();
  // An exception that is its own payload, as KafkaRetriableException is, tells the transport to deliver again.
  const [original] = layersOf(thrown).errors;
  const isRetriable = original !== undefined && call(original, 'getError') === original;
  return throwError(() => (isRetriable ? original : response));
}
