// Writes an error's record as text, for a logger that people read.
import { inspect } from 'node:util';
import type { SerializedError } from '@errs/core';
import { isObject } from '@errs/core/internal';

// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTERS = /[\u0000-\u001f\u007f-\u009f\u2028\u2029]/g;

/** Escapes control characters, so that a caller's text cannot forge a log line or drive a terminal. */
export function oneLine(text: string): string {
  if (text.search(CONTROL_CHARACTERS) < 0) return text;
  return text.replace(CONTROL_CHARACTERS, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Keeps a message's line breaks. The further lines are indented, so that none can pass for a log line of its own. */
function indentedLines(text: string): string {
  return text.split('\n').map(oneLine).join('\n  ');
}

export function inline(data: unknown): string {
  return oneLine(inspect(data, { depth: null, breakLength: Infinity, compact: true }));
}

/** An `HttpException` whose body is a list or an object has only its class's name as its message. */
function reasonIn(body: unknown, shownMessage: string): object {
  if (!isObject(body) || Array.isArray(body))
    return body === undefined || body === shownMessage ? {} : { response: body };
  const { statusCode, message, ...others } = body;
  return message === undefined || message === shownMessage ? others : { message, ...others };
}

function contextOf({ code, message, bag, fields = {} }: SerializedError, summary: string): string {
  const isHttpException = 'response' in fields && 'status' in fields && !('statusCode' in fields);
  // An HttpException's status is in the summary already, and an AppError's field errors are in its message.
  const { response, status, options, ...ofException } = fields;
  const { fieldErrors, ...others } = fields;
  const context: Record<string, unknown> = {
    ...(code !== undefined && !summary.endsWith(` ${code}`) && { code }),
    ...(isHttpException ? { ...ofException, ...reasonIn(response, message) } : others),
    ...bag,
  };
  if (summary.includes(` ${String(context.statusCode)} `)) delete context.statusCode;
  return Object.keys(context).length > 0 ? ` ${inline(context)}` : '';
}

function framesOf({ stack = '', name, message }: SerializedError): string {
  const header = `${name}: ${message}`;
  const lines = (stack.startsWith(header) ? stack.slice(header.length) : stack).split('\n');
  // Only frames are kept, because a shortened header is still there, and a library may have added other lines.
  return lines
    .filter((line) => /^ +at /.test(line))
    .map(oneLine)
    .join('\n');
}

interface Layout {
  /** Without frames, the text is one line. */
  withFrames: boolean;
  /** Keeps the line breaks of messages, such as Nest's advice about a missing provider. */
  withLineBreaks?: boolean;
  /** What the log line says already, which is not repeated. */
  summary?: string;
}

/**
 * An error, its context and its causes.
 *
 * @param shownFrames - The frames of the error that this one caused. A bag has its cause's, which are shown once.
 */
export function describeError(record: SerializedError, layout: Layout, shownFrames = ''): string {
  const { withFrames, withLineBreaks, summary = '' } = layout;
  const heading = `${record.name}: ${record.message}`;
  const frames = withFrames ? framesOf(record) : '';
  const separator = withFrames && record.stack !== undefined ? '\n  Caused by ' : ' <- ';
  const causes = [...(record.cause ? [record.cause] : []), ...(record.errors ?? [])];
  return (
    (withLineBreaks ? indentedLines(heading) : oneLine(heading)) +
    contextOf(record, summary) +
    (frames && frames !== shownFrames ? `\n${frames}` : '') +
    causes.map((cause) => separator + describeError(cause, layout, frames)).join('')
  );
}
