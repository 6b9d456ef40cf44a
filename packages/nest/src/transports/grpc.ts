import type { AppErrorResponse } from '@errs/core';
import { attempt, layersOf, read } from '@errs/core/internal';
import { Failure } from '../filter/failure.js';
import type { ErrsOptions } from '../module/options.js';
import { type GrpcMetadata, grpcCodeFor, RESPONSE_KEY, thrownGrpcCode } from './grpc-status.js';

/** Clients refuse more than 8 KiB of trailers by default, and both the message and the response grow when encoded. */
const MAX_RESPONSE_BYTES = 4096;
const MAX_MESSAGE = 256;

function isMetadata(value: unknown): value is GrpcMetadata {
  return typeof read(value, 'getMap') === 'function' && typeof read(value, 'toHttp2Headers') === 'function';
}

/** A handler gets `(message, metadata, call)`; with `@GrpcStreamCall`, `(call, callback)`. */
export function grpcMetadataIn(args: unknown[]): GrpcMetadata | undefined {
  return [args[1], read(args[0], 'metadata')].find(isMetadata);
}

/** The response, or as much of it as fits. */
function encode(response: AppErrorResponse, message: string): Buffer {
  const { statusCode, error, errorCode, timestamp, requestId, retryAfter, details, fieldErrors } = response;
  const least = { statusCode, error, errorCode, message, timestamp, requestId, retryAfter };
  const fitting = [response, { ...least, details, fieldErrors: fieldErrors?.slice(0, 10) }].find(
    (candidate) => Buffer.byteLength(JSON.stringify(candidate)) <= MAX_RESPONSE_BYTES,
  );
  return Buffer.from(JSON.stringify(fitting ?? least));
}

export function answerGrpc(
  thrown: unknown,
  incoming: GrpcMetadata,
  args: unknown[],
  options: ErrsOptions,
): object {
  const headers = incoming.getMap() as Record<string, string>;
  const path = attempt(() => ((args[2] ?? args[0]) as { getPath(): string }).getPath());
  const { response } = new Failure(thrown, { request: { headers }, method: 'GRPC', path }, options).report();

  // Through a buffer, because the cut may split a surrogate pair, which grpc-js cannot encode.
  const message = Buffer.from([response.message].flat().join('; ').slice(0, MAX_MESSAGE)).toString();
  const metadata = new (incoming.constructor as new () => GrpcMetadata)();
  metadata.set(RESPONSE_KEY, encode(response, message));
  metadata.set('x-request-id', response.requestId ?? '');
  const code = grpcCodeFor(response.statusCode, thrownGrpcCode(layersOf(thrown).errors[0]));
  return { code, message, details: message, metadata };
}
