import { redact, type SerializedError, serializeError } from '@errs/core';
import { attempt, isError, isObject, read, readString } from '@errs/core/internal';
import { rulesOfRunningApps } from './app-rules.js';
import { redactHeaders } from './redact-headers.js';
import { isErrorInstance, recordIn } from './redacted-error.js';

/** A serializer as pino takes it: from a logged value to what is written in its place. */
type Serializer = (value: unknown) => unknown;

/** pino-http runs its own serializer first and passes on the result, which has the original as `raw`. */
function originalOf(value: unknown): unknown {
  const isFromPinoHttp = isObject(value) && !Object.hasOwn(value, 'raw') && !(value instanceof Error);
  return (isFromPinoHttp ? read(value, 'raw') : undefined) ?? value;
}

/** The message of the error that was serialized last. pino serializes a line's `msg` directly after its fields. */
let lastMessage: { raw: string; safe: string } | undefined;

function recordOf(error: unknown): SerializedError {
  const record = recordIn(error) ?? serializeError(error, rulesOfRunningApps());
  const raw = readString(error, 'message');
  if (raw && raw !== record.message) lastMessage = { raw, safe: record.message };
  return record;
}

function serializeErr(value: unknown): unknown {
  const error = originalOf(value);
  if (!isError(error)) return redact(error, rulesOfRunningApps());
  const record = recordOf(error);
  // Tools that read pino's lines look for an error's name under `type`.
  return { type: record.name, ...record };
}

/** errs's own log lines have a record under `error`, which is plain data and stays as it is. */
function serializeErrorField(value: unknown): unknown {
  return attempt(() => isErrorInstance(value)) ? recordOf(value) : value;
}

/** For `logger.error(error)`, pino copies the error's raw message into `msg`. */
function serializeMsg(text: unknown): unknown {
  const message = lastMessage;
  lastMessage = undefined;
  return message && typeof text === 'string' ? text.replaceAll(message.raw, () => message.safe) : text;
}

/** pino's `query` and `params` are left out. They repeat the URL, in a form in which a token cannot be told. */
function serializeReq(request: unknown): unknown {
  if (!isObject(request)) return redact(request, rulesOfRunningApps());
  const url = readString(request, 'originalUrl') ?? readString(request, 'url');
  const connection = read(request, 'socket') ?? request;
  return {
    id: read(request, 'id'),
    method: read(request, 'method'),
    ...redactHeaders(read(request, 'headers'), url, read(request, 'params')),
    remoteAddress: read(connection, 'remoteAddress'),
    remotePort: read(connection, 'remotePort'),
  };
}

function serializeRes(response: unknown): unknown {
  if (!isObject(response)) return redact(response, rulesOfRunningApps());
  const getHeaders = read(response, 'getHeaders');
  const headers =
    typeof getHeaders === 'function'
      ? attempt((): unknown => getHeaders.call(response))
      : read(response, 'headers');
  return { statusCode: read(response, 'statusCode'), headers: redactHeaders(headers).headers };
}

/**
 * Serializers for pino and pino-http that write no secret. pino-http's own ones copy `Authorization` and `Cookie` into
 * every line of a request.
 *
 * @example
 * LoggerModule.forRoot({ pinoHttp: { serializers: pinoSerializers } });
 */
export const pinoSerializers: {
  /** An error as its redacted record, with its name also as `type`. */
  readonly err: Serializer;
  /** The same for an error that is logged as `{ error }`. Any other value stays as it is. */
  readonly error: Serializer;
  /** A request's id, method, redacted URL, redacted headers and remote address. */
  readonly req: Serializer;
  /** A response's status and redacted headers. */
  readonly res: Serializer;
  /** A line's message. Where it repeats the message of the line's error, it gets the redacted one. */
  readonly msg: Serializer;
} = {
  err: serializeErr,
  error: serializeErrorField,
  req: serializeReq,
  res: serializeRes,
  msg: serializeMsg,
};
