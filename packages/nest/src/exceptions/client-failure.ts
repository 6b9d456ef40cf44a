// What a `ClientProxy` fails with when no service that uses errs has answered.
import { type AppError, CommonErrors, isAppErrorResponse, toAppError } from '@errs/core';
import { faultOfHeldConnection, isError, isObject, read, readString } from '@errs/core/internal';

/** A client throws these as bare strings, or as the message of a plain error. */
const NO_HANDLER = 'There is no matching message handler defined in the remote service.';
const NOBODY_THERE =
  /^(Empty response\. There are no subscribers listening|Error: Connection lost\. Trying to reconnect|The net socket is closed\.)/;
/** A message that could not be written is the sender's own mistake. */
const NOT_SENT = /^The invalid data or message pattern/;

/** Socket errors and other services' payloads have no mark of their own, so a patched client notes them here. */
const failedCalls = new WeakSet<object>();

export function noteFailedCall(error: unknown): void {
  const isOurMistake = error instanceof TypeError || NOT_SENT.test(readString(error, 'message') ?? '');
  if (isObject(error) && !isOurMistake) failedCalls.add(error);
}

/** What a service without errs sends for a crash, or for an `RpcException` with a text. */
function isStockPayload(error: unknown): boolean {
  if (!isObject(error) || isError(error) || Object.keys(error).length !== 2) return false;
  return read(error, 'status') === 'error' && readString(error, 'message') !== undefined;
}

/** The answer to a failure that Nest itself has worded, and so no developer for callers. */
export function fromNestsOwnReply(error: unknown): AppError | undefined {
  const text = typeof error === 'string' ? error : (readString(error, 'message') ?? '');
  if (NOBODY_THERE.test(text)) return CommonErrors.ServiceUnavailable();
  const isCrash = isStockPayload(error) && text === 'Internal server error';
  return isCrash || text === NO_HANDLER ? CommonErrors.BadGateway() : undefined;
}

export function fromClientFailure(error: unknown): AppError | undefined {
  const isNoted = isObject(error) && failedCalls.has(error);
  const known = fromNestsOwnReply(error);
  if (known || (!isNoted && !isStockPayload(error))) return known;

  // A broker's library may wrap the socket's error in one of its own.
  const isSocketError =
    readString(error, 'syscall') !== undefined || faultOfHeldConnection(error) !== undefined;
  // A client of the app's own may have turned the response into an error that has a status of its own.
  if (isAppErrorResponse(error) || (!isSocketError && toAppError(error).statusCode !== 500)) return undefined;
  // A reply is plain data, so an error is the connection's. RabbitMQ's client puts it in an event.
  const isConnection = isError(error) || isError(read(error, 'err'));
  return isConnection ? CommonErrors.ServiceUnavailable() : CommonErrors.BadGateway();
}
