import {
  type AppError,
  CommonErrors,
  ExceptionBag,
  isAppErrorResponse,
  type MappingOptions,
  toAppError,
} from '@errs/core';
import { attempt, fromBody, isError, isErrorStatus, isObject, read, readString } from '@errs/core/internal';
import { type GrpcMetadata, httpStatusFor, RESPONSE_KEY } from './grpc-status.js';

/** What Nest's WebSocket and microservice guards throw when they refuse. */
const GUARD_REFUSAL = 'Forbidden resource';
const GRPC_DEADLINE_EXCEEDED = 4;

const STATUS_BY_GRAPHQL_CODE: Readonly<Record<string, number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  INTERNAL_SERVER_ERROR: 500,
};

function answer(status: number, body: unknown): AppError {
  return status === 500 ? CommonErrors.Internal() : fromBody(status, body);
}

/** Through a bag, which makes the result a new error even when `inner` is an AppError. */
function fromInner(inner: unknown, options: MappingOptions): AppError {
  return toAppError(new ExceptionBag('', inner), options);
}

/** `WsException`, `RpcException` and `GrpcException`, whose payload was written for the caller. */
function fromPayload(exception: { getError(): unknown }, options: MappingOptions): AppError {
  const payload = exception.getError();
  if (payload === exception) return CommonErrors.ServiceUnavailable();
  if (isError(payload) || isAppErrorResponse(payload)) return fromInner(payload, options);
  const declared = [read(payload, 'statusCode'), read(payload, 'status')].find(isErrorStatus);
  return answer(
    declared ?? httpStatusFor(read(payload, 'code')) ?? (payload === GUARD_REFUSAL ? 403 : 400),
    payload,
  );
}

/** A failed gRPC call: our own service's response if it sent one, and otherwise another service's failure. */
function fromGrpcCall(error: unknown): AppError {
  const response = attempt((): unknown =>
    JSON.parse(String((read(error, 'metadata') as GrpcMetadata).get(RESPONSE_KEY)[0])),
  );
  if (isAppErrorResponse(response)) return toAppError(response);
  return read(error, 'code') === GRPC_DEADLINE_EXCEEDED
    ? CommonErrors.GatewayTimeout()
    : CommonErrors.BadGateway();
}

/** A `GraphQLError` that a resolver made for the caller. One around another error only repeats that error's message. */
function fromGraphqlError(error: unknown, options: MappingOptions): AppError {
  const original = read(error, 'originalError');
  const { code, http, ...extensions } = (read(error, 'extensions') ?? {}) as Record<string, unknown>;
  if (original && code === undefined) return fromInner(original, options);
  const status = [read(http, 'status'), STATUS_BY_GRAPHQL_CODE[String(code)]].find(isErrorStatus) ?? 400;
  return answer(status, { ...extensions, errorCode: code, message: readString(error, 'message') });
}

export function isGraphqlError(error: unknown): boolean {
  return read(error, Symbol.toStringTag) === 'GraphQLError';
}

function hasPayload(error: unknown): error is { getError(): unknown } {
  if (typeof read(error, 'getError') !== 'function') return false;
  const payload = (error as { getError(): unknown }).getError();
  return (
    payload === error || payload === read(error, 'error') || typeof read(error, 'getCode') === 'function'
  );
}

/** The rows that Nest's other transports add to core's table. */
export function fromTransportException(error: unknown, options: MappingOptions): AppError | undefined {
  if (hasPayload(error)) return fromPayload(error, options);
  if (isGraphqlError(error)) return fromGraphqlError(error, options);
  const metadata = read(error, 'metadata');
  const isGrpcCall =
    isObject(metadata) && typeof metadata.getMap === 'function' && typeof read(error, 'code') === 'number';
  return isGrpcCall ? fromGrpcCall(error) : undefined;
}
