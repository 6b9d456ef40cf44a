import type { AppErrorResponse } from '@errs/core';
import { attempt, joinLines, read, requestIdHeaderOf, shorterFormsOf } from '@errs/core/internal';
import { type GrpcMetadata, grpcCodeFor, isGrpcMetadata, RESPONSE_KEY } from '../exceptions/grpc-status.js';
import { payloadOf } from '../exceptions/payload-exception.js';
import { ownPayloadOf, toStockPayload } from '../exceptions/stock-payload.js';
import { handleFailure } from '../pipeline/handle-failure.js';
import type { ErrsOptions } from '../pipeline/options.js';
import { challengeOf } from './challenge.js';
import { grpcInputIn } from './grpc-streams.js';
import { requestOfMessage } from './message-headers.js';

/** Clients refuse more than 8 KiB of trailers by default, and both the message and the response grow when encoded. */
const MAX_RESPONSE_BYTES = 4096;
const MAX_MESSAGE = 256;

/** A handler gets `(message, metadata, call)`; with `@GrpcStreamCall`, `(call, callback)`. */
export function grpcMetadataIn(args: unknown[]): GrpcMetadata | undefined {
  return [args[1], read(args[0], 'metadata')].find(isGrpcMetadata);
}

/** The response, or as much of it as fits. */
function encode(response: AppErrorResponse): Buffer {
  let encoded = Buffer.alloc(0);
  for (const form of shorterFormsOf(response)) {
    encoded = Buffer.from(JSON.stringify(form));
    if (encoded.length <= MAX_RESPONSE_BYTES) break;
  }
  return encoded;
}

export function answerGrpc(
  thrown: unknown,
  incoming: GrpcMetadata,
  args: unknown[],
  options: ErrsOptions,
): object {
  const path = attempt(() => ((args[2] ?? args[0]) as { getPath(): string }).getPath());
  const failure = handleFailure(
    thrown,
    { request: requestOfMessage(incoming, options), method: 'GRPC', path, input: grpcInputIn(args) },
    options,
  );
  const { response } = failure;
  const isStock = failure.decidedBy === 'none' || ownPayloadOf(failure) !== undefined;
  if (options.format === 'nest' && isStock) return toStockPayload(failure);

  // Through a buffer, because the cut may split a surrogate pair, which grpc-js cannot encode.
  const message = Buffer.from(joinLines(response.message).slice(0, MAX_MESSAGE)).toString();
  const metadata = new (incoming.constructor as new () => GrpcMetadata)();
  metadata.set(RESPONSE_KEY, encode(response));
  // gRPC allows fewer characters in a key than HTTP does.
  attempt(() => metadata.set(requestIdHeaderOf(options.requestId), response.requestId ?? ''));
  const challenge = challengeOf(failure);
  if (challenge) attempt(() => metadata.set('www-authenticate', challenge));
  const code = grpcCodeFor(response.statusCode, read(payloadOf(failure.original), 'code'));
  return { code, message, details: message, metadata };
}
