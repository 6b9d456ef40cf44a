import { REDACTED } from '../values/hide.js';
import { bytesOf } from './json-size.js';
import { LIMITS, type RecordWriter, TRUNCATED } from './record-writer.js';
import type { Redaction } from './redaction.js';

/** The part of a stack below its first line, redacted, and the bytes that it takes. */
export interface Frames {
  text: string;
  bytes: number;
}

/** A line that the engine wrote. Libraries add others to a stack, such as the message of a cause. */
const ENGINE_FRAME =
  /^ {1,8}at .*(?::\d+:\d+\)?|\((?:<anonymous>|native|index \d+)\)|<anonymous>)$|^[^\s@]*@\S+:\d+:\d+$|^$/;

/** It starts as a frame and names no place. A library that copies a cause's frames by their start took it from a message. */
const FALSE_FRAME = /^\s{0,64}at (?!.*(?:\.[cm]?[jt]sx?|:\d+|:0x[\da-f]+|\(unknown location)\)?$)/;

const MAX_REMEMBERED = 256;
const MAX_REMEMBERED_LENGTH = 4096;

/**
 * An outage fails at the same few places again and again. They are kept in a list, because a Map would hash the whole
 * text, while a comparison mostly stops at its length.
 */
const remembered = /* @__PURE__ */ new WeakMap<Redaction, { raw: string; frames: Frames }[]>();

function measured(text: string): Frames {
  return { text, bytes: bytesOf(text) };
}

/** Values of the request are not looked for in the engine's frames, or a caller could choose to blank them out. */
export function redactFrames(writer: RecordWriter, raw: string): Frames {
  const { redaction } = writer;
  const known = remembered.get(redaction) ?? [];
  for (const entry of known) if (entry.raw === raw) return entry.frames;

  const lines = raw.split('\n');
  if (!lines.every((line) => ENGINE_FRAME.test(line))) {
    return measured(redactMixed(writer, lines));
  }
  // Joined anew, since a slice would keep the whole stack alive, with its message.
  const copy = lines.join('\n');
  const frames = measured(redaction.hideIn(copy));
  if (copy.length > MAX_REMEMBERED_LENGTH) return frames;
  if (known.length >= MAX_REMEMBERED) known.length = 0;
  known.push({ raw: copy, frames });
  remembered.set(redaction, known);
  return frames;
}

/** Other lines are redacted as the foreign text that they are, each run of them as a whole. */
function redactMixed(writer: RecordWriter, lines: string[]): string {
  const runs: { isFrame: boolean; lines: string[] }[] = [];
  for (const line of lines) {
    const isFrame = line === '' ? (runs.at(-1)?.isFrame ?? true) : ENGINE_FRAME.test(line);
    if (runs.at(-1)?.isFrame !== isFrame) runs.push({ isFrame, lines: [] });
    runs.at(-1)?.lines.push(!isFrame && FALSE_FRAME.test(line) ? `    at ${REDACTED}` : line);
  }
  const redactRun = (text: string, isFrame: boolean): string =>
    isFrame ? writer.redaction.hideIn(text) : writer.redact(text, 'foreign');
  return runs.map((run) => redactRun(run.lines.join('\n'), run.isFrame)).join('\n');
}

/** A very long message would leave no room for the frames. */
const MAX_HEADER_LENGTH = 2048;
const MAX_FRAMES_LENGTH = 16_384;
const FIRST_FRAME = /\n {1,8}at [^\n]{0,1024}(?::\d+:\d+\)?|<anonymous>\)?)(?:\n|$| \{)/;

/** Joins a stack trace from its parts, which are redacted already. */
export function joinStack(writer: RecordWriter, header: string, frames: Frames): string {
  const start = header.length > MAX_HEADER_LENGTH ? header.slice(0, MAX_HEADER_LENGTH) + TRUNCATED : header;
  return writer.fit(start + frames.text, LIMITS.stringBytes, bytesOf(start) + frames.bytes);
}

/** Redacts a stack trace that was passed as text, and keeps its frames. For any other text it returns `undefined`. */
export function writeStackText(writer: RecordWriter, text: string): string | undefined {
  const framesAt = text.includes('\n') ? text.slice(0, LIMITS.recordBytes).search(FIRST_FRAME) : -1;
  if (framesAt < 0 || writer.isFull) return undefined;
  const header = writer.redact(text.slice(0, framesAt), 'foreign');
  return joinStack(writer, header, redactFrames(writer, text.slice(framesAt, framesAt + MAX_FRAMES_LENGTH)));
}
