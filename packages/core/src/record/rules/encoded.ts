// Tells hexadecimal and base64 text that may be a key, a token or a hash from names, paths and ids.
import { REDACTED } from '../../values/hide.js';
import { type Surroundings, surroundingsOf } from './rule.js';

export const ENCODED_RUN = /[\w+/-]{14,}={0,2}/g;

const MIN_LENGTH = 32;
/** Padding marks base64 as what it is, so less of it is enough. */
const MIN_PADDED_LENGTH = 16;
/** Random text changes between digits, capitals and small letters far more often than names do. */
const MIN_CHANGES = 0.2;
const MIN_CHANGES_OF_LETTERS = 0.35;
const CHANGE = /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g;

/** A generated name of a constraint, or the id of a request or an event. */
const GENERATED_NAME = /^(?:[A-Z]{2,4}_[\da-f]+|(?:req|evt|msg|run|job|txn|resp|chatcmpl)[_-][A-Za-z\d]+)$/;

function changesIn(run: string): number {
  return (run.match(CHANGE)?.length ?? 0) / run.length;
}

function isEncoded(run: string): boolean {
  const isPadded = run.endsWith('=') && run.length % 4 === 0;
  if (run.length < (isPadded ? MIN_PADDED_LENGTH : MIN_LENGTH) || GENERATED_NAME.test(run)) return false;
  if (/^(?:[\da-f]+|[\dA-F]+)$/.test(run)) return /\d/.test(run) && /\D/.test(run);
  if (!/[A-Z]/.test(run) || !/[a-z]/.test(run)) {
    // Text in one case is a UUID or a name, unless it has one long piece that looks random.
    const pieces = run.includes('/') ? [] : run.split(/[_-]/);
    return pieces.some((piece) => piece.length >= MIN_LENGTH && changesIn(piece) >= MIN_CHANGES);
  }
  if (isPadded && run.length >= MIN_LENGTH) return true;
  return changesIn(run) >= (isPadded || /\d/.test(run) ? MIN_CHANGES : MIN_CHANGES_OF_LETTERS);
}

/** Words that introduce a commit, a checksum or an id, by which an engineer finds something. */
const PUBLIC_LABEL =
  /\b(?:(?:commit|revision|checksum|etag|server action|(?:request|trace|correlation|span|event|job|build|deployment)[ _-]?id)["']?(?:: ?|[ =])["']?|sha(?:1|256|512):)$/i;
const BUILT_FILE = /^\.(?:[cm]?js|css|map|node|wasm)\b/;

function isPublic(run: string, { before, after }: Surroundings): boolean {
  return PUBLIC_LABEL.test(before) || BUILT_FILE.test(after) || /^sha(?:1|256|384|512)-/.test(run);
}

function hideInRun(run: string, surroundings: Surroundings): string {
  const { before } = surroundings;
  const followsHost = before.endsWith('.') || (before.endsWith(':') && /^\d{2,5}\//.test(run));
  const isPath = (run.startsWith('/') || followsHost || /\barn:\S*$/.test(before)) && !run.endsWith('=');
  if (!isPath && isEncoded(run)) return isPublic(run, surroundings) ? run : REDACTED;

  const segments = run.split('/');
  const fileName = isPublic(run, surroundings) ? segments.splice(-1) : [];
  return [...segments.map((segment) => (isEncoded(segment) ? REDACTED : segment)), ...fileName].join('/');
}

export function hideEncodedRuns(text: string): string {
  return text.replace(ENCODED_RUN, (run, at: number) =>
    run.length < MIN_PADDED_LENGTH ? run : hideInRun(run, surroundingsOf(text, at, at + run.length)),
  );
}
